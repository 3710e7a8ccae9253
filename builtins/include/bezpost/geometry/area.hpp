// Areas and centroids. Every sum is taken about a point of the curve, so a figure far from the
// origin loses no precision.
#pragma once

#include <cstdint>
#include <optional>

#include "bezpost/geometry/path.hpp"

namespace bezpost::geometry {

/// Which winding numbers count as painted.
enum class FillRule : std::uint8_t { nonzero, even_odd };

/// Jackowski's integral of y dx, in three multiplications an arc. Round a cycle, clockwise is
/// positive.
double area_under(const Cubic& arc);
double area_under(const Path& path);

/// The same about the y axis: the integral of -x dy. Round a cycle it equals `area_under`.
double area_beside(const Cubic& arc);
double area_beside(const Path& path);

/// Green's symmetric form, the integral of (x dy - y dx) / 2: the area that the radius from the
/// origin sweeps along a line, a quadratic or a cubic. Counterclockwise is positive.
double swept_area(Point from, Point to);
double swept_area(Point from, Point control, Point to);
double swept_area(const Cubic& arc);

/// The area of a cycle, each region counted as often as the cycle winds counterclockwise about it.
/// An open path is closed by a straight line.
double signed_area(const Path& path);

// The rest throw std::invalid_argument for an open path given as a `cycle`, and for a coordinate
// that is not a number or is beyond 1e100.

/// The area that filling paints, where the cycle crosses or retraces itself too.
double filled_area(const Path& cycle, FillRule rule = FillRule::nonzero);

/// The centre of mass of the painted region; nothing if it has no area.
std::optional<Point> centroid(const Path& cycle, FillRule rule = FillRule::nonzero);

/// The area between two curves, which may cross.
///
/// Open curves are joined start to start and end to end, or the other way round if those two lines
/// would meet. If either curve is closed, this is the area that one paints and the other does not.
double curve_distance(const Path& a, const Path& b);

}  // namespace bezpost::geometry
