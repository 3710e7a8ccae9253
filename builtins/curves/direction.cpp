// Where a path heads in a given direction, and how often its direction goes round.
#include <cmath>

#include "bezpost/geometry/measure.hpp"
#include "curves/angles.hpp"
#include "curves/checks.hpp"
#include "curves/hodograph.hpp"

namespace bezpost::geometry {

namespace {

/// Whether a corner, turned the shorter way, passes through due east.
bool corner_passes_east(Point in, Point out) {
  if ((in.y < 0) == (out.y < 0)) return false;
  const double from = angle_of(in), to = angle_of(out);
  return to >= 0 ? from >= to - 180 : from <= to + 180;
}

/// The first time at which a velocity points due east or vanishes.
std::optional<double> time_heading_east(const Bernstein& x, const Bernstein& y) {
  if (y.a == 0 && x.a >= 0) return 0;
  if (y.a == 0 && y.b == 0 && y.c == 0) {
    const Roots stops = x.roots();
    return stops.count > 0 ? std::optional(stops.values[0]) : std::nullopt;
  }
  for (const double t : y.roots()) {
    if (x.at(t) >= 0) return t;
  }
  return std::nullopt;
}

/// MetaPost takes a segment that is a single point to head east.
double heading(Point v) { return v == Point{} ? 0 : angle_of(v); }

/// 1 or -1 if the direction goes left or right the long way from its first to its last, else 0.
int long_way_round(const Hodograph& h) {
  const double first = cross(h.d0, h.d1), both = cross(h.d0, h.d2), second = cross(h.d1, h.d2);
  const double noise = 64 * epsilon * dot(h.d1, h.d1);
  const bool no_inflection = both * both < 4 * first * second;
  if (!no_inflection || first * both > 0 || std::abs(first + second) <= noise) return 0;
  return first > 0 ? 1 : -1;
}

}  // namespace

std::optional<double> direction_time(const Path& path, Point direction) {
  if (direction == Point{}) return 0;
  const Point east = direction / magnitude(direction);
  const std::size_t count = path.segment_count();
  Point first{}, in{};
  for (std::size_t i = 0; i < count; ++i) {
    const Hodograph h = Hodograph::of(path.segment(i));
    const Bernstein x = h.along(east), y = h.across(east);
    const Point out{x.a, y.a};
    if (i == 0) first = out;
    if (i > 0 && corner_passes_east(in, out)) return static_cast<double>(i);
    if (const auto t = time_heading_east(x, y)) return static_cast<double>(i) + *t;
    in = {x.c, y.c};
  }
  if (path.cyclic && corner_passes_east(in, first)) return static_cast<double>(count);
  return std::nullopt;
}

int turning_number(const Path& path) {
  if (!path.cyclic || path.knots.empty()) return 0;
  const std::size_t count = path.segment_count();
  if (count == 1) return 1;

  double total = 0;
  double arrival = heading(Hodograph::of(path.segment(count - 1)).last_direction());
  for (std::size_t i = 0; i < count; ++i) {
    const Hodograph h = Hodograph::of(path.segment(i));
    const double departure = heading(h.first_direction());
    total += within_half_turn(departure - arrival);
    arrival = heading(h.last_direction());
    const double turn = within_half_turn(arrival - departure);
    const int way = long_way_round(h);
    total += way * turn <= 0 ? turn + way * 360 : turn;
  }
  return std::isnan(total) ? 0 : static_cast<int>(std::lround(total / 360));
}

}  // namespace bezpost::geometry
