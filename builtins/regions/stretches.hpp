// The stretches that two paths share, from single points to long runs.
//
// Places on a path are compared by stations, which measure distance along it, rather than by times:
// a path may stand still for a whole segment.
#pragma once

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "curves/checkpoint.hpp"
#include "curves/monotone.hpp"

namespace bezpost::geometry {

/// A place on one path.
struct Stop {
  double time, station;
  bool anchor;  ///< A knot or a cusp: the only places where a path can leave another's course.

  bool knot() const { return time == std::floor(time); }
};

/// A path as arcs, with the station at which each begins.
class Track {
 public:
  explicit Track(const Path& whole) : path(whole), arcs(monotone_arcs(whole)) {
    for (const Arc& arc : arcs) {
      push_checked(stations_, stations_.back() + travel(arc.curve.p3 - arc.curve.p0));
    }
  }

  double length() const { return stations_.back(); }

  Stop stop(std::size_t arc, double t) const {
    const Cubic& curve = arcs[arc].curve;
    const double station =
        t == 1 ? stations_[arc + 1] : stations_[arc] + travel(curve.at(t) - curve.p0);
    const double time = arcs[arc].path_time(t);
    const bool halts = travel(velocity(curve, t)) <= 1e-6 * travel(curve.p3 - curve.p0);
    return {time, station, (t == 0 || t == 1) && (halts || time == std::floor(time))};
  }

  /// Whether two ranges of stations come within `reach` of each other.
  bool adjoin(std::pair<double, double> a, std::pair<double, double> b, double reach) const {
    const double apart = std::max(a.first - b.second, b.first - a.second);
    const double extent = std::max(a.second - b.first, b.second - a.first);
    return apart <= reach || (path.cyclic && length() - extent <= reach);
  }

  /// The end of a cycle is its start.
  double wrapped_time(const Stop& stop) const {
    return path.cyclic && stop.station == length() && stop.anchor ? 0 : stop.time;
  }

  const Path& path;
  const std::vector<Arc> arcs;

 private:
  static double travel(Point step) { return std::abs(step.x) + std::abs(step.y); }

  std::vector<double> stations_{0};
};

/// A place where the paths meet, on each of them.
struct Hit {
  Stop a, b;

  bool anchored() const { return a.anchor || b.anchor; }

  /// Higher for a place that is known exactly.
  int rank() const { return int{a.knot()} + int{b.knot()} + int{a.anchor} + int{b.anchor}; }
};

/// A contact between the paths. `from` is not after `to` on the first of them.
struct Stretch {
  Hit from, to;
  bool is_run = false;  ///< It goes on through several arcs.

  std::pair<double, double> on_a() const { return {from.a.station, to.a.station}; }
  std::pair<double, double> on_b() const { return std::minmax(from.b.station, to.b.station); }

  /// The station on the second path where the first is at `station`, or as near to it as it gets.
  double abreast_of(double station) const {
    const double span = to.a.station - from.a.station;
    const double share = span > 0 ? std::clamp((station - from.a.station) / span, 0.0, 1.0) : 0;
    return from.b.station + share * (to.b.station - from.b.station);
  }
};

/// In no order. One meeting of the paths may give several, which adjoin on both. Giving one track
/// twice asks where it meets itself.
std::vector<Stretch> shared_stretches(const Track& a, const Track& b, double tolerance);

}  // namespace bezpost::geometry
