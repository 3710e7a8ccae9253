#include "curves/contour_builder.hpp"

#include "curves/checkpoint.hpp"
#include "curves/checks.hpp"
#include "curves/monotone.hpp"

namespace bezpost::geometry {
namespace {

bool goes_straight_on(Point a, Point b, Point c) {
  const double blur = 16 * epsilon * std::max(magnitude(a), magnitude(c));
  return dot(b - a, c - b) > 0 && std::abs(cross(c - a, b - a)) <= blur * length(c - a);
}

}  // namespace

void ContourBuilder::line_to(Point point) {
  if (knots_.empty()) {
    return knots_.push_back(Knot::corner(point));
  }
  if (length(point - knots_.back().point) <= snap_) {
    return;
  }
  if (ends_straight_ && goes_straight_on(knots_.end()[-2].point, knots_.back().point, point)) {
    knots_.pop_back();
  }
  starts_straight_ = starts_straight_ || knots_.size() == 1;
  ends_straight_ = true;
  push_checked(knots_, Knot::corner(point));
  join_straight(knots_.end()[-2], knots_.back());
}

void ContourBuilder::follow(std::span<const Cubic> curves) {
  for (const Cubic& curve : curves) {
    line_to(curve.p0);
    const Cubic placed = with_ends(curve, knots_.back().point, curve.p3);
    if (const Box box = control_box(placed); box.width() + box.height() > snap_) {
      knots_.back().post = placed.p1;
      push_checked(knots_, {placed.p2, placed.p3, placed.p3});
      ends_straight_ = false;
    }
  }
}

void ContourBuilder::close_into(std::vector<Path>& contours) {
  if (knots_.size() > 1) {
    line_to(knots_.front().point);
    const Knot last = knots_.back();
    knots_.pop_back();
    knots_.front().pre = last.pre + (knots_.front().point - last.point);
    if (starts_straight_ && ends_straight_ && knots_.size() > 2 &&
        goes_straight_on(knots_.back().point, knots_[0].point, knots_[1].point)) {
      knots_.erase(knots_.begin());
      join_straight(knots_.back(), knots_.front());
    }
    push_checked(contours, {std::move(knots_), true});
  }
  *this = ContourBuilder(snap_);
}

}  // namespace bezpost::geometry
