// Two sets of contours laid over each other, and a rule that says which points they cover. Every
// Boolean operation, painted area and scanline fill is a question about such an overlay.
#pragma once

#include <functional>

#include "bezpost/geometry/region.hpp"

namespace bezpost::geometry {

/// How often each of the two sets winds about a point.
struct Windings {
  int first = 0, second = 0;

  friend constexpr Windings operator+(Windings a, Windings b) {
    return {a.first + b.first, a.second + b.second};
  }
  friend constexpr Windings operator-(Windings a) { return {-a.first, -a.second}; }
};

/// Whether a point with these windings is covered. It is false where both are 0.
using Rule = std::function<bool(Windings)>;

struct Overlay {
  Contours first, second;
  Rule covers;
};

/// What filling the contours paints.
Overlay painted_by(Contours contours, FillRule rule);

inline bool in_just_one(Windings w) { return (w.first != 0) != (w.second != 0); }
inline bool in_just_first(Windings w) { return w.first != 0 && w.second == 0; }

/// The boundary of what is covered, in the form that region.hpp promises.
Region region_of(const Overlay& overlay);

/// The region that `curve_distance` measures: the points that just one of these two paints.
struct Between {
  Between(Contours a, Contours b);

  Region first, second;
};

}  // namespace bezpost::geometry
