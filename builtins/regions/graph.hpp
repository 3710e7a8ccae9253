// A monotone arc seen along its diagonal, where it is the graph of a function with a slope between
// -1 and 1. There the gap between two arcs is well conditioned, whether they are level or upright.
#pragma once

#include <algorithm>
#include <array>
#include <limits>
#include <utility>

#include "curves/checks.hpp"
#include "curves/monotone.hpp"

namespace bezpost::geometry {

struct Interval {
  double low = std::numeric_limits<double>::infinity(), high = -low;

  void include(double value) {
    low = std::min(low, value);
    high = std::max(high, value);
  }
  bool meets(const Interval& other) const { return low <= other.high && other.low <= high; }
};

/// A piece of an arc in a diagonal frame, running towards greater x.
struct Graph {
  Cubic curve;
  double from = 0, to = 1;  ///< Its times on the whole arc.

  double arc_time(double t) const { return t == 1 ? to : from + t * (to - from); }
  double time_over(double x) const { return time_at(curve, &Point::x, x); }
  double height_of(Point p) const { return p.y - curve.at(time_over(p.x)).y; }

  Graph over(double left, double right) const {
    const double first = time_over(left), last = time_over(right);
    return {part(curve, first, last), arc_time(first), arc_time(last)};
  }

  std::pair<Graph, Graph> cut_at(double x) const {
    const double t = time_over(x);
    const auto [head, tail] = curve.split(t);
    return {{head, from, arc_time(t)}, {tail, arc_time(t), to}};
  }

  /// Bounds the slope. Legs of the control polygon that are shorter than `noise` have none.
  Interval slopes(double noise) const {
    Interval slopes;
    for (const Point leg : {curve.p1 - curve.p0, curve.p2 - curve.p1, curve.p3 - curve.p2}) {
      if (magnitude(leg) > noise) {
        if (leg.x <= 0) {
          return {-1, 1};
        }
        slopes.include(std::clamp(leg.y / leg.x, -1.0, 1.0));
      }
    }
    return slopes.low <= slopes.high ? slopes : Interval{-1, 1};
  }
};

/// Bounds how far `a` is above `b`, given the slopes of `b`. At equal times `a` is `b` plus a
/// difference, which a slope of `b` turns into a gap.
struct GapBounds {
  GapBounds(const Cubic& a, const Cubic& b, const Interval& slopes) {
    const std::array differences{a.p0 - b.p0, a.p1 - b.p1, a.p2 - b.p2, a.p3 - b.p3};
    for (std::size_t i = 0; i < differences.size(); ++i) {
      const double one = differences[i].y - slopes.low * differences[i].x;
      const double other = differences[i].y - slopes.high * differences[i].x;
      controls[i] = {std::min(one, other), std::max(one, other)};
      whole = {std::min(whole.low, controls[i].low), std::max(whole.high, controls[i].high)};
    }
  }

  std::array<Interval, 4> controls;  ///< The gap is between the cubics with these control values.
  Interval whole;
};

}  // namespace bezpost::geometry
