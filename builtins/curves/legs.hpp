// A path made ready for a pen to follow: cut into legs, each of which has a direction everywhere.
#pragma once

#include <vector>

#include "bezpost/geometry/path.hpp"

namespace bezpost::geometry {

/// A curve without a cusp, between two times. These may be equal, and it has a direction even then.
struct Leg {
  Cubic curve;
  double from = 0, to = 1;
  bool straight = false;
  bool starts_at_cusp = false, ends_at_cusp = false;

  Point point(double time) const { return time == 1 ? curve.p3 : curve.at(time); }

  /// A unit vector.
  Point direction(double time) const;

  /// The curvature, positive to the right.
  double bend(double time) const;

  /// Times from the start to the end, between which the leg turns by only a few degrees.
  std::vector<double> sample_times() const;
};

/// Legs that follow each other. A path that never moves has none, and stays at `start`.
struct Route {
  Point start;
  std::vector<Leg> legs;
  bool cyclic = false;
};

/// Segments and handles that are no longer than `blur` are dropped: their directions mean nothing.
Route route_of(const Path& path, double blur);

Route reversed(Route route);

}  // namespace bezpost::geometry
