#include "language/numbers/fixed_point.hpp"

#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <numbers>

#include "language/numbers/numbers.hpp"

namespace bezpost::fixed_point {

namespace {

using Whole = std::int64_t;
using Table = std::array<Whole, 32>;

Whole in_units(double x) { return std::llround(x / scaled_unit); }
double from_units(Whole units) { return static_cast<double>(units) * scaled_unit; }

/// Rounds to so many bits after the point.
template <int bits>
double to_places(double x) {
  constexpr double shift = 0x1.8p52 / (Whole{1} << bits);
  return (x + shift) - shift;
}

/// Entry k is `entry(2^-k)`, rounded.
Table table_of(double (*entry)(double)) {
  Table table{};
  for (int k = 1; k < std::ssize(table); ++k) table[k] = std::llround(entry(std::ldexp(1, -k)));
  return table;
}

/// Logarithms are summed with three bits more than a result has.
constexpr double log_scale = 0x1p27;

/// What a logarithm loses when 2^-k of its number is taken off.
const Table& log_steps() {
  static const Table table = table_of([](double share) { return -log_scale * std::log1p(-share); });
  return table;
}

/// In degrees, with four bits more than a result has. Needs x >= y >= 0.
Whole angle_in_first_octant(Whole x, Whole y) {
  static const Table turns =
      table_of([](double slope) { return 0x1p20 * (180 / std::numbers::pi) * std::atan(slope); });
  const int spare_bits = 29 - static_cast<int>(std::bit_width(static_cast<std::uint64_t>(x)));
  for (Whole* part : {&x, &y}) *part = spare_bits < 0 ? *part >> -spare_bits : *part << spare_bits;

  // Volder's CORDIC, turning one way only. y is kept 2^k times too large.
  Whole angle = 0;
#pragma GCC unroll 26
  for (int k = 1; k <= 26; ++k) {
    y *= 2;
    const Whole if_turning = (x - y) >> 63;  // All ones or none. A branch would be a coin's toss.
    const Whole lengthened = x + ((y >> 2 * k) & if_turning);
    angle += turns[k] & if_turning;
    y -= x & if_turning;
    x = lengthened;
  }
  return angle;
}

}  // namespace

// Moler and Morrison's iteration moves length from b to a, and triples the digits each time.
double pythagorean(double a, double b, double sign) {
  if (b == 0) return a;
  const double shrink = sign > 0 ? (a < 8192 ? 1 : 4) : (a < 16384 ? 1 : 2);
  if (shrink > 1) {
    for (double* side : {&a, &b}) *side = std::floor(*side / shrink / scaled_unit) * scaled_unit;
  }
  while (b * b > a * (scaled_unit / 2)) {
    const double ratio = to_places<28>(b / a);
    const double square = to_places<28>(ratio * ratio);
    const double share = to_places<28>(square / (4 + sign * square));
    a += sign * to_places<16>(2 * a * share);
    b = to_places<16>(b * share);
  }
  return a * shrink;
}

// Briggs's method: the number is brought down to a power of two by factors of 1 - 2^-k.
double logarithm(double x) {
  constexpr Whole goal = Whole{1} << 30;
  Whole rest = in_units(x);
  const int exponent = static_cast<int>(std::bit_width(static_cast<std::uint64_t>(rest))) - 1;
  rest <<= 30 - exponent;
  auto sum = static_cast<Whole>(std::floor((exponent - 16) * log_scale * std::numbers::ln2));
  for (int k = 2; rest > goal + 4;) {
    const Whole cut = ((rest - 1) >> k) + 1;
    if (rest - cut < goal) {
      ++k;
    } else {
      rest -= cut;
      sum += log_steps()[k];
    }
  }
  return from_units((sum + 4) / 8);
}

// The same backwards, down from a number that is known to be too large.
double exponential(double x) {
  constexpr Whole largest = (Whole{1} << 31) - 1;
  // Results below 2048 leave room for four more bits.
  static const double log_of_2048 = log_scale * std::log(2048.0);
  const Whole wanted = 8 * in_units(x);
  const bool has_room = static_cast<double>(wanted) < log_of_2048;
  Whole result = x <= 0 ? Whole{1} << 20 : largest;
  Whole excess = -wanted;
  if (x > 0) excess += has_room ? std::llround(log_of_2048) : 8 * in_units(256 * std::log(range));
  for (int k = 1; excess > 0 && result > 0;) {
    if (excess < log_steps()[k]) {
      ++k;
    } else {
      excess -= log_steps()[k];
      result -= 1 + (result - (Whole{1} << (k - 1))) / (Whole{1} << k);
    }
  }
  return from_units(has_room ? (result + 8) / 16 : result);
}

double degrees_of(double x, double y) {
  constexpr Whole right_angle = Whole{90} << 20;
  const Whole across = in_units(std::abs(x)), up = in_units(std::abs(y));
  Whole angle = across >= up ? angle_in_first_octant(across, up)
                             : right_angle - angle_in_first_octant(up, across);
  if (x < 0) angle = 2 * right_angle - angle;
  return from_units((y < 0 ? -1 : 1) * ((angle + 8) / 16));
}

}  // namespace bezpost::fixed_point
