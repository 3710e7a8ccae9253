// Points, boxes and affine maps. The x axis points right and the y axis up.
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

namespace bezpost::geometry {

struct Point {
  double x;
  double y;

  friend constexpr bool operator==(Point, Point) = default;
  friend constexpr Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
  friend constexpr Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
  friend constexpr Point operator-(Point a) { return {-a.x, -a.y}; }
  friend constexpr Point operator*(double k, Point a) { return {k * a.x, k * a.y}; }
  friend constexpr Point operator*(Point a, double k) { return k * a; }
  friend constexpr Point operator/(Point a, double k) { return {a.x / k, a.y / k}; }
};

constexpr double dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }
constexpr double cross(Point a, Point b) { return a.x * b.y - a.y * b.x; }
constexpr Point lerp(Point a, Point b, double t) { return a + t * (b - a); }
inline double length(Point a) { return std::sqrt(dot(a, a)); }

/// An upright rectangle, edges included. It starts out empty.
struct Box {
  Point low{std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()};
  Point high = -low;

  constexpr bool empty() const { return low.x > high.x || low.y > high.y; }
  constexpr double width() const { return high.x - low.x; }
  constexpr double height() const { return high.y - low.y; }

  constexpr bool contains(Point p) const {
    return low.x <= p.x && p.x <= high.x && low.y <= p.y && p.y <= high.y;
  }
  constexpr void include(Point p) { include(Box{p, p}); }
  constexpr void include(const Box& other) {
    low = {std::min(low.x, other.low.x), std::min(low.y, other.low.y)};
    high = {std::max(high.x, other.high.x), std::max(high.y, other.high.y)};
  }
};

/// Maps (x, y) to (tx + xx x + xy y, ty + yx x + yy y). The members are in MetaPost's order.
struct Transform {
  double tx = 0, ty = 0;
  double xx = 1, xy = 0;
  double yx = 0, yy = 1;

  static constexpr Transform shift(Point by) { return {by.x, by.y, 1, 0, 0, 1}; }
  static constexpr Transform scale(double x, double y) { return {0, 0, x, 0, 0, y}; }

  constexpr Point operator()(Point p) const {
    return {xx * p.x + xy * p.y + tx, yx * p.x + yy * p.y + ty};
  }
  constexpr double determinant() const { return xx * yy - xy * yx; }

  /// The map that applies this one and then `next`.
  constexpr Transform then(const Transform& next) const {
    const Point origin = next({tx, ty});
    return {origin.x,
            origin.y,
            next.xx * xx + next.xy * yx,
            next.xx * xy + next.xy * yy,
            next.yx * xx + next.yy * yx,
            next.yx * xy + next.yy * yy};
  }

  friend constexpr bool operator==(const Transform&, const Transform&) = default;
};

}  // namespace bezpost::geometry
