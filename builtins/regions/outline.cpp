// Strokes and offsets as regions.
//
// The plane is first mapped so that the pen is round. There the stroker lays contours along the
// path, which may cross themselves and each other, but wind positively round every point that the
// pen covers and round no other. One sweep then finds the boundary of what they cover, so no case
// of a loop or a cusp needs to be recognised. Only the sides of curves are approximated, to within
// the tolerance, and a contour that is thinner than that error is dropped as an effect of it.
#include "bezpost/geometry/outline.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "bezpost/geometry/winding.hpp"
#include "curves/axes.hpp"
#include "curves/checkpoint.hpp"
#include "curves/checks.hpp"
#include "curves/dashes.hpp"
#include "curves/stroker.hpp"
#include "regions/overlay.hpp"

namespace bezpost::geometry {
namespace {

void require_tolerance(double tolerance) {
  if (!(tolerance > 0)) {
    throw std::invalid_argument("the tolerance is not a positive number");
  }
}

/// The coordinates in which an elliptical pen is round, with a radius between 1 and 2.
class PenSpace {
 public:
  PenSpace(const Transform& ellipse, Contours paths, double tolerance) {
    require_tolerance(tolerance);
    const auto [tx, ty, xx, xy, yx, yy] = ellipse;
    for (const Point numbers : {Point{tx, ty}, {xx, xy}, {yx, yy}}) {
      require_in_range(numbers);
    }
    const auto [major, minor] = axes_of(ellipse);
    scale = unit_scale(major / 2);
    radius = scale * major / 2;
    into_ = Transform::scale(scale, scale);
    out_of_ = Transform::scale(1 / scale, 1 / scale);
    if (major - minor > 8 * epsilon * major) {
      // A flat pen is given a little width, so that it can be made round.
      const double flatness =
          std::max(minor / major, std::clamp(tolerance / major / 4, 1e-6, 1e-4));
      const auto [c, s] = major_direction(ellipse);
      into_ = into_.then({0, 0, c, s, -s / flatness, c / flatness});
      out_of_ = out_of_.then({0, 0, c, -s * flatness, s, c * flatness});
    }
    out_of_ = out_of_.then(Transform::shift({tx, ty}));

    double size = radius;
    for (const Path& path : paths) {
      require_in_range(path);
      size = std::max(size, magnitude(control_box(transformed(path, into_))));
    }
    blur_ = 256 * epsilon * size;
    error = std::min(std::max(tolerance * scale, 1e-11 * size), radius / 64);
  }

  /// Whether the pen is too fine to tell its two sides apart.
  bool is_negligible() const { return !(radius > 64 * blur_); }

  Route route_along(const Path& path) const { return route_of(transformed(path, into_), blur_); }

  /// What the stroke and a region of the figure cover, in the figure's coordinates. Curves that
  /// should touch or coincide may cross once they are approximated, and the slivers between them
  /// are left out.
  Region region(Contours stroke, Contours other, const Rule& covers) const {
    Region region = region_of({stroke, transformed(other, into_), covers});
    std::erase_if(region, [&](const Path& contour) {
      double perimeter = 0;
      for (std::size_t i = 0; i < contour.segment_count(); ++i) {
        perimeter += mock_arc_length(contour.segment(i));
      }
      return 2 * std::abs(signed_area(contour)) < error * perimeter;
    });
    return transformed(region, out_of_);
  }

  double scale;  ///< Of lengths along the pen's major axis.
  double radius;
  double error;  ///< The tolerance here.

 private:
  Transform into_, out_of_;
  double blur_;
};

Region polygonal_outline(Contours paths, const Pen& pen, const StrokeStyle& style) {
  Region envelopes;
  for (const Path& path : paths) {
    require_in_range(path);
    // MetaPost cuts a cycle open, and hides the cut under round caps.
    const Path open = subpath(path, 0, static_cast<double>(path.segment_count()));
    push_checked(envelopes, envelope(pen, open,
                                     {path.cyclic ? LineCap::round : style.cap, style.join,
                                      style.miter_limit}));
  }
  return filled_region(envelopes);
}

}  // namespace

Region outline(Contours paths, const Pen& pen, const StrokeStyle& style, double tolerance) {
  return dashed_outline(paths, pen, style, {}, tolerance);
}

Region dashed_outline(Contours paths, const Pen& pen, const StrokeStyle& style,
                      const Dashes& dashes, double tolerance) {
  if (!pen.elliptical()) {
    require_tolerance(tolerance);
    return polygonal_outline(paths, pen, style);
  }
  const PenSpace space(pen.ellipse, paths, tolerance);
  if (space.is_negligible()) {
    return {};
  }
  require_in_range(Point{dashes.period, 0});
  std::vector<Span> drawn;
  for (const auto [from, to] : dashes.drawn) {
    require_in_range(Point{from, to});
    // Whole periods are taken off, so that counting the repeats starts near 0.
    const double start = dashes.drawn.front().from;
    const double shift = dashes.period > 0 ? start - std::fmod(start, dashes.period) : 0;
    drawn.push_back({(from - shift) * space.scale, (to - shift) * space.scale});
  }

  Stroker stroker(space.radius, style, space.error);
  for (const Path& path : paths) {
    const Route route = space.route_along(path);
    if (drawn.empty() || dashes.period <= 0) {
      stroker.add_stroke(route);
    } else {
      for_each_dash(route, drawn, dashes.period * space.scale,
                    [&](const Route& dash) { stroker.add_stroke(dash); });
    }
  }
  return space.region(stroker.contours, {}, [](Windings w) { return w.first > 0; });
}

// A stroke along the boundary is added to the region or taken from it. One side of the stroke would
// do, but at a tip whose two edges are tangent, rounding decides which side is which.
Region offset(Contours region, double distance, double tolerance) {
  Region boundary = filled_region(region);
  const PenSpace space(Transform::scale(2 * distance, 2 * distance), boundary, tolerance);
  if (space.is_negligible()) {
    return boundary;
  }
  Stroker stroker(space.radius, {}, space.error);
  for (const Path& contour : boundary) {
    stroker.add_stroke(space.route_along(contour));
  }
  return space.region(stroker.contours, boundary, [distance](Windings w) {
    return distance > 0 ? w.first > 0 || w.second != 0 : w.first <= 0 && w.second != 0;
  });
}

}  // namespace bezpost::geometry
