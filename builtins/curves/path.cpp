#include "bezpost/geometry/path.hpp"

#include <algorithm>
#include <cmath>

namespace bezpost::geometry {

namespace {

/// The time in [0, length] that stands for `time`. Not-a-number stands for the start.
double time_within(const Path& path, double time) {
  const auto length = static_cast<double>(path.segment_count());
  if (time >= 0 && time < length) return time;
  if (!path.cyclic) return time > 0 ? length : 0;
  double wrapped = std::fmod(time, length);
  if (wrapped < 0) wrapped += length;
  return wrapped < length ? wrapped : 0;
}

/// The knots that remain at the ends and in the middle when a segment is split.
struct SplitSegment {
  Knot from, middle, to;

  SplitSegment(const Knot& start, const Knot& end, double t) {
    const auto [before, after] = Cubic{start.point, start.post, end.pre, end.point}.split(t);
    from = {start.pre, start.point, before.p1};
    middle = {before.p2, before.p3, after.p1};
    to = {after.p2, end.point, end.post};
  }
};

Path forward_subpath(const Path& path, double from, double to) {
  double start = time_within(path, from);
  double end = path.cyclic ? to + (start - from) : time_within(path, to);
  if (!(end > start) || std::isinf(end)) return {{Knot::corner(knot_at(path, start).point)}};

  const double whole = std::floor(start);
  start -= whole;
  end -= whole;
  const double segments = std::min(std::ceil(end), 0x1p62);
  Path part;
  std::vector<Knot>& knots = part.knots;
  const std::size_t count = static_cast<std::size_t>(segments) + 1;
  knots.reserve(count);
  for (auto i = static_cast<std::size_t>(whole); knots.size() < count;) {
    knots.push_back(path.knots[i]);
    if (++i == path.knots.size()) i = 0;
  }

  double overshoot = segments - end;
  if (start > 0) {
    const SplitSegment first(knots[0], knots[1], start);
    knots[0] = first.middle;
    knots[1] = first.to;
    if (count == 2) overshoot /= 1 - start;
  }
  if (overshoot > 0) {
    const SplitSegment last(knots[count - 2], knots[count - 1], 1 - overshoot);
    knots[count - 2] = last.from;
    knots[count - 1] = last.middle;
  }
  knots.front().pre = knots.front().point;
  knots.back().post = knots.back().point;
  return part;
}

void reverse_in_place(Path& path) {
  // A cycle keeps its first knot.
  std::reverse(path.knots.begin() + (path.cyclic ? 1 : 0), path.knots.end());
  for (Knot& knot : path.knots) std::swap(knot.pre, knot.post);
}

/// Widens [low, high], which holds both ends already, to the extremes of one coordinate of a cubic.
void include_extremes(double p0, double p1, double p2, double p3, double& low, double& high) {
  if (std::min(p1, p2) >= low && std::max(p1, p2) <= high) return;

  // The derivative is 3 (a t² - 2 b t + c).
  const double c = p1 - p0, b = c - (p2 - p1), a = (p3 - p2) - (p2 - p1) + b;
  const double discriminant = b * b - a * c;
  if (!(discriminant >= 0)) return;
  const double q = b + std::copysign(std::sqrt(discriminant), b);
  for (const double t : {q / a, c / q}) {
    const bool on_segment = t > 0 && t < 1;
    if (!on_segment) continue;
    const double value = Cubic{{p0, 0}, {p1, 0}, {p2, 0}, {p3, 0}}.at(t).x;
    low = std::min(low, value);
    high = std::max(high, value);
  }
}

void include_extremes(const Cubic& c, Box& box) {
  include_extremes(c.p0.x, c.p1.x, c.p2.x, c.p3.x, box.low.x, box.high.x);
  include_extremes(c.p0.y, c.p1.y, c.p2.y, c.p3.y, box.low.y, box.high.y);
}

}  // namespace

Path Path::polyline(std::span<const Point> points, bool cyclic) {
  Path path{{}, cyclic};
  path.knots.reserve(points.size());
  for (const Point point : points) path.knots.push_back(Knot::corner(point));
  for (std::size_t i = 0; i < path.segment_count(); ++i) {
    const std::size_t next = i + 1 == points.size() ? 0 : i + 1;
    const Cubic line = Cubic::line(points[i], points[next]);
    path.knots[i].post = line.p1;
    path.knots[next].pre = line.p2;
  }
  return path;
}

Knot knot_at(const Path& path, double time) {
  time = time_within(path, time);
  const auto index = static_cast<std::size_t>(time);
  const double t = time - static_cast<double>(index);
  if (t == 0) return path.knots[index];
  const auto [before, after] = path.segment(index).split(t);
  return {before.p2, before.p3, after.p1};
}

Path subpath(const Path& path, double from, double to) {
  if (from <= to) return forward_subpath(path, from, to);
  Path part = forward_subpath(path, to, from);
  reverse_in_place(part);
  return part;
}

Path reversed(const Path& path) {
  Path result = path;
  reverse_in_place(result);
  return result;
}

Path transformed(Path path, const Transform& map) {
  const Transform local = map;  // A copy cannot alias the knots, so it stays in registers.
  for (Knot& knot : path.knots) knot = {local(knot.pre), local(knot.point), local(knot.post)};
  return path;
}

Box bounds(const Cubic& cubic) {
  Box box{cubic.p0, cubic.p0};
  box.include(cubic.p3);
  include_extremes(cubic, box);
  return box;
}

Box bounds(const Path& path) {
  // With all the knots in the box first, few segments can still stick out of it.
  Box box;
  for (const Knot& knot : path.knots) box.include(knot.point);
  for (std::size_t i = 0; i < path.segment_count(); ++i) include_extremes(path.segment(i), box);
  return box;
}

}  // namespace bezpost::geometry
