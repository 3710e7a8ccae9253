// What is copied from a figure should mean what it shows. TeX builds many signs of two glyphs, such
// as a slash and `=`, which alone would say something else.
#pragma once

#include <map>

#include "picture/picture.hpp"

namespace bezpost {

using GlyphsByGraphic = std::map<const Graphic*, std::vector<PlacedGlyph>>;

/// The glyphs of each text. Where two make one sign, one has its text, and the other none.
GlyphsByGraphic glyphs_of(const Picture& picture);

}  // namespace bezpost
