// The regions that pens paint, and regions grown or shrunk.
//
// The results are regions as region.hpp describes them. Their curves stay within `tolerance` of the
// true ones, and holes or specks that are thinner than that are left out. A tolerance below 1e-11
// of the largest coordinate is raised to it.
//
// All throw std::invalid_argument for a tolerance that is not positive, and for a coordinate or a
// distance that is not a number or is beyond 1e100.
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

/// A dash pattern as PostScript gives it.
struct Dashes {
  std::vector<double> lengths;  ///< On, off, on and so on. None makes a solid line.
  double phase = 0;             ///< How far into the pattern each path starts.
};

/// The same for a dashed line. The lengths are in widths of the pen, and are measured where the
/// pen is round. As in MetaPost, a polygonal pen ignores them.
Region dashed_outline(Contours paths, const Pen& pen, const StrokeStyle& style,
                      const Dashes& dashes, double tolerance = default_outline_tolerance);

/// All points within `distance` of the region. For a negative one, all points of the region that
/// are at least so far from its boundary.
Region offset(Contours region, double distance, double tolerance = default_outline_tolerance);

}  // namespace bezpost::geometry
