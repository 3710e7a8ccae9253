#include "language/numbers/paths.hpp"

#include "curves/arc_length.hpp"
#include "curves/checks.hpp"
#include "language/numbers/affine.hpp"

namespace bezpost {

using geometry::Cubic;
using geometry::Knot;
using geometry::Path;
using geometry::Point;

namespace {

/// A spline has a corner at a repeated knot, so a knot that repeats on paper must do so exactly.
void unite_repeated_knots(std::span<geometry::SplineKnot> knots, bool cyclic) {
  const auto unite = [](Point first, Point& second) {
    if (is_noise(magnitude(second - first), magnitude(first))) second = first;
  };
  for (std::size_t i = 1; i < knots.size(); ++i) unite(knots[i - 1].point, knots[i].point);
  if (cyclic) unite(knots.front().point, knots.back().point);
}

/// A tangent that is level or upright on paper becomes exactly so.
void straighten(Point knot, Point& control) {
  const double across = std::abs(control.x - knot.x), up = std::abs(control.y - knot.y);
  if (across < up * relative_noise) control.x = knot.x;
  if (up < across * relative_noise) control.y = knot.y;
}

/// The control points are rounded as offsets from the knot, as MetaPost computes them.
Knot scaled_knot(const Knot& knot) {
  constexpr Numbers scaled(NumberSystem::scaled);
  const Point point = nearest(scaled, knot.point);
  return {point + nearest(scaled, knot.pre - knot.point), point,
          point + nearest(scaled, knot.post - knot.point)};
}

/// Where a segment crosses an axis on paper, the coordinate is zero.
Point without_noise(Point p, const Cubic& segment) {
  const auto cleaned = [&](double Point::*axis) {
    const double size = std::max({std::abs(segment.p0.*axis), std::abs(segment.p1.*axis),
                                  std::abs(segment.p2.*axis), std::abs(segment.p3.*axis)});
    return is_noise(std::abs(p.*axis), size) ? 0 : p.*axis;
  };
  return {cleaned(&Point::x), cleaned(&Point::y)};
}

/// The first knot at which the path heads in `direction`, within the noise of its control points.
std::optional<double> first_knot_heading(const Path& path, Point direction) {
  const Point unit = direction / magnitude(direction);
  const auto heads_there = [&](Point from, Point to) {
    const Point leg = to - from;
    const double noise = relative_noise * std::max(magnitude(from), magnitude(to));
    return std::abs(cross(unit, leg)) <= noise && dot(unit, leg) > 1e3 * noise;
  };
  for (std::size_t i = 0; i < path.segment_count(); ++i) {
    const auto [p0, p1, p2, p3] = path.segment(i);
    if (heads_there(p0, p1)) return i;
    if (heads_there(p2, p3)) return i + 1;
  }
  return std::nullopt;
}

double arc_bias(Numbers numbers) {
  return numbers.is_natural() || numbers.is_scaled() ? 0 : geometry::bias_of_mpost;
}

}  // namespace

double arc_length(Numbers numbers, const Path& path) { return arc_length(path, arc_bias(numbers)); }

double arc_time(Numbers numbers, const Path& path, double distance) {
  return snapped_time(numbers, numbers.nearest(arc_time(path, distance, arc_bias(numbers))));
}

Path solve_spline(Numbers numbers, std::span<geometry::SplineKnot> knots, bool cyclic) {
  using geometry::UTurn;
  if (numbers.is_scaled()) return nearest(numbers, solve_spline(knots, cyclic));
  if (!numbers.is_natural()) return solve_spline(knots, cyclic, UTurn::by_sign_of_zero);
  unite_repeated_knots(knots, cyclic);
  Path path = solve_spline(knots, cyclic);
  for (Knot& knot : path.knots) {
    straighten(knot.point, knot.pre);
    straighten(knot.point, knot.post);
  }
  return path;
}

// Ends that are equal in mpost's own fixed point can be this far apart here.
bool are_touching(Numbers numbers, Point a, Point b) {
  return length(a - b) <= (numbers.is_scaled() ? 4 : 1) * scaled_unit;
}

Path nearest(Numbers numbers, Path path) {
  if (numbers.is_scaled()) {
    for (Knot& knot : path.knots) knot = scaled_knot(knot);
  }
  return path;
}

Knot knot_at(Numbers numbers, const Path& path, double time) {
  if (!numbers.is_natural() && !numbers.is_scaled()) return knot_at(path, time);
  if (time == std::rint(time)) return knot_at(path, time);
  time = snapped_time(numbers, time);
  Knot knot = knot_at(path, time);
  if (numbers.is_scaled()) return scaled_knot(knot);
  const auto count = static_cast<double>(path.segment_count());
  const double index = std::floor(path.cyclic ? time - count * std::floor(time / count) : time);
  if (numbers.is_natural() && index >= 0 && index < count && time != std::rint(time)) {
    const Cubic segment = path.segment(static_cast<std::size_t>(index));
    for (Point* p : {&knot.pre, &knot.point, &knot.post}) *p = without_noise(*p, segment);
  }
  return knot;
}

Path subpath(Numbers numbers, const Path& path, double from, double to) {
  if (numbers.order(from, to) == 0) to = from;
  Path part = subpath(path, snapped_time(numbers, from), snapped_time(numbers, to));
  if (!numbers.is_natural()) return nearest(numbers, std::move(part));
  // The ends are the very points that `point` gives.
  Knot &first = part.knots.front(), &last = part.knots.back();
  first.pre = first.point = knot_at(numbers, path, from).point;
  last.post = last.point = knot_at(numbers, path, to).point;
  return part;
}

std::optional<double> direction_time(Numbers numbers, const Path& path, Point direction) {
  std::optional<double> time = direction_time(path, direction);
  if (numbers.is_natural() && time != 0) {
    const auto knot = first_knot_heading(path, direction);
    if (knot && (!time || *knot < *time)) return knot;
  }
  if (time) time = snapped_time(numbers, numbers.nearest(*time));
  return time;
}

}  // namespace bezpost
