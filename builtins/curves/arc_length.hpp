// The measures of bezpost/geometry/measure.hpp, for each of the interpreter's number systems.
#pragma once

#include "bezpost/geometry/path.hpp"

namespace bezpost::geometry {

/// MetaPost adds this to a speed to round a fixed-point halving. It goes on adding it to doubles,
/// where it only makes each segment a little too long.
constexpr double bias_of_mpost = 0x1p-16;

double arc_length(const Path& path, double bias);
double arc_time(const Path& path, double distance, double bias);

}  // namespace bezpost::geometry
