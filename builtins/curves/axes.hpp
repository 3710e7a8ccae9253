// The ellipse that an affine map makes of a circle, and the way back.
#pragma once

#include <cmath>

#include "bezpost/geometry/plane.hpp"

namespace bezpost::geometry {

/// How much a map stretches at most, and at least.
struct Axes {
  double major, minor;
};

/// The linear part is a rotation and scaling plus a reflection and scaling. Along the major axis
/// the two add up, and along the minor they pull against each other.
inline Axes axes_of(const Transform& map) {
  const double rotating = std::hypot(map.xx + map.yy, map.yx - map.xy) / 2;
  const double reflecting = std::hypot(map.xx - map.yy, map.yx + map.xy) / 2;
  return {rotating + reflecting, std::abs(rotating - reflecting)};
}

/// The direction of the ellipse's major axis, as a unit vector.
inline Point major_direction(const Transform& map) {
  const double angle = (std::atan2(map.yx - map.xy, map.xx + map.yy) +
                        std::atan2(map.yx + map.xy, map.xx - map.yy)) /
                       2;
  return {std::cos(angle), std::sin(angle)};
}

/// The map must not be singular.
inline Transform inverse_of(const Transform& map) {
  const double d = map.determinant();
  return Transform::shift({-map.tx, -map.ty})
      .then({0, 0, map.yy / d, -map.xy / d, -map.yx / d, map.xx / d});
}

}  // namespace bezpost::geometry
