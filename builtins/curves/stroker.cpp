#include "curves/stroker.hpp"

#include <algorithm>

#include "curves/approximate.hpp"
#include "curves/checkpoint.hpp"
#include "curves/monotone.hpp"
#include "curves/zero.hpp"

namespace bezpost::geometry {

void Stroker::add_stroke(const Route& route) {
  if (route.legs.empty()) {
    return add_dot(route.start, style_.cap);
  }
  // With round joins and caps, the normal from the nearest point of the route covers any point.
  needs_far_side_ =
      style_.join != LineJoin::round || (!route.cyclic && style_.cap != LineCap::round);
  const Route back = reversed(route);
  for (const Route* side : {&route, &back}) {
    follow_route(*side);
    if (route.cyclic) {
      border_.close_into(contours);
    } else {
      const Leg& last = side->legs.back();
      add_cap(last.point(last.to), last.direction(last.to), style_.cap);
    }
  }
  border_.close_into(contours);
}

/// A path that never moves has no direction, so only round caps leave a mark.
void Stroker::add_dot(Point centre, LineCap cap) {
  if (cap == LineCap::round) {
    add_cap(centre, {0, 1}, cap);
    add_cap(centre, {0, -1}, cap);
    border_.close_into(contours);
  }
}

void Stroker::follow_route(const Route& route) {
  for (std::size_t i = 0; i < route.legs.size(); ++i) {
    checkpoint();
    follow_leg(route.legs[i]);
    if (i + 1 < route.legs.size() || route.cyclic) {
      add_join(route.legs[i], route.legs[(i + 1) % route.legs.size()]);
    }
  }
  finish_tight_bend();
}

void Stroker::follow_leg(const Leg& leg) {
  if (leg.straight || leg.from == leg.to) {
    finish_tight_bend();
    for (const double time : {leg.from, leg.to}) {
      border_.line_to(leg.point(time) + to_right(leg.direction(time)));
    }
    return;
  }
  const auto tightness = [&](double time) { return radius_ * leg.bend(time) - 1; };
  std::vector<double> stretch;
  bool is_tight = tightness(leg.from) >= 0;
  for (const double time : leg.sample_times()) {
    if (is_tight != (tightness(time) >= 0)) {
      stretch.push_back(zero_between(tightness, stretch.back(), time));
      follow_stretch(leg, stretch, is_tight);
      stretch = {stretch.back()};
      is_tight = !is_tight;
    }
    stretch.push_back(time);
  }
  follow_stretch(leg, stretch, is_tight);
}

void Stroker::follow_stretch(const Leg& leg, std::span<const double> times, bool is_tight) {
  const auto parallel = [&](double time) {
    const Point direction = leg.direction(time);
    return Tangent{leg.point(time) + to_right(direction), direction};
  };
  if (!is_tight) {
    finish_tight_bend();
    return border_.follow(approximate(parallel, times, tolerance_));
  }
  const auto centre_of_bend = [&](double time) {
    const Point out = to_right(leg.direction(time));
    const double share = 1 / std::max(radius_ * leg.bend(time), 1.0);
    return Tangent{leg.point(time) + share * out, out / radius_};
  };
  const std::vector<Cubic> evolute = approximate(centre_of_bend, times, tolerance_);
  border_.follow(evolute);
  if (needs_far_side_) {
    const std::vector<Cubic> far_side = approximate(parallel, times, tolerance_);
    evolute_.insert(evolute_.end(), evolute.begin(), evolute.end());
    far_side_.insert(far_side_.end(), far_side.begin(), far_side.end());
  }
}

void Stroker::finish_tight_bend() {
  if (evolute_.empty()) {
    return;
  }
  std::reverse(far_side_.begin(), far_side_.end());
  std::transform(far_side_.begin(), far_side_.end(), far_side_.begin(), backwards);
  ContourBuilder beyond(snap_);
  beyond.follow(evolute_);
  beyond.follow(far_side_);
  beyond.close_into(contours);
  evolute_.clear();
  far_side_.clear();
}

void Stroker::add_join(const Leg& before, const Leg& after) {
  const Point corner = before.point(before.to);
  const Point in = before.direction(before.to), out = after.direction(after.from);
  if (radius_ * length(out - in) <= snap_) {
    return;
  }
  finish_tight_bend();
  if (cross(in, out) < 0) {
    return border_.line_to(corner);  // This is the inside of the turn.
  }
  const Point from = to_right(in), to = to_right(out);
  if (style_.join == LineJoin::round || after.starts_at_cusp) {
    return border_.follow(circular_arc(corner, from, to, tolerance_));
  }
  border_.line_to(corner + from);
  // The mitre is longer than the radius by the secant of half the turn.
  const double twice_cosine_squared = dot(in + out, in + out) / 2;
  const double limit = std::min(style_.miter_limit, 1e6);
  if (style_.join == LineJoin::miter && limit * limit * twice_cosine_squared >= 2) {
    border_.line_to(corner + (from + to) / twice_cosine_squared);
  }
  border_.line_to(corner + to);
}

void Stroker::add_cap(Point end, Point direction, LineCap cap) {
  const Point side = to_right(direction);
  if (cap == LineCap::round) {
    border_.follow(circular_arc(end, side, -side, tolerance_));
  } else if (cap == LineCap::square) {
    const Point ahead = end + radius_ * direction;
    for (const Point corner : {end + side, ahead + side, ahead - side, end - side}) {
      border_.line_to(corner);
    }
  }
}

}  // namespace bezpost::geometry
