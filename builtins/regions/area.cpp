#include "bezpost/geometry/area.hpp"

#include <array>

#include "curves/checks.hpp"
#include "curves/monotone.hpp"
#include "regions/region.hpp"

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

Point start_of(const Path& path) {
  require_in_range(path);
  return path.knots.front().point;
}

Path seen_from(Point origin, const Path& path) {
  return transformed(path, Transform::shift(-origin));
}

double area_within(const std::vector<Cubic>& boundary) {
  double sum = 0;
  for (const Cubic& piece : boundary) {
    sum -= area_beside(piece);
  }
  return std::max(0.0, sum);
}

/// The integrals of x and of y over the region: of x²/2 dy and of x y dy round it. They have degree
/// eight, for which Gauss's rule of five points is exact.
Point moments_within(const std::vector<Cubic>& boundary) {
  struct Node {
    double offset, weight;
  };
  constexpr std::array<Node, 5> rule{{{0, 0.28444444444444444444},
                                      {-0.26923465505284154552, 0.23931433524968323402},
                                      {0.26923465505284154552, 0.23931433524968323402},
                                      {-0.45308992296933199640, 0.11846344252809454376},
                                      {0.45308992296933199640, 0.11846344252809454376}}};
  Point sum{0, 0};
  for (const Cubic& piece : boundary) {
    for (const auto [offset, weight] : rule) {
      const Point p = piece.at(0.5 + offset);
      sum = sum + weight * velocity(piece, 0.5 + offset).y * p.x * Point{p.x / 2, p.y};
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

double filled_area(const Path& cycle, FillRule rule) {
  return area_within(boundary_of({seen_from(start_of(cycle), cycle), rule}));
}

std::optional<Point> centroid(const Path& cycle, FillRule rule) {
  const Point origin = start_of(cycle);
  const std::vector<Cubic> boundary = boundary_of({seen_from(origin, cycle), rule});
  const double area = area_within(boundary);
  const Box box = control_box(cycle);
  if (area <= rounding_distance(box) * (box.width() + box.height())) {
    return std::nullopt;
  }
  return origin + moments_within(boundary) / area;
}

double curve_distance(const Path& a, const Path& b) {
  const Point origin = start_of(a);
  return area_within(boundary_of(Region::between(seen_from(origin, a), seen_from(origin, b))));
}

}  // namespace bezpost::geometry
