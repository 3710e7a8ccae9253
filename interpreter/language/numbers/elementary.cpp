#include "language/numbers/elementary.hpp"

#include <limits>
#include <numbers>

#include "base/error.hpp"
#include "language/numbers/fixed_point.hpp"

namespace bezpost {

namespace {

using geometry::Point;

constexpr double log_unit = 256;

/// Whether mpost's own fixed point could hold the number. Beyond that, results are just rounded.
bool is_fixed_point(Numbers numbers, double size) {
  return numbers.is_scaled() && scaled_unit <= size && size < fixed_point::range - 1;
}

Point unit_vector_of(double degrees) {
  const double radians = degrees * std::numbers::pi / 180;
  return {std::cos(radians), std::sin(radians)};
}

/// Scripts test results for equality, so even mpost's inexact reduction of the angle matters.
Point unit_vector_as_mpost(double degrees) {
  const double turns = degrees / 360;
  degrees = (turns - std::trunc(turns)) * 360;
  if (degrees == 90 || degrees == -270) return {0, 1};
  if (degrees == -90 || degrees == 270) return {0, -1};
  if (std::abs(degrees) == 180) return {-1, 0};
  return unit_vector_of(degrees);
}

/// Takes out whole right angles first, which is exact and keeps every symmetry of the circle.
Point unit_vector_by_quadrant(double degrees) {
  if (std::abs(degrees) > 1e9) degrees = std::fmod(degrees, 360);
  const double quadrants = std::rint(degrees / 90);
  const auto [x, y] = unit_vector_of(degrees - 90 * quadrants);
  // Subtracting from zero never gives a negative zero.
  switch (static_cast<int>(quadrants) & 3) {
    case 0: return {x, y + 0.0};
    case 1: return {0 - y, x};
    case 2: return {0 - x, 0 - y};
    default: return {y + 0.0, 0 - x};
  }
}

}  // namespace

double square_root(Numbers numbers, double x) {
  if (x < 0) throw Error("square root of the negative number " + short_text(x));
  return numbers.nearest(std::sqrt(x));
}

double logarithm(Numbers numbers, double x) {
  if (x <= 0) throw Error("logarithm of " + short_text(x) + ", which is not positive");
  if (is_fixed_point(numbers, x)) return fixed_point::logarithm(x);
  return numbers.order(x, 1) == 0 ? 0 : numbers.nearest(std::log(x) * log_unit);
}

double exponential(Numbers numbers, double x) {
  const double result = std::exp(x / log_unit);
  if (is_fixed_point(numbers, result)) return fixed_point::exponential(x);
  // Other macros than our plain's raise to a power through `mexp`, and should get 8 for 2**3 too.
  return numbers.snapped(numbers.nearest(result));
}

double pythagorean_difference(Numbers numbers, double a, double b) {
  const double order = numbers.order(std::abs(a), std::abs(b));
  if (order < 0) throw Error("`a +-+ b` needs a to be at least as large as b");
  if (order == 0) return 0;
  if (is_fixed_point(numbers, std::abs(a)))
    return fixed_point::pythagorean(std::abs(a), std::abs(b), -1);
  return numbers.nearest(std::sqrt(a * a - b * b));
}

double norm(Numbers numbers, Point vector) {
  const double x = std::abs(vector.x), y = std::abs(vector.y);
  if (is_fixed_point(numbers, std::max(x, y)))
    return fixed_point::pythagorean(std::max(x, y), std::min(x, y), 1);
  // `hypot` is slow, and needed only where the squares would overflow or vanish.
  const double squared = dot(vector, vector);
  return numbers.nearest(std::isnormal(squared) ? std::sqrt(squared) : std::hypot(x, y));
}

double power(Numbers numbers, double base, double exponent) {
  if (numbers.order(exponent, 2) == 0) return numbers.product(base, base);
  if (base == 0 || (base < 0 && !numbers.is_natural())) {
    return std::numeric_limits<double>::quiet_NaN();
  }
  if (numbers.is_natural()) return std::pow(numbers.snapped(base), numbers.snapped(exponent));
  return exponential(numbers, numbers.product(exponent, logarithm(numbers, base)));
}

Point unit_vector_at(Numbers numbers, double degrees) {
  if (numbers.is_natural()) return unit_vector_by_quadrant(numbers.snapped(degrees));
  if (!numbers.is_scaled()) return unit_vector_as_mpost(degrees);
  const auto [cosine, sine] = unit_vector_by_quadrant(degrees);
  return {to_scaled(cosine), to_scaled(sine)};
}

double degrees_of(Numbers numbers, Point vector) {
  if (is_fixed_point(numbers, std::max(std::abs(vector.x), std::abs(vector.y)))) {
    return fixed_point::degrees_of(vector.x, vector.y);
  }
  // Due west, the sign of the noise would choose between 180 and -180.
  if (numbers.is_natural() && vector.x < 0 && is_noise(std::abs(vector.y), -vector.x)) return 180;
  return numbers.nearest(std::atan2(vector.y, vector.x) * (180 / std::numbers::pi) + 0.0);
}

}  // namespace bezpost
