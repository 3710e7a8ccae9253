// The system's outline fonts, through fontconfig. Unlike `FcFontMatch`, a search here never
// substitutes. Each gives all the files that match, the nearest in weight and slant first.
#pragma once

#include <string>
#include <vector>

#include "picture/font.hpp"

namespace bezpost {

std::vector<FaceFile> installed_fonts();

/// Those of that family, then those of that full name, then those of that PostScript name.
std::vector<FaceFile> installed_fonts_named(const std::string& name, bool only_type1 = false);

std::vector<FaceFile> installed_fonts_with(char32_t character, bool bold, bool leaning);

}  // namespace bezpost
