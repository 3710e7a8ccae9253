// Every place where curves meet.
//
// Curves meet where they come within rounding of each other: about 1.4e-14 times their largest
// coordinate. A crossing or a touch is reported once, at a knot too, and a shared stretch by its
// two ends. A coordinate that is not a number or is beyond 1e100 throws std::invalid_argument.
#pragma once

#include <vector>

#include "bezpost/geometry/measure.hpp"
#include "bezpost/geometry/path.hpp"

namespace bezpost::geometry {

/// The times on `a` and on `b`, ordered along `a`.
std::vector<TimePair> crossings(const Path& a, const Path& b);

/// The pairs of times at which a path is at one place, the earlier time first and in its order.
std::vector<TimePair> self_crossings(const Path& path);

}  // namespace bezpost::geometry
