// A gradient as bands of flat colour, for the PostScript that pdfTeX can read.
#pragma once

#include <functional>

#include "bezpost/geometry/path.hpp"
#include "picture/paint.hpp"

namespace bezpost {

/// The bands cover all that the gradient paints within `area`, and are to be painted in order. Each
/// reaches under the next, so that no seam shows. Their colours are within about 1/256 of the true
/// ones, unless that would make them narrower than `narrowest`.
void for_each_band(const Gradient& gradient, const geometry::Box& area, double narrowest,
                   const std::function<void(const geometry::Path&, const Color&)>& visit);

}  // namespace bezpost
