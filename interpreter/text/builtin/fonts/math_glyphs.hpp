// The glyphs of Latin Modern Math, boxed as TeX boxes Computer Modern's, and stretched to any size.
#pragma once

#include "text/builtin/fonts/box.hpp"

namespace bezpost::builtin {

/// The size in points, of those that Computer Modern's math fonts come in, that serves for `size`.
int math_design_points(double size);

/// A symbol as it is drawn for that design size: the smaller, the wider.
Glyph math_glyph(const Face& face, char32_t code, int design_points);

/// A large operator, in its size for displays or for text. It is not yet centred on the axis.
Glyph large_operator(const Face& face, char32_t code, bool is_display);

/// The ready-made form whose ink is nearest to `length` ems long, scaled along the axis to be just
/// that. The ink starts at 0 on the axis.
Glyph fitted_glyph(const Face& face, char32_t code, Axis axis, double length);

/// A delimiter, an arrow, a brace or an accent whose ink reaches from 0 to `length` along the axis.
/// One that is longer than the ready-made forms is put together from pieces, if the font has any.
TexBox stretched(const Face& face, char32_t code, Axis axis, double length, double size);

}  // namespace bezpost::builtin
