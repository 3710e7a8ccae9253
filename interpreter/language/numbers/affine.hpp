// Affine maps. Each product is rounded, and each sum cleaned, as if the script had written it out.
#pragma once

#include "bezpost/geometry/pen.hpp"
#include "language/numbers/numbers.hpp"

namespace bezpost {

/// Sums in the order that mpost does for pairs, since scripts test such results for equality.
[[gnu::always_inline]] inline geometry::Point image(Numbers numbers, geometry::Point p,
                                                    const geometry::Transform& map) {
  const auto row = [&](double shift, double by_x, double by_y) __attribute__((always_inline)) {
    return numbers.sum(numbers.sum(shift, numbers.product(by_x, p.x)), numbers.product(by_y, p.y));
  };
  return {row(map.tx, map.xx, map.xy), row(map.ty, map.yx, map.yy)};
}

geometry::Transform image(Numbers numbers, const geometry::Transform& first,
                          const geometry::Transform& map);
geometry::Path image(Numbers numbers, geometry::Path path, const geometry::Transform& map);
geometry::Pen image(Numbers numbers, const geometry::Pen& pen, const geometry::Transform& map);

geometry::Transform rotation(Numbers numbers, double degrees);

inline geometry::Point nearest(Numbers numbers, geometry::Point p) {
  return {numbers.nearest(p.x), numbers.nearest(p.y)};
}

}  // namespace bezpost
