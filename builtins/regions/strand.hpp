// A monotone arc as the sweep sees it, and the two questions that the sweep asks: on which side of
// a strand is a point, and where do two neighbours change places?
//
// The figure has been scaled so that its largest coordinate is between 1 and 2. No answer compares
// x at equal heights, which means little where a curve is nearly level. Distances are measured
// across the strand's diagonal instead.
#pragma once

#include <optional>

#include "bezpost/geometry/measure.hpp"
#include "curves/checks.hpp"
#include "curves/monotone.hpp"

namespace bezpost::geometry {

/// Strands that are no further apart than this have no order.
inline constexpr double order_blur = 64 * epsilon;

/// A vertex takes in all strands that pass this close, so also those that it has no order with.
inline constexpr double vertex_reach = 4 * order_blur;

/// The order in which the sweep meets points: upwards, and from left to right at one height.
constexpr bool swept_before(Point a, Point b) { return a.y < b.y || (a.y == b.y && a.x < b.x); }

/// The part of a monotone arc that the sweep has yet to pass. It runs in the order of the sweep.
struct Strand {
  Cubic curve;
  double lean;  ///< -1 if it runs to the left, and otherwise 1.

  /// Whether nothing is left of it but its end.
  bool is_stub() const { return magnitude(curve.p3 - curve.p0) <= vertex_reach; }

  /// A measure of the direction in which it starts, from -1 for left to 1 for right. A stub has 0.
  double heading() const;

  /// Whether it runs nearly level to the left at a time.
  bool runs_against_sweep(double time) const {
    const Point heading = velocity(curve, time);
    return lean < 0 && 4 * heading.y <= std::abs(heading.x);
  }
};

struct Abreast {
  double offset;  ///< How far the point is to the right of the strand.
  double time;    ///< When the strand passes it, or the time of the end that is nearer in x.

  bool within_reach() const { return std::abs(offset) <= vertex_reach; }
};

/// Places a point whose height the strand spans.
Abreast locate(const Strand& strand, Point point);

/// What is left of a strand after a vertex that it passes at `time`.
Strand rest_of(const Strand& strand, double time, Point point);

/// Whether two strands with the same ends are one curve.
bool coincide(const Strand& a, const Strand& b);

/// The times at which `left` first crosses to the right of `right`, if it ever gets there by more
/// than `order_blur`. For strands with one start, times of exactly 0 say that they leave it in the
/// wrong order, and then the same question about `right` and `left` never gives that answer.
std::optional<TimePair> first_crossing(const Strand& left, const Strand& right);

}  // namespace bezpost::geometry
