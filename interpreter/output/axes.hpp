// What the writers need to know about an affine map.
#pragma once

#include <cmath>

#include "bezpost/geometry/plane.hpp"

namespace bezpost {

/// The ellipse that a map makes of a circle: how much it stretches at most, and at least.
struct Axes {
  double major, minor;
};

/// The linear part is a rotation and scaling plus a reflection and scaling. Along the major axis
/// the two add up, and along the minor they pull against each other.
inline Axes axes_of(const geometry::Transform& map) {
  const double rotating = length(geometry::Point{map.xx + map.yy, map.yx - map.xy}) / 2;
  const double reflecting = length(geometry::Point{map.xx - map.yy, map.yx + map.xy}) / 2;
  return {rotating + reflecting, std::abs(rotating - reflecting)};
}

/// Viewers can lose a font's glyphs when they are stretched this much, so outlines take their
/// place.
inline bool is_too_uneven_for_text(Axes axes) { return axes.major > 100 * axes.minor; }

/// The direction of the ellipse's major axis, as a unit vector.
inline geometry::Point major_direction(const geometry::Transform& map) {
  const double angle = (std::atan2(map.yx - map.xy, map.xx + map.yy) +
                        std::atan2(map.yx + map.xy, map.xx - map.yy)) /
                       2;
  return {std::cos(angle), std::sin(angle)};
}

/// The map must not be singular.
inline geometry::Transform inverse_of(const geometry::Transform& map) {
  const double d = map.determinant();
  return geometry::Transform::shift({-map.tx, -map.ty})
      .then({0, 0, map.yy / d, -map.xy / d, -map.yx / d, map.xx / d});
}

}  // namespace bezpost
