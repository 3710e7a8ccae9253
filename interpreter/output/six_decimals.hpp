#pragma once

#include <array>
#include <charconv>
#include <string>

namespace bezpost {

/// A size or an opacity as PDF and SVG read it: six decimals at most, whatever the locale.
inline std::string six_decimals(double number) {
  std::array<char, 32> digits{};
  char* const first = digits.data();
  std::string text(
      first, std::to_chars(first, first + digits.size(), number, std::chars_format::fixed, 6).ptr);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text;
}

}  // namespace bezpost
