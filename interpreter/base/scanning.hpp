// Taking text apart. The functions named `take_` and `skip` remove what they pass from the front.
#pragma once

#include <algorithm>
#include <charconv>
#include <cmath>
#include <optional>
#include <string_view>
#include <vector>

namespace bezpost {

constexpr std::string_view white_space = " \t\r\n";

inline void skip(std::string_view& text, std::string_view characters = white_space) {
  text.remove_prefix(std::min(text.find_first_not_of(characters), text.size()));
}

inline std::string_view trimmed(std::string_view text, std::string_view characters = white_space) {
  skip(text, characters);
  return text.substr(0, text.find_last_not_of(characters) + 1);
}

/// All before the first of the `ends`, which stays.
inline std::string_view take_until(std::string_view& text, std::string_view ends) {
  const std::string_view taken = text.substr(0, text.find_first_of(ends));
  text.remove_prefix(taken.size());
  return taken;
}

/// All before the first of the `separators`, which goes too.
inline std::string_view take_field(std::string_view& text, std::string_view separators) {
  const std::string_view field = take_until(text, separators);
  if (!text.empty()) text.remove_prefix(1);
  return field;
}

inline std::string_view take_line(std::string_view& text) { return take_field(text, "\n"); }

inline std::string_view take_word(std::string_view& text) {
  skip(text);
  return take_until(text, white_space);
}

/// What lies between the separators. None is empty.
inline std::vector<std::string_view> words_of(std::string_view text,
                                              std::string_view separators = white_space) {
  std::vector<std::string_view> words;
  for (skip(text, separators); !text.empty(); skip(text, separators))
    words.push_back(take_until(text, separators));
  return words;
}

/// Nothing unless the whole text is a finite number.
template <class Number = double>
std::optional<Number> parse_number(std::string_view text) {
  Number number{};
  const char* const last = text.data() + text.size();
  const auto [end, failure] = std::from_chars(text.data(), last, number);
  if (failure != std::errc{} || end != last || !std::isfinite(number)) return std::nullopt;
  return number;
}

/// None if the text is anything but numbers and separators.
inline std::vector<double> numbers_in(std::string_view text,
                                      std::string_view separators = white_space) {
  std::vector<double> numbers;
  for (const std::string_view word : words_of(text, separators)) {
    const auto number = parse_number(word);
    if (!number) return {};
    numbers.push_back(*number);
  }
  return numbers;
}

}  // namespace bezpost
