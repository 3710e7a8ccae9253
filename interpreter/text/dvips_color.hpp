// Colours as the `color push` specials of a DVI file spell them.
#pragma once

#include <istream>
#include <string_view>

#include "picture/picture.hpp"

namespace bezpost {

/// `model` is `gray`, `rgb` or `cmyk`, whose numbers follow in `words`, or one of dvips's names.
Color read_dvips_color(std::istream& words, std::string_view model);

}  // namespace bezpost
