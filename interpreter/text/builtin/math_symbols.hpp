// The names of TeX's symbols and accents, and the part that each plays in a formula.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace bezpost::builtin {

/// In the order of the table of spaces in The TeXbook, chapter 18.
enum class AtomClass : std::uint8_t {
  ordinary,
  operation,
  binary,
  relation,
  opening,
  closing,
  punctuation,
  inner
};

struct MathSymbol {
  char32_t code;
  AtomClass role = AtomClass::ordinary;
};

std::optional<MathSymbol> math_symbol_named(std::string_view name);
MathSymbol math_symbol_for(char32_t typed);

bool is_function_name(std::string_view name);
/// Whether display style puts the scripts of this operator above and below it.
bool takes_limits(std::string_view name);

// These give 0 for an unknown name. An accent is a combining character.
char32_t math_accent_named(std::string_view name);
char32_t text_accent_named(std::string_view name);
char32_t text_symbol_named(std::string_view name);

/// What an accent looks like on nothing.
char32_t spacing_form_of(char32_t accent);

/// In ems, for the letters of the math italic whose correction in Latin Modern Math is not TeX's.
std::optional<double> tex_italic_correction(char32_t letter);

/// The kern in ems that Computer Modern's math italic has between two characters.
double math_kern(char32_t left, char32_t right);

enum class Alphabet : std::uint8_t {
  usual,
  math_italic,
  bold_italic,
  script,
  bold_script,
  blackboard,
  fraktur,
  // These are the text fonts'.
  upright,
  italic,
  slanted,
  bold,
  sans,
  mono
};

/// The Unicode mathematical form of a character, in one of the alphabets that are not text fonts.
char32_t in_alphabet(char32_t code, Alphabet alphabet);

}  // namespace bezpost::builtin
