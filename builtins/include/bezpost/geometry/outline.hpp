// The regions that pens paint, and regions grown or shrunk.
//
// The results are regions as region.hpp describes them. Their curves stay within `tolerance` of the
// true ones, and holes or specks that are thinner than that are left out. A tolerance below 1e-11
// of the largest coordinate is raised to it.
//
// All throw std::invalid_argument for a tolerance that is not positive, and for a coordinate or a
// width that is not a number or is beyond 1e100.
#pragma once

#include <vector>

#include "bezpost/geometry/pen.hpp"
#include "bezpost/geometry/region.hpp"

namespace bezpost::geometry {

inline constexpr double default_outline_tolerance = 0.001;

/// What drawing the paths, open or closed, with `pen` paints. A polygonal pen paints its
/// `envelope`, and a pen of no size paints nothing.
Region outline(Contours paths, const Pen& pen, const StrokeStyle& style = {},
               double tolerance = default_outline_tolerance);

/// The stretches of a line that are drawn, by distance from its start. They are in order, and
/// repeat in both directions with `period`. One of no length is a dot, if the caps are not butt.
struct Dashes {
  std::vector<Span> drawn;
  double period = 0;
};

/// The same for a dashed line. As in PostScript, an elliptical pen distorts the dashes: lengths
/// are true along its major axis. A polygonal pen, as in MetaPost, ignores them, and so does any
/// pen if the period is not positive.
Region dashed_outline(Contours paths, const Pen& pen, const StrokeStyle& style,
                      const Dashes& dashes, double tolerance = default_outline_tolerance);

/// All points within `distance` of the region. For a negative one, all points of the region that
/// are at least so far from its boundary.
Region offset(Contours region, double distance, double tolerance = default_outline_tolerance);

}  // namespace bezpost::geometry
