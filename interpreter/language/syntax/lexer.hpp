// Cuts text into lexemes. It works one lexeme at a time, because what a symbol means (`input`,
// `btex`) decides how the characters after it are read.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace bezpost {

struct Lexeme {
  enum class Kind : std::uint8_t { end, symbol, number, string, unclosed_string, stray };

  Kind kind = Kind::end;
  const char* start = nullptr;
  std::string_view text;  ///< A string's is without its quotes.
  double number = 0;      ///< Infinite if it is too large.
};

class Lexer {
 public:
  /// Without `exponents`, `2e-1` is four lexemes.
  explicit Lexer(std::string_view text = {}, bool exponents = true)
      : next_(text.data()), end_(next_ + text.size()), exponents_(exponents) {}

  Lexeme next();

  /// The name after `input`: in quotes, or up to a space, a semicolon or a comment.
  std::string_view file_name();

  /// The text up to the word `etex`, which is passed over too.
  std::optional<std::string_view> tex_text();

  void stop_after_this_line();

 private:
  const char* next_;
  const char* end_;
  bool exponents_;
};

/// Names a stray character for a message, and says what to type instead if that can be guessed.
struct StrayCharacter {
  std::string name, hint;
};
StrayCharacter explain_stray(std::string_view character);

}  // namespace bezpost
