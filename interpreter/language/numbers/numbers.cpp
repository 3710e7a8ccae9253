#include "language/numbers/numbers.hpp"

#include <array>
#include <charconv>
#include <cstdint>
#include <string_view>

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

std::string with_decimals(double x, int count) {
  std::string text = formatted(x, std::chars_format::fixed, count);
  text.resize(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text == "-0" ? "0" : text;
}

/// The fewest decimals that are read back as the same scaled number. Five always do.
std::string scaled_text(double x) {
  const double size = std::abs(to_scaled(x));
  const double fraction = size - std::floor(size);
  for (int count = 1;; ++count) {
    const double power = powers_of_ten.at(count);
    const double decimal = std::round(fraction * power) / power;
    if (count == 5 || to_scaled(decimal) == fraction) {
      return with_decimals(std::copysign(std::floor(size) + decimal, x), count);
    }
  }
}

}  // namespace

// 1000.1 - 1000 has kept the rounding error of 1000.1, which is far too large for a number near
// 0.1. If the result is that close to a decimal, within thirteen digits of `size`, it is meant to
// be that decimal.
double Numbers::without_noise(double difference, double size) {
  if (is_noise(std::abs(difference), size)) return 0;
  constexpr double digits_per_bit = 0.30103;
  const int decimals = 12 - static_cast<int>(std::ilogb(size) * digits_per_bit);
  if (decimals < 0 || decimals >= std::ssize(powers_of_ten)) return difference;
  const double power = powers_of_ten[decimals];
  const double decimal = std::rint(difference * power) / power;
  return std::abs(decimal - difference) <= size * 0x1p-50 ? decimal : difference;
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
  return is_scaled() ? scaled_text(x) : short_text(x);
}

std::string short_text(double x) { return with_decimals(x, 5); }

}  // namespace bezpost
