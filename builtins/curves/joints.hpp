// Where a path has corners, and which way it heads at its other knots.
#pragma once

#include <span>
#include <vector>

#include "bezpost/geometry/path.hpp"

namespace bezpost::geometry {

/// What a fit must respect at a knot. Where there is no corner, the two unit directions are one.
struct Joint {
  Point arriving, leaving;
  bool corner = true;
};

double size_of(const Cubic& segment);

/// One for each end of each segment. No segment is smaller than `blur`. Jitter within `tolerance`,
/// as of a hand or of pixels, is looked through.
std::vector<Joint> joints_of(std::span<const Cubic> segments, bool cyclic, double blur,
                             double tolerance);

}  // namespace bezpost::geometry
