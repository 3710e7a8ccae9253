// Areas and centroids, by Green's theorem: an integral over a region is one round its boundary,
// and along a cubic that is a polynomial in the control points. So nothing is approximated.
//
// A signed area counts each point as often as the path winds round it, and needs only that sum. A
// filled area counts it once, so the sweep first finds the boundary of what is painted. Either way
// coordinates are taken from the figure's own first knot, since far from the origin the terms of
// the sum would cancel, and leave mostly rounding.
#include "bezpost/geometry/area.hpp"

#include "curves/checks.hpp"
#include "curves/monotone.hpp"
#include "curves/quadrature.hpp"
#include "regions/overlay.hpp"

namespace bezpost::geometry {
namespace {

/// Twenty times the integral of (y - `level`) dx, with the roles of the axes given.
template <double Point::*X, double Point::*Y>
double twenty_integrals(const Cubic& c, double level) {
  const double y0 = c.p0.*Y - level, y1 = c.p1.*Y - level;
  const double y2 = c.p2.*Y - level, y3 = c.p3.*Y - level;
  return (c.p1.*X - c.p0.*X) * (10 * y0 + 6 * y1 + 3 * y2 + y3) +
         (c.p2.*X - c.p1.*X) * (4 * (y0 + y3) + 6 * (y1 + y2)) +
         (c.p3.*X - c.p2.*X) * (y0 + 3 * y1 + 6 * y2 + 10 * y3);
}

template <double Point::*X, double Point::*Y>
double integral(const Cubic& c) {
  return twenty_integrals<X, Y>(c, c.p0.*Y) / 20 + c.p0.*Y * (c.p3.*X - c.p0.*X);
}

template <double Point::*X, double Point::*Y>
double integral(const Path& path) {
  if (path.knots.empty()) {
    return 0;
  }
  const Point start = path.knots.front().point;
  const Point end = path.cyclic ? start : path.knots.back().point;
  double sum = 0;
  for (std::size_t i = 0, count = path.segment_count(); i < count; ++i) {
    sum += twenty_integrals<X, Y>(path.segment(i), start.*Y);
  }
  return sum / 20 + start.*Y * (end.*X - start.*X);
}

/// The first knot of a figure, from which it is measured.
Point start_of(Contours contours) {
  for (const Path& contour : contours) {
    require_in_range(contour);
  }
  return contours.empty() ? Point{0, 0} : contours.front().knots.front().point;
}

Region seen_from(Point origin, Contours contours) {
  return transformed(contours, Transform::shift(-origin));
}

/// What an overlay near the origin covers, stretched to be about 1 wide and 1 high. The sweep then
/// keeps a figure that is ever so much longer than it is wide.
struct StretchedRegion {
  StretchedRegion(Region first, Region second, const Rule& covers) {
    Box box{{0, 0}, {0, 0}};
    box.include(control_box(first));
    box.include(control_box(second));
    stretch = {unit_scale(box.width()), unit_scale(box.height())};
    for (Region* contours : {&first, &second}) {
      for (Path& contour : *contours) {
        contour = transformed(std::move(contour), Transform::scale(stretch.x, stretch.y));
      }
    }
    region = region_of({first, second, covers});
  }

  double true_area() const { return signed_area(region) / stretch.x / stretch.y; }

  Point stretch{};
  Region region;
};

/// The integrals of x and of y over the region: of x²/2 dy and of x y dy round it. They have degree
/// eight, for which Gauss's rule of five points is exact.
Point moments_within(const Path& contour) {
  Point sum{0, 0};
  for (std::size_t i = 0; i < contour.segment_count(); ++i) {
    const Cubic piece = contour.segment(i);
    for (const auto [time, weight] : gauss_rule) {
      const Point p = piece.at(time);
      sum = sum + weight * velocity(piece, time).y * p.x * Point{p.x / 2, p.y};
    }
  }
  return sum;
}

}  // namespace

double area_under(const Cubic& arc) { return integral<&Point::x, &Point::y>(arc); }
double area_under(const Path& path) { return integral<&Point::x, &Point::y>(path); }
double area_beside(const Cubic& arc) { return 0 - integral<&Point::y, &Point::x>(arc); }
double area_beside(const Path& path) { return 0 - integral<&Point::y, &Point::x>(path); }

// A curve sweeps the triangle under its chord, and what lies between it and the chord.

double swept_area(Point from, Point to) { return cross(from, to - from) / 2; }

double swept_area(Point from, Point control, Point to) {
  return swept_area(from, to) + cross(control - from, to - from) / 3;
}

double swept_area(const Cubic& arc) {
  const Point a = arc.p1 - arc.p0, b = arc.p2 - arc.p0, c = arc.p3 - arc.p0;
  return swept_area(arc.p0, arc.p3) + 3 * (cross(a, b + c) + 2 * cross(b, c)) / 20;
}

double signed_area(const Path& path) {
  double sum = 0;
  for (std::size_t i = 0, count = path.segment_count(); i < count; ++i) {
    const Point origin = path.knots.front().point;
    const Cubic c = path.segment(i);
    sum += swept_area({c.p0 - origin, c.p1 - origin, c.p2 - origin, c.p3 - origin});
  }
  return sum;
}

double signed_area(Contours region) {
  double sum = 0;
  for (const Path& contour : region) {
    sum += signed_area(contour);
  }
  return sum;
}

double filled_area(Contours region, FillRule rule) {
  return StretchedRegion(seen_from(start_of(region), region), {}, painted_by(region, rule).covers)
      .true_area();
}

std::optional<Point> centroid(Contours region, FillRule rule) {
  const Point origin = start_of(region);
  const StretchedRegion painted(seen_from(origin, region), {}, painted_by(region, rule).covers);
  const Box box = control_box(region);
  if (painted.region.empty() ||
      painted.true_area() <= rounding_distance(box) * (box.width() + box.height())) {
    return std::nullopt;
  }
  Point moments{0, 0};
  for (const Path& contour : painted.region) {
    moments = moments + moments_within(contour);
  }
  const Point centre = moments / signed_area(painted.region);
  return origin + Point{centre.x / painted.stretch.x, centre.y / painted.stretch.y};
}

double curve_distance(Contours a, Contours b) {
  const Point origin = start_of(a.empty() ? b : a);
  Between between(seen_from(origin, a), seen_from(origin, b));
  return StretchedRegion(std::move(between.first), std::move(between.second), in_just_one)
      .true_area();
}

double filled_area(const Path& cycle, FillRule rule) { return filled_area(Contours(cycle), rule); }

std::optional<Point> centroid(const Path& cycle, FillRule rule) {
  return centroid(Contours(cycle), rule);
}

double curve_distance(const Path& a, const Path& b) {
  return curve_distance(Contours(a), Contours(b));
}

}  // namespace bezpost::geometry
