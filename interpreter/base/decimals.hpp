// Numbers in decimal, whatever the locale.
#pragma once

#include <array>
#include <charconv>
#include <cmath>
#include <string>

namespace bezpost {

/// With so many decimals at most.
inline std::string with_decimals(double number, int count) {
  std::array<char, 340> digits;
  std::string text(
      digits.data(),
      std::to_chars(digits.begin(), digits.end(), number, std::chars_format::fixed, count).ptr);
  text.resize(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text == "-0" ? "0" : text;
}

/// A size or an opacity for PDF and SVG.
inline std::string six_decimals(double number) { return with_decimals(number, 6); }

/// How mpost spells the nearest multiple of 1/65536: with the fewest decimals that are read back as
/// that multiple. Five always do.
inline double shortest_decimal(double number) {
  constexpr long unity = 1 << 16;
  const double whole = std::floor(std::abs(number));
  // NOLINTNEXTLINE(bugprone-incorrect-roundings): it is not negative, and `lround` is slow.
  const auto units = static_cast<long>((std::abs(number) - whole) * unity + 0.5);
  for (long power = 10;; power *= 10) {
    const long digits = (units * power + unity / 2) / unity;
    if (power == 100'000 || (digits * unity + power / 2) / power == units)
      return std::copysign(whole + static_cast<double>(digits) / power, number);
  }
}

}  // namespace bezpost
