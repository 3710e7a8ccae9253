// Paths for the tests and the benchmark of the exact geometry.
#pragma once

#include <cmath>
#include <initializer_list>
#include <numbers>
#include <random>
#include <vector>

#include "bezpost/geometry/path.hpp"

namespace bezpost::geometry::shapes {

inline Path polygon(std::initializer_list<Point> points) { return Path::polyline(points, true); }
inline Path lines(std::initializer_list<Point> points) { return Path::polyline(points, false); }

inline Path square(Point corner, double side) {
  return polygon(
      {corner, corner + Point{side, 0}, corner + Point{side, side}, corner + Point{0, side}});
}

/// Each segment starts where the last one ends.
inline Path spline(const std::vector<Cubic>& segments, bool cyclic) {
  Path path{{Knot::corner(segments.front().p0)}, cyclic};
  for (const Cubic& segment : segments) {
    path.knots.back().post = segment.p1;
    path.knots.push_back({segment.p2, segment.p3, segment.p3});
  }
  if (cyclic) {
    path.knots.front().pre = path.knots.back().pre;
    path.knots.pop_back();
  }
  return path;
}

inline Path arc(const Cubic& segment) { return spline({segment}, false); }

/// The counterclockwise curve r = radius + height sin(waves θ), in smooth segments.
inline Path ring(int segments, double radius, double height = 0, int waves = 0) {
  Path path{{}, true};
  const double step = 2 * std::numbers::pi / segments;
  for (int i = 0; i < segments; ++i) {
    const double angle = i * step, r = radius + height * std::sin(waves * angle);
    const Point out{std::cos(angle), std::sin(angle)};
    const Point handle =
        step / 3 * (height * waves * std::cos(waves * angle) * out + r * Point{-out.y, out.x});
    path.knots.push_back({r * out - handle, r * out, r * out + handle});
  }
  return path;
}

inline Transform turn(double radians) {
  return {0, 0, std::cos(radians), -std::sin(radians), std::sin(radians), std::cos(radians)};
}

/// Seeded, and the same with every standard library.
class Random {
 public:
  explicit Random(unsigned seed) : engine_(seed) {}

  double between(double low, double high) {
    return low + (high - low) * static_cast<double>(engine_() >> 11) * 0x1p-53;
  }
  int below(int limit) { return static_cast<int>(between(0, limit)); }
  Point point(double reach = 100) { return {between(-reach, reach), between(-reach, reach)}; }

  /// Loops and crosses itself freely.
  Path scribble(int segments, bool cyclic = true) {
    std::vector<Cubic> all{{point(), point(), point(), point()}};
    while (static_cast<int>(all.size()) < segments) {
      all.push_back({all.back().p3, point(), point(), point()});
    }
    all.back().p3 = cyclic ? all.front().p0 : all.back().p3;
    return spline(all, cyclic);
  }

  /// Lines and curves on a small lattice, so full of overlaps, touches, cusps and repeated knots.
  Path tangle(int segments) {
    const auto node = [&] { return Point{20.0 * below(4), 20.0 * below(4)}; };
    std::vector<Cubic> all;
    const Point start = node();
    for (int i = 1; i <= segments; ++i) {
      const Point from = all.empty() ? start : all.back().p3, to = i == segments ? start : node();
      all.push_back(below(2) == 0 ? Cubic::line(from, to) : Cubic{from, node(), node(), to});
    }
    return spline(all, true);
  }

  /// The same curve with each segment cut in two.
  Path resplit(const Path& path) {
    std::vector<Cubic> all;
    for (std::size_t i = 0; i < path.segment_count(); ++i) {
      const auto [head, tail] = path.segment(i).split(between(0.1, 0.9));
      all.insert(all.end(), {head, tail});
    }
    return spline(all, path.cyclic);
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace bezpost::geometry::shapes
