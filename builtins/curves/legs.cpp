#include "curves/legs.hpp"

#include <algorithm>

#include "curves/checkpoint.hpp"
#include "curves/checks.hpp"
#include "curves/hodograph.hpp"
#include "curves/monotone.hpp"

namespace bezpost::geometry {
namespace {

/// The times inside a segment at which its speed is least or greatest.
std::vector<double> speed_extremes(const Cubic& curve) {
  const Hodograph h = Hodograph::of(curve);
  const Point a = h.d0 - 2 * h.d1 + h.d2, b = 2 * (h.d1 - h.d0), c = h.d0;
  std::vector<double> times;
  for (const double t :
       solve_cubic(2 * dot(a, a), 3 * dot(a, b), dot(b, b) + 2 * dot(a, c), dot(b, c))) {
    if (1e-6 < t && t < 1 - 1e-6) {
      times.push_back(t);
    }
  }
  return times;
}

/// Keeps its digits even close to an end where the curve stops, which `Hodograph::at` does not.
Point precisely_at(const Hodograph& h, double t) {
  return (1 - t) * (1 - t) * h.d0 + 2 * t * (1 - t) * h.d1 + t * t * h.d2;
}

Cubic without_short_handles(Cubic curve, double shortest) {
  for (Point* control : {&curve.p1, &curve.p2}) {
    for (const Point end : {curve.p0, curve.p3}) {
      *control = magnitude(*control - end) <= shortest ? end : *control;
    }
  }
  return curve;
}

/// The direction of a segment that keeps within `blur` of one line, or else nothing.
std::optional<Point> line_of(const Cubic& c, double blur) {
  const Point reach = std::max({c.p1 - c.p0, c.p2 - c.p0, c.p3 - c.p0},
                               [](Point a, Point b) { return dot(a, a) < dot(b, b); });
  const auto is_on_line = [&](Point p) {
    return std::abs(cross(reach, p - c.p0)) <= blur * length(reach);
  };
  return is_on_line(c.p1) && is_on_line(c.p2) && is_on_line(c.p3) ? std::optional(reach)
                                                                  : std::nullopt;
}

void append_legs(const Cubic& segment, double blur, std::vector<Leg>& legs) {
  const Box box = control_box(segment);
  const double standstill = std::max(blur, 1e-9 * (box.width() + box.height()));
  const Hodograph speed = Hodograph::of(segment);
  const auto line = line_of(segment, blur);

  std::vector<double> stops;
  if (line) {
    const Roots turns = speed.along(*line).roots();
    stops.assign(turns.begin(), turns.end());
  } else {
    stops = speed_extremes(segment);
    std::erase_if(stops, [&](double t) { return magnitude(speed.at(t)) > standstill; });
  }
  stops.push_back(1);

  const std::size_t first = legs.size();
  double from = 0;
  for (const double to : stops) {
    const Cubic piece = part(segment, from, to);
    const Cubic curve =
        line ? Cubic::line(piece.p0, piece.p3) : without_short_handles(piece, standstill);
    if (const Box extent = control_box(curve); extent.width() + extent.height() > 4 * blur) {
      const bool after_cusp = legs.size() > first;
      if (after_cusp) {
        legs.back().ends_at_cusp = true;
      }
      push_checked(legs, {curve, 0, 1, line.has_value(), after_cusp});
      from = to;
    }
  }
}

}  // namespace

Point Leg::direction(double time) const {
  const Hodograph h = Hodograph::of(curve);
  Point heading = straight ? curve.p3 - curve.p0 : precisely_at(h, time);
  if (heading == Point{}) {
    heading = time < 0.5 ? h.first_direction() : h.last_direction();
  }
  return heading / length(heading);
}

double Leg::bend(double time) const {
  // Where a handle has no length, the curvature is taken just beside the end.
  const double t = std::clamp(time, 1e-12, 1 - 1e-12);
  const Hodograph h = Hodograph::of(curve);
  const double turning = (1 - t) * (1 - t) * cross(h.d1, h.d0) + t * (1 - t) * cross(h.d2, h.d0) +
                         t * t * cross(h.d2, h.d1);
  const double speed = length(precisely_at(h, t));
  return speed > 0 ? 2 * turning / (3 * speed * speed * speed) : 0;
}

std::vector<double> Leg::sample_times() const {
  if (straight) {
    return {from, to};
  }
  // The fastest turns are where the leg nearly stops, and even steps could pass over one of those.
  std::vector<double> pending = speed_extremes(curve);
  std::erase_if(pending, [&](double t) { return t <= from || t >= to; });
  constexpr int steps = 8;
  for (int i = 1; i <= steps; ++i) {
    pending.push_back(i == steps ? to : from + (to - from) * i / steps);
  }
  std::sort(pending.rbegin(), pending.rend());

  std::vector<double> times{from};
  for (Point heading = direction(from); !pending.empty();) {
    const double time = pending.back();
    if (const Point next = direction(time);
        dot(heading, next) > 0.995 || time - times.back() < 1e-14) {
      times.push_back(time);
      pending.pop_back();
      heading = next;
    } else {
      pending.push_back((times.back() + time) / 2);
    }
  }
  return times;
}

Route route_of(const Path& path, double blur) {
  Route route{path.knots.front().point, {}, path.cyclic};
  for (std::size_t i = 0; i < path.segment_count(); ++i) {
    checkpoint();
    append_legs(path.segment(i), blur, route.legs);
  }
  return route;
}

Route reversed(Route route) {
  std::reverse(route.legs.begin(), route.legs.end());
  for (Leg& leg : route.legs) {
    leg = {backwards(leg.curve), 1 - leg.to,       1 - leg.from,
           leg.straight,         leg.ends_at_cusp, leg.starts_at_cusp};
  }
  return route;
}

}  // namespace bezpost::geometry
