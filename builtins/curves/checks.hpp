// What the exact algorithms ask of their arguments, and what they take for rounding.
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <span>
#include <stdexcept>

#include "bezpost/geometry/path.hpp"

namespace bezpost::geometry {

inline constexpr double epsilon = std::numeric_limits<double>::epsilon();

inline double magnitude(Point p) { return std::max(std::abs(p.x), std::abs(p.y)); }
inline double magnitude(const Box& box) {
  return std::max(magnitude(box.low), magnitude(box.high));
}

/// Three coordinates can be multiplied without overflow.
inline constexpr double largest_coordinate = 1e100;

inline void require_in_range(Point p) {
  const bool in_range = std::abs(p.x) <= largest_coordinate && std::abs(p.y) <= largest_coordinate;
  if (!in_range) [[unlikely]] {
    throw std::invalid_argument("a coordinate is not a number or is beyond 1e100");
  }
}

inline void require_in_range(const Path& path) {
  if (path.knots.empty()) {
    throw std::invalid_argument("the path has no knots");
  }
  // One sum without branches clears nearly every path.
  const auto size = [](Point p) { return Point{std::abs(p.x), std::abs(p.y)}; };
  Point sum{0, 0};
  for (const Knot& knot : path.knots) {
    sum = sum + (size(knot.pre) + size(knot.point) + size(knot.post));
  }
  if (sum.x + sum.y <= largest_coordinate) {
    return;
  }
  for (const Knot& knot : path.knots) {
    require_in_range(knot.pre);
    require_in_range(knot.point);
    require_in_range(knot.post);
  }
}

inline void require_cyclic(bool cyclic) {
  if (!cyclic) {
    throw std::invalid_argument("the path is not a cycle");
  }
}

inline void require_cycle(const Path& path) {
  require_in_range(path);
  require_cyclic(path.cyclic);
}

inline Box control_box(const Cubic& c) {
  Box box{c.p0, c.p0};
  box.include(c.p1);
  box.include(c.p2);
  box.include(c.p3);
  return box;
}

inline Box control_box(const Path& path) {
  Box box;
  for (const Knot& knot : path.knots) {
    box.include(knot.pre);
    box.include(knot.point);
    box.include(knot.post);
  }
  return box;
}

inline Box control_box(std::span<const Path> paths) {
  Box box;
  for (const Path& path : paths) {
    box.include(control_box(path));
  }
  return box;
}

/// The power of two that brings `size` between 1 and 2. Multiplying by it rounds nothing.
inline double unit_scale(double size) {
  return size > 0 ? std::ldexp(1.0, std::min(-std::ilogb(size), 1000)) : 1;
}

/// Points of a figure in `box` that are this close are one point: a few transforms or subdivisions
/// could have parted them.
inline double rounding_distance(const Box& box) {
  return 64 * epsilon * magnitude(box) + std::numeric_limits<double>::min();
}

inline Box grown(const Box& box, double by) {
  return {box.low - Point{by, by}, box.high + Point{by, by}};
}

inline bool overlap(const Box& a, const Box& b) {
  return a.low.x <= b.high.x && b.low.x <= a.high.x && a.low.y <= b.high.y && b.low.y <= a.high.y;
}

}  // namespace bezpost::geometry
