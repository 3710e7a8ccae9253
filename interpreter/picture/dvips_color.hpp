// Colours as the `color push` specials of a DVI file spell them.
#pragma once

#include <istream>
#include <optional>
#include <string_view>

#include "picture/color.hpp"

namespace bezpost {

/// One of the 68 colours of dvips, such as `OliveGreen`.
std::optional<Color> dvips_color_named(std::string_view name);

/// `model` is `gray`, `rgb` or `cmyk`, whose numbers follow in `words`, or one of dvips's names.
Color read_dvips_color(std::istream& words, std::string_view model);

}  // namespace bezpost
