// Few cubics in place of a curve that is known only point by point.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "bezpost/geometry/path.hpp"

namespace bezpost::geometry {

struct Tangent {
  Point point;
  Point direction;  ///< A unit vector along the curve, forwards or backwards.
};

/// Cubics that stay within `tolerance` of the curve, and have its tangents where they meet. It is
/// followed through `times`, which must be close enough to show every feature of it.
std::vector<Cubic> approximate(const std::function<Tangent(double)>& curve,
                               std::span<const double> times, double tolerance);

/// The same for the arc about `centre` that turns left from `centre + from` to `centre + to`, by at
/// most half a turn.
std::vector<Cubic> circular_arc(Point centre, Point from, Point to, double tolerance);

}  // namespace bezpost::geometry
