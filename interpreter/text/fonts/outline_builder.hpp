// Gathers a glyph's contours from the callbacks of FreeType or HarfBuzz.
#pragma once

#include <vector>

#include "bezpost/geometry/path.hpp"

namespace bezpost {

class OutlineBuilder {
 public:
  using Point = geometry::Point;

  void move_to(Point p) { contours_.push_back({{geometry::Knot::corner(p)}, true}); }

  void curve_to(Point first, Point second, Point end) {
    contours_.back().knots.back().post = first;
    contours_.back().knots.push_back({second, end, end});
  }
  /// With its controls on its ends, as in the outlines of mpost's `glyph`.
  void line_to(Point end) { curve_to(current(), end, end); }
  void quadratic_to(Point control, Point end) {
    curve_to(lerp(current(), control, 2.0 / 3), lerp(end, control, 2.0 / 3), end);
  }

  /// Both libraries end a contour with its first point again. `unit` scales the result.
  std::vector<geometry::Path> finish(double unit) {
    for (geometry::Path& contour : contours_) {
      contour = transformed(std::move(contour), geometry::Transform::scale(unit, unit));
      auto& knots = contour.knots;
      if (knots.size() < 2 || knots.back().point != knots.front().point) continue;
      knots.front().pre = knots.back().pre;
      knots.pop_back();
    }
    return std::move(contours_);
  }

 private:
  Point current() const { return contours_.back().knots.back().point; }

  std::vector<geometry::Path> contours_;
};

}  // namespace bezpost
