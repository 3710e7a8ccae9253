// Signed crossings of the ray that runs from a point to the right.
//
// A crossing upwards counts +1 and one downwards -1. A point level with the ray counts as below
// it, so a knot on the ray is counted once and an edge along it not at all.
#pragma once

#include <optional>

#include "bezpost/geometry/path.hpp"

namespace bezpost::geometry {

/// The crossings of any curve between `from` and `to` that stays in a box without `point`.
inline int ray_crossings_outside(Point point, Point from, Point to) {
  return from.x > point.x ? int{to.y > point.y} - int{from.y > point.y} : 0;
}

/// Exact. Nothing if the point is on the segment.
std::optional<int> ray_crossings(Point point, const Cubic& segment);

/// The angle in degrees that the radius turns through on a way with that many crossings.
double angle_from_crossings(Point point, Point from, Point to, int crossings);

}  // namespace bezpost::geometry
