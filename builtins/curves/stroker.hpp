// The border of what a round pen paints, before its overlaps are removed.
//
// A stroke is made of the normals of its route, out to the pen's radius, and of joins and caps. The
// contours made here wind about a point once for each of those that covers it, and never
// negatively, so the stroke is where their winding number is positive.
//
// On the inside of a bend that is tighter than the pen, the normals pass through the evolute, the
// curve of the bend's centres, and sweep backwards beyond it. That would cancel what others paint.
// So the border follows the evolute there, and what lies beyond it is a contour of its own, as in
// Nehab's "Converting stroked primitives to filled primitives" (2020).
#pragma once

#include <span>
#include <vector>

#include "bezpost/geometry/pen.hpp"
#include "curves/contour_builder.hpp"
#include "curves/legs.hpp"

namespace bezpost::geometry {

class Stroker {
 public:
  Stroker(double radius, const StrokeStyle& style, double tolerance)
      : radius_(radius), style_(style), tolerance_(tolerance) {}

  void add_stroke(const Route& route);

  std::vector<Path> contours;

 private:
  Point to_right(Point direction) const { return radius_ * Point{direction.y, -direction.x}; }

  void add_dot(Point centre, LineCap cap);
  void follow_route(const Route& route);
  void follow_leg(const Leg& leg);
  void follow_stretch(const Leg& leg, std::span<const double> times, bool is_tight);
  void add_join(const Leg& before, const Leg& after);
  void add_cap(Point end, Point direction, LineCap cap);
  void finish_tight_bend();

  double radius_;
  StrokeStyle style_;
  double tolerance_;
  double snap_ = tolerance_ / 8;
  ContourBuilder border_{snap_};

  /// The two sides of what lies beyond the evolute, in the tight bend that is being followed.
  std::vector<Cubic> evolute_, far_side_;
  bool needs_far_side_ = false;
};

}  // namespace bezpost::geometry
