// The part of the plane that a picture puts paint on.
#pragma once

#include "bezpost/geometry/region.hpp"
#include "picture/picture.hpp"

namespace bezpost {

/// All fills, strokes and text within their clips, whatever their colour. The outlines of strokes
/// stay within `tolerance`.
geometry::Region painted_region(const Picture& picture, double tolerance);

}  // namespace bezpost
