#include "bezpost/geometry/roots.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "curves/checks.hpp"

namespace bezpost::geometry {
namespace {

/// Keeps the order, and leaves out a repeat or a root too large for a double.
void add(Roots& roots, double x) {
  if (!std::isfinite(x) || std::find(roots.begin(), roots.end(), x) != roots.end()) {
    return;
  }
  std::size_t i = roots.count++;
  for (; i > 0 && roots.values[i - 1] > x; --i) {
    roots.values[i] = roots.values[i - 1];
  }
  roots.values[i] = x + 0.0;
}

struct Polynomial {
  double a, b, c, d;

  double at(double x) const { return ((a * x + b) * x + c) * x + d; }
  double slope(double x) const { return (3 * a * x + 2 * b) * x + c; }

  bool vanishes_at(double x) const {
    const Polynomial sizes{std::abs(a), std::abs(b), std::abs(c), std::abs(d)};
    const double noise = 2 * epsilon * sizes.at(std::abs(x));
    return std::isfinite(noise) && std::abs(at(x)) <= noise;
  }

  /// Newton's steps, for as long as they help.
  double polished(double x) const {
    for (int step = 0; step < 8; ++step) {
      const double next = x - at(x) / slope(x);
      if (!(std::abs(at(next)) < std::abs(at(x)))) {
        break;
      }
      x = next;
    }
    return x;
  }
};

/// The only real root of x³ + b x² + c x + d, or the largest of three. The closed forms lose the
/// smaller ones to cancellation.
double dominant_root(double b, double c, double d) {
  const double shift = b / 3;
  const double p = c - b * shift, q = (2 * shift * shift - c) * shift + d;
  const double discriminant = q * q / 4 + p * p * p / 27;
  if (discriminant >= 0) {
    const double u = std::cbrt(-q / 2 - std::copysign(std::sqrt(discriminant), q));
    return (u == 0 ? 0 : u - p / (3 * u)) - shift;
  }
  const double radius = 2 * std::sqrt(-p / 3);
  const double angle = std::acos(std::clamp(3 * q / (p * radius), -1.0, 1.0)) / 3;
  const double highest = radius * std::cos(angle) - shift;
  const double lowest = radius * std::cos(angle + 2 * std::numbers::pi / 3) - shift;
  return std::abs(highest) > std::abs(lowest) ? highest : lowest;
}

}  // namespace

Roots solve_linear(double a, double b) {
  Roots roots;
  if (a != 0) {
    add(roots, -b / a);
  }
  return roots;
}

Roots solve_quadratic(double a, double b, double c) {
  if (a == 0) {
    return solve_linear(b, c);
  }
  if (const double size = std::max({std::abs(a), std::abs(b), std::abs(c)});
      std::isfinite(size) && (size > 1e100 || size < 1e-100)) {
    const int shift = -std::ilogb(size);
    return solve_quadratic(std::ldexp(a, shift), std::ldexp(b, shift), std::ldexp(c, shift));
  }
  const double product = 4 * a * c;
  double discriminant = b * b - product;
  if (std::abs(discriminant) < b * b / 4) {  // Kahan's: recover what the products rounded away.
    discriminant = std::fma(b, b, -product) - std::fma(4 * a, c, -product);
  }
  Roots roots;
  if (discriminant == 0) {
    add(roots, -b / (2 * a));
  } else if (discriminant > 0) {
    const double q = -(b + std::copysign(std::sqrt(discriminant), b)) / 2;
    add(roots, q / a);
    add(roots, c / q);
  }
  return roots;
}

Roots solve_cubic(double a, double b, double c, double d) {
  // The roots are at most twice this, and dividing by it keeps the closed forms in range.
  const double scale =
      std::max({std::abs(b / a), std::sqrt(std::abs(c / a)), std::cbrt(std::abs(d / a))});
  if (a == 0 || !std::isfinite(scale)) {
    return solve_quadratic(b, c, d);
  }
  if (d == 0 || scale == 0) {
    Roots roots = solve_quadratic(a, b, c);
    add(roots, 0);
    return roots;
  }

  const Polynomial cubic{a, b, c, d};
  Roots roots;
  if (const double inflection = -b / (3 * a);
      cubic.vanishes_at(inflection) && Polynomial{0, 3 * a, 2 * b, c}.vanishes_at(inflection)) {
    add(roots, inflection);
    return roots;
  }
  for (const double turn : solve_quadratic(3 * a, 2 * b, c)) {
    if (turn != 0 && cubic.vanishes_at(turn)) {
      add(roots, turn);
      add(roots, -d / (a * turn) / turn);
      return roots;
    }
  }

  const double first = cubic.polished(
      scale * dominant_root(b / a / scale, c / a / scale / scale, d / a / scale / scale / scale));
  add(roots, first);
  // Dividing a root out is stable from the constant term if it is large, else from the leading one.
  const bool large = std::abs(first) >= std::cbrt(std::abs(d / a));
  const double constant = large ? -d / first : c + (b + a * first) * first;
  const double linear = large ? (constant - c) / first : b + a * first;
  for (const double x : solve_quadratic(a, linear, constant)) {
    add(roots, cubic.polished(x));
  }
  return roots;
}

}  // namespace bezpost::geometry
