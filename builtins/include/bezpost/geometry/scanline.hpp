// Vos's scanline fill, and Metafont's bitmap ways to area, distance and embedding on top of it.
//
// All throw std::invalid_argument for an open path given as a `cycle`, for a coordinate that is
// not a number or is beyond 1e100, and for a pixel size that is not positive.
#pragma once

#include <cstddef>
#include <vector>

#include "bezpost/geometry/area.hpp"
#include "bezpost/geometry/path.hpp"

namespace bezpost::geometry {

struct Span {
  double from, to;

  friend constexpr bool operator==(Span, Span) = default;
};

/// The painted intervals of the horizontal line at `y`, from left to right. The region's horizontal
/// edges count; single points do not.
std::vector<Span> spans(const Path& cycle, double y, FillRule rule = FillRule::nonzero);

/// Square pixels with a corner at the origin. Coverage is exact in x and sampled 16 times in y.
struct PixelGrid {
  double pixel_size = 1;
  /// A job with more pixels to store, or more crossings of scanlines to find, throws
  /// std::length_error before it starts.
  std::size_t limit = std::size_t{1} << 24;
};

struct Bitmap {
  Point corner{};  ///< The lower left one.
  double pixel_size = 1;
  std::size_t width = 0, height = 0;
  std::vector<float> coverage;  ///< From 0 to 1, row by row from the bottom.

  float at(std::size_t column, std::size_t row) const { return coverage[row * width + column]; }
};

/// How much of each pixel in the cycle's bounding box is painted.
Bitmap rasterize(const Path& cycle, const PixelGrid& grid, FillRule rule = FillRule::nonzero);

/// The summed coverage, in units of area. It tends to `filled_area` as the pixels shrink.
double pixel_area(const Path& cycle, const PixelGrid& grid, FillRule rule = FillRule::nonzero);

/// The summed coverage of the region that `curve_distance` measures.
double pixel_distance(const Path& a, const Path& b, const PixelGrid& grid);

/// Whether filling one cycle and unfilling the other leaves nothing wider than 1/16 of a pixel.
bool pixel_inside(const Path& inner_cycle, const Path& outer_cycle, const PixelGrid& grid);

}  // namespace bezpost::geometry
