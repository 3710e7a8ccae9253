// The alphabets of formulas, and how the letters of the math italic fit together.
#pragma once

#include <cstdint>
#include <optional>

namespace bezpost::builtin {

enum class Alphabet : std::uint8_t {
  usual,  ///< The math italic, but with upright Greek capitals.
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

/// In ems, for the letters of the math italic whose correction in Latin Modern Math is not TeX's.
std::optional<double> tex_italic_correction(char32_t letter);

/// The kern in ems that Computer Modern's math italic has between two characters.
double math_kern(char32_t left, char32_t right);

}  // namespace bezpost::builtin
