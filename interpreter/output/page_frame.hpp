// Where a figure goes on its page.
#pragma once

#include "picture/figure.hpp"

namespace bezpost {

/// Where a PDF or SVG page lies in the picture. Throws Error if that is too large for Cairo.
struct PageFrame {
  explicit PageFrame(const ShippedFigure& figure);

  geometry::Point corner, size;
};

/// To a surface with its origin at the top left, and `corner` at the bottom left. `height` is in
/// the surface's units, and `scale` gives their number in a point.
geometry::Transform onto_surface(geometry::Point corner, double height, geometry::Point scale);

}  // namespace bezpost
