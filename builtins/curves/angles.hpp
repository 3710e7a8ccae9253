// Angles in degrees, where right angles and U-turns are exact.
#pragma once

#include <cmath>
#include <numbers>

#include "bezpost/geometry/plane.hpp"

namespace bezpost::geometry {

/// In (-180, 180]. Adding zero makes a negative zero positive, so that a U-turn goes left.
inline double angle_of(Point v) { return std::atan2(v.y + 0.0, v.x) * (180 / std::numbers::pi); }

inline double within_half_turn(double degrees) {
  return std::abs(degrees) > 180 ? degrees - std::copysign(360.0, degrees) : degrees;
}

}  // namespace bezpost::geometry
