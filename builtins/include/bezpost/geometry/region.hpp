// Regions: any number of cycles, painted together by the nonzero rule.
//
// The operations take contours that may cross, overlap and run either way. A result's contours
// never cross, and run counterclockwise outside and clockwise round holes, so their signed area is
// the region's area. They are ordered by their lowest points, so a hole comes after the contour
// round it. Every segment of a result is a part of a segment that was given.
//
// Curves that are within about 1e-13 of each other, times the largest coordinate, are one curve.
// Everything here throws std::invalid_argument for an open contour, unless it says otherwise, and
// for a coordinate that is not a number or is beyond 1e100.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "bezpost/geometry/area.hpp"
#include "bezpost/geometry/path.hpp"
#include "bezpost/geometry/scanline.hpp"

namespace bezpost::geometry {

using Region = std::vector<Path>;

/// A view of a region or of a single path, for passing either as an argument.
struct Contours : std::span<const Path> {
  Contours() = default;
  Contours(std::span<const Path> contours) : span(contours) {}
  Contours(const Region& region) : span(region) {}
  Contours(const Path& path) : span(&path, 1) {}
};

Region union_of(Contours a, Contours b);
Region intersection_of(Contours a, Contours b);
Region difference_of(Contours a, Contours b);
Region xor_of(Contours a, Contours b);

/// The union of any number of regions.
Region merged(std::span<const Contours> regions);

/// What filling the contours paints, with their overlaps removed.
Region filled_region(Contours contours, FillRule rule = FillRule::nonzero);

/// Where the contours wind exactly `winding` times. Throws std::invalid_argument if that is 0.
Region winding_region(Contours contours, int winding);

// What the other headers offer for one cycle, for a region. The first four take open paths too.

Region reversed(Contours region);
Region transformed(Contours region, const Transform& map);
Box bounds(Contours region);
double signed_area(Contours region);

double filled_area(Contours region, FillRule rule = FillRule::nonzero);
std::optional<Point> centroid(Contours region, FillRule rule = FillRule::nonzero);

/// An open path is closed by a straight line when it is compared with a region.
double curve_distance(Contours a, Contours b);

std::optional<int> winding_number(Point point, Contours region);
bool inside(Point point, Contours region);

/// `inner` may be one open path. A cycle that goes round a hole is not inside.
bool inside(Contours inner, Contours region);

std::vector<Span> spans(Contours region, double y, FillRule rule = FillRule::nonzero);
Bitmap rasterize(Contours region, const PixelGrid& grid, FillRule rule = FillRule::nonzero);
double pixel_area(Contours region, const PixelGrid& grid, FillRule rule = FillRule::nonzero);
double pixel_distance(Contours a, Contours b, const PixelGrid& grid);
bool pixel_inside(Contours inner, Contours outer, const PixelGrid& grid);

}  // namespace bezpost::geometry
