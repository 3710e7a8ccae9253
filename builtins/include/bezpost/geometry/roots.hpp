// Real roots of polynomials up to the third degree. A leading coefficient may be zero or tiny.
#pragma once

#include <array>
#include <cstddef>

namespace bezpost::geometry {

/// Distinct roots in ascending order. The zero polynomial is given none.
struct Roots {
  std::array<double, 3> values{};
  std::size_t count = 0;

  const double* begin() const { return values.data(); }
  const double* end() const { return values.data() + count; }
};

/// a x + b = 0.
Roots solve_linear(double a, double b);

/// a x² + b x + c = 0.
Roots solve_quadratic(double a, double b, double c);

/// a x³ + b x² + c x + d = 0, by Cardano's formula or its trigonometric form. Roots that rounding
/// cannot tell apart come back as one.
Roots solve_cubic(double a, double b, double c, double d);

}  // namespace bezpost::geometry
