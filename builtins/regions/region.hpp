// A region of the plane, as the edges of one or two cycles and a rule on their winding numbers.
#pragma once

#include <cstdint>
#include <vector>

#include "bezpost/geometry/area.hpp"
#include "bezpost/geometry/path.hpp"

namespace bezpost::geometry {

/// The winding numbers of the two cycles.
struct Windings {
  int first = 0, second = 0;

  friend constexpr Windings operator+(Windings a, Windings b) {
    return {a.first + b.first, a.second + b.second};
  }
};

/// A monotone arc, turned to run upwards.
struct Edge {
  Cubic curve;
  Windings step;  ///< What passing it from left to right adds.

  double bottom() const { return curve.p0.y; }
  double top() const { return curve.p3.y; }
};

class Region {
 public:
  enum class Rule : std::uint8_t { nonzero, even_odd, just_one, just_first };

  /// What filling the cycle paints.
  Region(const Path& cycle, FillRule rule);
  /// The same, true only on the line at `y`.
  Region(const Path& cycle, FillRule rule, double y);
  Region(const Path& first, const Path& second, Rule rule);

  /// What `curve_distance` measures.
  static Region between(const Path& a, const Path& b);

  /// In the order of their bottoms. None is level.
  const std::vector<Edge>& edges() const { return edges_; }
  Box bounds() const;

  bool covers(Windings w) const {
    switch (rule_) {
      case Rule::nonzero: return w.first != 0;
      case Rule::even_odd: return w.first % 2 != 0;
      case Rule::just_one: return (w.first != 0) != (w.second != 0);
      case Rule::just_first: return w.first != 0 && w.second == 0;
    }
    return false;
  }

 private:
  void add(const Path& cycle, Windings downwards, double low, double high);

  std::vector<Edge> edges_;
  Rule rule_;
};

/// The region's boundary but for its level parts, in pieces that have the region on their left.
std::vector<Cubic> boundary_of(const Region& region);

}  // namespace bezpost::geometry
