// Cuts a very long stroke into runs, so that drawing can stop between them, and can skip those that
// are off the page.
#pragma once

#include <cstddef>
#include <functional>

#include "output/ink.hpp"

namespace bezpost {

struct DashRun {
  Contours contours;
  double phase;
  std::size_t dashes;  ///< Roughly.
};

/// The cuts fall in gaps, where they do not show. Up to a few thousand dashes are one run. A
/// pattern whose period is below `finest` is counted as if it were that coarse, since it is drawn
/// so.
void for_each_dash_run(Contours contours, const Nib& nib, const Dashing& dashing, double finest,
                       const std::function<void(const DashRun&)>& visit);

/// Whether a solid stroke is worth cutting for a bitmap. The time to scan it grows with the number
/// of places where it crosses itself.
bool is_long_stroke(const Graphic& graphic);

/// Neighbouring runs share a segment, so that every join is drawn. Each is to be drawn with the cap
/// that `visit` is given.
void for_each_solid_run(Contours contours, geometry::LineCap cap,
                        const std::function<void(Contours, geometry::LineCap)>& visit);

}  // namespace bezpost
