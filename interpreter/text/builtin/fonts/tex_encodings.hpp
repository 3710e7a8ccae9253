// What stands at each character code of TeX's fonts, for the OpenType fonts that take their place.
#pragma once

#include <optional>

#include "text/builtin/fonts/faces.hpp"

namespace bezpost::builtin {

/// A byte is a code of the encoding, unless the string is UTF-8 beyond ASCII. ASCII's printable
/// characters are always themselves, and so are the codes of a math font.
std::u32string characters_of(Encoding encoding, std::string_view text);

/// The glyphs of an `infont` string, which TeX neither kerns nor joins.
std::vector<Glyph> stand_in_glyphs(Faces& faces, const TextStyle& style, std::string_view text);

/// Where Computer Modern has a glyph.
struct TexCharacter {
  std::string font;
  char code;
  Glyph glyph;  ///< As `stand_in_glyphs` gives it.
};

/// Nothing if it has none like it. `size` picks among the sizes of the math fonts.
std::optional<TexCharacter> tex_character_of(Faces& faces, const Glyph& glyph, double size);

}  // namespace bezpost::builtin
