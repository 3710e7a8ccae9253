// MetaPost's questions about a path, answered as MetaPost answers them.
#pragma once

#include <optional>

#include "bezpost/geometry/path.hpp"

namespace bezpost::geometry {

double arc_length(const Path& path);

/// The time at which the arc length from the start reaches `distance`.
double arc_time(const Path& path, double distance);

/// The first time at which the path heads in `direction`.
std::optional<double> direction_time(const Path& path, Point direction);

/// How often the tangent of a cycle turns counterclockwise; 0 for an open path.
int turning_number(const Path& path);

struct TimePair {
  double first, second;
};

/// The one crossing that MetaPost's `intersectiontimes` finds, at MetaPost's precision.
std::optional<TimePair> intersection_times(const Path& a, const Path& b);

/// The same search, but rounding never makes it pass over a touch, whatever the figure's size.
std::optional<TimePair> forgiving_intersection_times(const Path& a, const Path& b);

}  // namespace bezpost::geometry
