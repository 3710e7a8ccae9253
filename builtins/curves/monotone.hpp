// Arcs along which neither x nor y turns back. Such an arc has no loop and no inner cusp, lies in
// the box of its ends, and meets a horizontal line, or a diagonal across it, once.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "bezpost/geometry/path.hpp"

namespace bezpost::geometry {

struct Arc {
  Cubic curve;
  double from, to;  ///< Its times on the path.

  double path_time(double t) const { return t == 1 ? to : from + t * (to - from); }
};

/// Cuts the segment that starts at `time`. A segment that is only a point adds nothing.
void append_arcs(const Cubic& segment, double time, std::vector<Arc>& arcs);

/// At least one arc, which is a point if the whole path is.
std::vector<Arc> monotone_arcs(const Path& path);

inline Box end_box(const Cubic& arc) {
  Box box{arc.p0, arc.p0};
  box.include(arc.p3);
  return box;
}

constexpr Cubic backwards(const Cubic& c) { return {c.p3, c.p2, c.p1, c.p0}; }

/// Moves the ends of a curve a little. Their handles go with them, so its tangents stay.
constexpr Cubic with_ends(const Cubic& c, Point from, Point to) {
  return {from, c.p1 == c.p0 ? from : c.p1 + (from - c.p0), c.p2 == c.p3 ? to : c.p2 + (to - c.p3),
          to};
}

constexpr Cubic part(const Cubic& c, double from, double to) {
  const Cubic head = to < 1 ? c.split(to).first : c;
  return from > 0 ? head.split(from < to ? from / to : 1).second : head;
}

constexpr Point velocity(const Cubic& c, double t) {
  const Point a = c.p1 - c.p0, b = c.p2 - c.p1, d = c.p3 - c.p2;
  return 3 * lerp(lerp(a, b, t), lerp(b, d, t), t);
}

constexpr Point acceleration(const Cubic& c, double t) {
  const Point a = c.p1 - c.p0, b = c.p2 - c.p1, d = c.p3 - c.p2;
  return 6 * lerp(b - a, d - b, t);
}

/// One coordinate of a cubic in powers of t, less its value at the start.
struct Powers {
  double cubic, square, linear;

  constexpr Powers(const Cubic& c, double Point::*axis)
      : cubic(c.p3.*axis - c.p0.*axis - 3 * (c.p2.*axis - c.p1.*axis)),
        square(3 * ((c.p2.*axis - c.p1.*axis) - (c.p1.*axis - c.p0.*axis))),
        linear(3 * (c.p1.*axis - c.p0.*axis)) {}

  constexpr double at(double t) const { return ((cubic * t + square) * t + linear) * t; }
  constexpr double slope(double t) const { return (3 * cubic * t + 2 * square) * t + linear; }
};

/// When a coordinate that rises along the arc reaches `value`; 0 or 1 if it never does.
double time_at(const Cubic& arc, double Point::*axis, double value,
               std::optional<double> guess = std::nullopt);

/// Coordinates along (x) and across (y) the diagonal that an arc follows. In them it is the graph
/// of a function whose slope stays between -1 and 1.
class DiagonalFrame {
 public:
  explicit DiagonalFrame(const Cubic& arc)
      : origin_(arc.p0), along_{arc.p3.x < arc.p0.x ? -1. : 1., arc.p3.y < arc.p0.y ? -1. : 1.} {}

  Point operator()(Point p) const { return {dot(along_, p - origin_), cross(along_, p - origin_)}; }
  Cubic operator()(const Cubic& c) const {
    return {(*this)(c.p0), (*this)(c.p1), (*this)(c.p2), (*this)(c.p3)};
  }

 private:
  Point origin_, along_;
};

/// When the arc passes within about `tolerance` of the point, if it does. Its ends come first.
std::optional<double> time_near(const Cubic& arc, Point point, double tolerance);

/// Whether any segment, monotone or not, does so.
bool passes_near(const Cubic& segment, Point point, double tolerance);

}  // namespace bezpost::geometry
