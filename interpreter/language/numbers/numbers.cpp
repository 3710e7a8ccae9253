#include "language/numbers/numbers.hpp"

#include <array>
#include <charconv>
#include <cstdint>
#include <optional>
#include <string_view>

#include "base/decimals.hpp"

namespace bezpost {

namespace {

/// All that doubles hold exactly.
constexpr auto powers_of_ten = [] {
  std::array<double, 23> powers{1};
  for (std::size_t i = 1; i < powers.size(); ++i) powers[i] = 10 * powers[i - 1];
  return powers;
}();

template <class... Format>
std::string formatted(auto number, Format... format) {
  std::array<char, 320> buffer;
  return {buffer.data(), std::to_chars(buffer.begin(), buffer.end(), number, format...).ptr};
}

/// 1000.1 - 1000 has kept the rounding error of 1000.1, which is far too large for a number near
/// 0.1. If the result is that close to a decimal, within thirteen digits of `size`, it is meant to
/// be that decimal.
std::optional<double> decimal_meant_by(double difference, double size) {
  constexpr double digits_per_bit = 0.30103;
  const int decimals = 12 - static_cast<int>(std::ilogb(size) * digits_per_bit);
  if (decimals < 0 || decimals >= std::ssize(powers_of_ten)) return std::nullopt;
  const double power = powers_of_ten[decimals];
  const double decimal = std::rint(difference * power) / power;
  if (std::abs(decimal - difference) > size * 0x1p-50) return std::nullopt;
  return decimal;
}

}  // namespace

double Numbers::without_noise(double difference, double size) {
  if (is_noise(std::abs(difference), size)) return 0;
  return decimal_meant_by(difference, size).value_or(difference);
}

// A long elimination gathers more noise than other sums do, and a coefficient of mere noise would
// keep a value unknown. So one that has lost ten digits stays only if it is a short decimal.
double Numbers::remaining_coefficient(double difference, double size) const {
  const bool may_be_noise = std::abs(difference) < 1e-10 * size;
  const double rest = decimal_meant_by(difference, size).value_or(may_be_noise ? 0 : difference);
  return is_negligible(rest) ? 0 : rest;
}

double Numbers::coefficient(double numerator, double denominator) const {
  constexpr double finer = 0x1p12;  // MetaPost's fractions are multiples of 2^-28.
  const double ratio = numerator / denominator;
  return std::abs(ratio) < 1 && is_scaled() ? to_scaled(ratio * finer) / finer : nearest(ratio);
}

std::string Numbers::text(double x) const {
  // Whole numbers are by far the commonest, and far quicker to print as integers.
  if (x != 0 && std::abs(x) < 1e15 && x == std::floor(x)) {
    return formatted(static_cast<std::int64_t>(x));
  }
  if (all_digits_) return formatted(x, std::chars_format::general, 17);
  return short_text(is_scaled() ? shortest_decimal(x) : x);
}

std::string short_text(double x) { return with_decimals(x, 5); }

}  // namespace bezpost
