#include "bezpost/geometry/pen.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <tuple>
#include <utility>

namespace bezpost::geometry {

namespace {

/// Andrew's monotone chain. The hull starts at the lowest of the leftmost points.
Pen convex_hull(std::vector<Point> points) {
  std::erase_if(points, [](Point p) { return std::isnan(p.x) || std::isnan(p.y); });
  std::sort(points.begin(), points.end(),
            [](Point a, Point b) { return std::tie(a.x, a.y) < std::tie(b.x, b.y); });
  points.erase(std::unique(points.begin(), points.end()), points.end());
  if (points.size() < 2) {
    const Point centre = points.empty() ? Point{} : points.front();
    return {.ellipse = {centre.x, centre.y, 0, 0, 0, 0}};
  }

  std::vector<Point> hull;
  hull.reserve(points.size() + 1);
  const auto add_chain = [&hull](auto first, auto last) {
    const std::size_t base = hull.size();
    for (; first != last; ++first) {
      while (hull.size() >= base + 2 &&
             cross(hull.back() - hull[hull.size() - 2], *first - hull.back()) <= 0) {
        hull.pop_back();
      }
      hull.push_back(*first);
    }
    hull.pop_back();
  };
  add_chain(points.begin(), points.end());
  add_chain(points.rbegin(), points.rend());
  return {.corners = std::move(hull)};
}

Point centre_of(const Transform& ellipse) { return {ellipse.tx, ellipse.ty}; }

/// The image of a vector, which no shift moves.
Point stretched(const Transform& map, Point v) {
  return {map.xx * v.x + map.xy * v.y, map.yx * v.x + map.yy * v.y};
}

/// Eight arcs, with the constants that MetaPost keeps to 28 bits.
Path ellipse_outline(const Transform& ellipse) {
  constexpr double diagonal = 94906266 * 0x1p-28;
  constexpr double handle = 35596755 * 0x1p-28, diagonal_handle = 25170707 * 0x1p-28;
  std::array<Point, 2> points{{{0.5, 0}, {diagonal, diagonal}}};
  std::array<Point, 2> handles{{{0, handle}, {-diagonal_handle, diagonal_handle}}};

  Path path{{}, true};
  path.knots.reserve(8);
  for (std::size_t k = 0; k < 8; ++k) {
    Point& p = points[k % 2];
    Point& h = handles[k % 2];
    const Point point = ellipse(p), tangent = stretched(ellipse, h);
    path.knots.push_back({point - tangent, point, point + tangent});
    p = {-p.y, p.x};
    h = {-h.y, h.x};
  }
  return path;
}

Point ellipse_offset(const Transform& ellipse, Point direction) {
  // Pulled back to the circle, the point lies along the normal.
  const Point normal{direction.y * ellipse.xx - direction.x * ellipse.yx,
                     direction.y * ellipse.xy - direction.x * ellipse.yy};
  const double size = length(normal);
  return size > 0 ? ellipse(0.5 * (normal / size)) : centre_of(ellipse);
}

/// The corner after which the edges stop turning towards `direction`.
Point polygon_offset(const std::vector<Point>& corners, Point direction) {
  const std::size_t size = corners.size();
  const auto side = [&](std::size_t i) {
    return cross(corners[(i + 1) % size] - corners[i % size], direction);
  };
  std::size_t i = 0;
  while (i < size && side(i) < 0) ++i;
  ++i;
  while (i < 2 * size && side(i) > 0) ++i;
  return corners[i % size];
}

/// Adds the corners of a square cap. MetaPost squares it to the last chord, not to the tangent.
void include_square_cap(const Pen& pen, Point end, Point neighbour, Box& box) {
  const double distance = length(end - neighbour);
  if (!(distance > 0)) return;
  const Point forward = (end - neighbour) / distance;
  const Point tip = pen_offset(pen, {-forward.y, forward.x});
  for (const Point along : {forward, -forward}) {
    const Point flank = pen_offset(pen, along);
    box.include(end + flank + dot(tip - flank, forward) * forward);
  }
}

}  // namespace

Pen Pen::hull_of(const Path& path) {
  std::vector<Point> points;
  points.reserve(path.knots.size());
  for (const Knot& knot : path.knots) points.push_back(knot.point);
  return convex_hull(std::move(points));
}

Pen transformed(Pen pen, const Transform& map) {
  if (pen.elliptical()) return {.ellipse = pen.ellipse.then(map)};
  for (Point& corner : pen.corners) corner = map(corner);
  return convex_hull(std::move(pen.corners));
}

Box bounds(const Pen& pen) {
  Box box;
  if (pen.elliptical()) {
    const Transform& e = pen.ellipse;
    const Point radii = 0.5 * Point{length({e.xx, e.xy}), length({e.yx, e.yy})};
    box = {centre_of(e) - radii, centre_of(e) + radii};
  }
  for (const Point corner : pen.corners) box.include(corner);
  return box;
}

Path outline(const Pen& pen) {
  if (pen.elliptical()) return ellipse_outline(pen.ellipse);
  Path path{{}, true};
  path.knots.reserve(pen.corners.size());
  for (const Point corner : pen.corners) path.knots.push_back(Knot::corner(corner));
  return path;
}

Point pen_offset(const Pen& pen, Point direction) {
  return pen.elliptical() ? ellipse_offset(pen.ellipse, direction)
                          : polygon_offset(pen.corners, direction);
}

Box stroke_bounds(const Pen& pen, const Path& path, LineCap cap) {
  const Box centre_line = bounds(path), nib = bounds(pen);
  Box box{centre_line.low + nib.low, centre_line.high + nib.high};
  const std::vector<Knot>& knots = path.knots;
  if (cap == LineCap::square && !path.cyclic && knots.size() > 1) {
    include_square_cap(pen, knots.front().point, knots[1].point, box);
    include_square_cap(pen, knots.back().point, knots[knots.size() - 2].point, box);
  }
  return box;
}

}  // namespace bezpost::geometry
