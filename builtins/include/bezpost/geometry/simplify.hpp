// Fitting few segments to many.
#pragma once

#include "bezpost/geometry/path.hpp"

namespace bezpost::geometry {

/// A path through some of the knots of `path`, such that neither strays further than `tolerance`
/// from the other. It keeps the first knot and the corners: knots that turn by more than 25
/// degrees, or by more than one degree and four times as much as both their neighbours. The
/// kinks of a zigzag that is shallower than `tolerance` are no corners.
///
/// Throws std::invalid_argument for a negative tolerance, and for a coordinate that is not a number
/// or is beyond 1e100.
Path simplified(const Path& path, double tolerance);

}  // namespace bezpost::geometry
