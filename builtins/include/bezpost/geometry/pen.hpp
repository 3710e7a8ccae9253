// Pens, and the outlines that they leave along a path.
#pragma once

#include <cstdint>
#include <vector>

#include "bezpost/geometry/path.hpp"

namespace bezpost::geometry {

/// An ellipse or a convex polygon.
struct Pen {
  /// For an elliptical pen, the map from the circle of diameter 1 about the origin.
  Transform ellipse = {};
  /// For a polygonal pen, two or more corners, counterclockwise. Empty for an elliptical one.
  std::vector<Point> corners = {};

  /// The convex hull of the path's knots. A single point makes an ellipse of size zero.
  static Pen hull_of(const Path& path);

  bool elliptical() const { return corners.empty(); }

  friend bool operator==(const Pen&, const Pen&) = default;
};

// In the order of MetaPost's and PostScript's codes.
enum class LineCap : std::uint8_t { butt, round, square };
enum class LineJoin : std::uint8_t { miter, round, bevel };

struct StrokeStyle {
  LineCap cap = LineCap::round;
  LineJoin join = LineJoin::round;
  double miter_limit = 10;
};

Pen transformed(Pen pen, const Transform& map);
Box bounds(const Pen& pen);

/// The pen's boundary: MetaPost's `makepath`.
Path outline(const Pen& pen);

/// The point of the pen furthest to the right of `direction`: MetaPost's `penoffset`.
Point pen_offset(const Pen& pen, Point direction);

/// MetaPost's envelope of a polygonal pen, a cycle to fill by the nonzero rule. It goes out and
/// back along an open path, and along the right side only of a cycle.
Path envelope(const Pen& pen, const Path& path, const StrokeStyle& style);

/// The box that MetaPost gives a stroke, square caps included.
Box stroke_bounds(const Pen& pen, const Path& path, LineCap cap);

}  // namespace bezpost::geometry
