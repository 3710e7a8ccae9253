// An overlay as scanlines see it: monotone edges in the order of their bottoms.
#pragma once

#include <limits>
#include <vector>

#include "regions/overlay.hpp"

namespace bezpost::geometry {

/// A monotone arc that is not level, turned to run upwards.
struct Edge {
  Cubic curve;
  Windings step;  ///< What passing it from left to right adds.

  double bottom() const { return curve.p0.y; }
  double top() const { return curve.p3.y; }
};

struct EdgeTable {
  /// Segments that lie wholly below `low` or above `high` are left out.
  explicit EdgeTable(const Overlay& overlay, double low = -std::numeric_limits<double>::infinity(),
                     double high = std::numeric_limits<double>::infinity());

  Box bounds() const;

  std::vector<Edge> edges;
  Rule covers;
};

}  // namespace bezpost::geometry
