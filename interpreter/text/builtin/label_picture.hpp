// The picture of a label, with the same parts whoever set it: those that mpost makes.
#pragma once

#include <array>
#include <vector>

#include "picture/picture.hpp"

namespace bezpost {

/// A stroke with butt caps, along the longer side of the rectangle.
inline Graphic rule_graphic(geometry::Point corner, geometry::Point size) {
  using geometry::Point;
  const bool is_level = size.x > size.y;
  const double thickness = is_level ? size.y : size.x;
  const Point start = corner + (is_level ? Point{0, thickness / 2} : Point{thickness / 2, 0});
  const std::array ends{start, start + (is_level ? Point{size.x, 0} : Point{0, size.y})};
  return {.kind = Graphic::Kind::stroke,
          .path = make<SharedPath>(geometry::Path::polyline(ends, false)),
          .pen = share(geometry::Pen{geometry::Transform::scale(thickness, thickness)}),
          .style = {.cap = geometry::LineCap::butt}};
}

inline Picture boxed_label(std::vector<Graphic> graphics, const TextExtent& extent) {
  const auto [width, height, depth] = extent;
  const std::array<geometry::Point, 4> corners{
      {{0, -depth}, {width, -depth}, {width, height}, {0, height}}};
  graphics.insert(graphics.begin(), {Graphic::Kind::start_bounds,
                                     make<SharedPath>(geometry::Path::polyline(corners, true))});
  graphics.push_back({Graphic::Kind::stop_bounds});
  return {std::move(graphics)};
}

}  // namespace bezpost
