// Cubic Bézier segments and the splines made of them.
//
// Time runs along a path as in MetaPost: knot i is at time i. A time outside the path is clamped
// on an open path and wraps around on a cycle.
#pragma once

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "bezpost/geometry/plane.hpp"

namespace bezpost::geometry {

struct Cubic {
  Point p0, p1, p2, p3;

  static constexpr Cubic line(Point from, Point to) {
    const Point third = (to - from) / 3;
    return {from, from + third, to - third, to};
  }

  /// The parts before and after `t`, by de Casteljau's construction.
  constexpr std::pair<Cubic, Cubic> split(double t) const {
    const Point a = lerp(p0, p1, t), b = lerp(p1, p2, t), c = lerp(p2, p3, t);
    const Point ab = lerp(a, b, t), bc = lerp(b, c, t);
    const Point middle = lerp(ab, bc, t);
    return {{p0, a, ab, middle}, {middle, bc, c, p3}};
  }
  constexpr Point at(double t) const { return split(t).first.p3; }

  friend constexpr bool operator==(const Cubic&, const Cubic&) = default;
};

/// A node with the control points before and after it. At the ends of an open path the unused
/// control point equals the node.
struct Knot {
  Point pre, point, post;

  static constexpr Knot corner(Point p) { return {p, p, p}; }

  friend constexpr bool operator==(const Knot&, const Knot&) = default;
};

/// A spline of at least one knot.
struct Path {
  std::vector<Knot> knots;
  bool cyclic = false;

  /// Straight lines through `points`, of which there is at least one.
  static Path polyline(std::span<const Point> points, bool cyclic);

  std::size_t segment_count() const {
    return cyclic || knots.empty() ? knots.size() : knots.size() - 1;
  }
  Cubic segment(std::size_t i) const {
    const Knot& from = knots[i];
    const Knot& to = knots[i + 1 == knots.size() ? 0 : i + 1];
    return {from.point, from.post, to.pre, to.point};
  }

  friend bool operator==(const Path&, const Path&) = default;
};

/// The knot that splitting the path at `time` would make there.
Knot knot_at(const Path& path, double time);

/// The open path between two times. It runs backwards if `from` is the later one.
Path subpath(const Path& path, double from, double to);

Path reversed(const Path& path);
Path transformed(Path path, const Transform& map);

/// The smallest box around the curve itself, not its control points.
Box bounds(const Cubic& cubic);
Box bounds(const Path& path);

}  // namespace bezpost::geometry
