// The geometry library's answers about paths, as each number system wants them. They are computed
// in doubles. Scaled numbers then round them, and natural ones take the noise out.
#pragma once

#include <optional>

#include "bezpost/geometry/measure.hpp"
#include "bezpost/geometry/spline.hpp"
#include "language/numbers/numbers.hpp"

namespace bezpost {

geometry::Path solve_spline(Numbers numbers, std::span<geometry::SplineKnot> knots, bool cyclic);

/// Whether two ends are close enough for `&` to join them.
bool are_touching(Numbers numbers, geometry::Point a, geometry::Point b);

/// For a path that was computed in doubles.
geometry::Path nearest(Numbers numbers, geometry::Path path);

geometry::Knot knot_at(Numbers numbers, const geometry::Path& path, double time);
geometry::Path subpath(Numbers numbers, const geometry::Path& path, double from, double to);

std::optional<double> direction_time(Numbers numbers, const geometry::Path& path,
                                     geometry::Point direction);
std::optional<geometry::TimePair> intersection_times(Numbers numbers, const geometry::Path& a,
                                                     const geometry::Path& b);

/// A time that differs from a knot's only by noise is the knot's.
inline double snapped_time(Numbers numbers, double time) {
  return numbers.is_natural() && std::abs(time) <= relative_noise ? 0 : numbers.snapped(time);
}

double arc_length(Numbers numbers, const geometry::Path& path);
double arc_time(Numbers numbers, const geometry::Path& path, double distance);

}  // namespace bezpost
