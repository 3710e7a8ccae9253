// The colours along a gradient.
#pragma once

#include <span>

#include "picture/paint.hpp"

namespace bezpost {

/// CMYK is converted as PostScript does it, and no colour at all is black.
Color in_rgb(const Color& color);

/// The mix of the stops on either side of `offset`, or the nearest stop's colour outside them all.
/// There is at least one stop, and they are in order.
Color color_at(std::span<const Gradient::Stop> stops, double offset);

/// Whether the gradient has been squeezed to nothing, so that only its last colour is left.
bool is_flat(const Gradient& gradient);

}  // namespace bezpost
