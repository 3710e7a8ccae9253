#include "regions/strand.hpp"

#include <algorithm>
#include <array>
#include <tuple>

#include "curves/hodograph.hpp"
#include "regions/chase.hpp"

namespace bezpost::geometry {
namespace {

constexpr TimePair at_once{0, 0};

/// The frame in which x runs along the diagonal of a strand, and y across it to the right.
Point along_diagonal(Point p, double lean) { return {p.y + lean * p.x, p.x - lean * p.y}; }

Cubic along_diagonal(const Cubic& c, double lean, Point origin) {
  return {along_diagonal(c.p0 - origin, lean), along_diagonal(c.p1 - origin, lean),
          along_diagonal(c.p2 - origin, lean), along_diagonal(c.p3 - origin, lean)};
}

std::optional<TimePair> crossing_by_chase(const Strand& left, const Strand& right) {
  // Asked in either order, the same sums are made, so the two answers cannot contradict each other.
  const auto key = [](const Cubic& c) {
    return std::tie(c.p3.y, c.p3.x, c.p2.y, c.p2.x, c.p1.y, c.p1.x);
  };
  const bool turned = key(right.curve) < key(left.curve);
  const Cubic &p = turned ? right.curve : left.curve, &q = turned ? left.curve : right.curve;
  const Graph a{along_diagonal(p, left.lean, p.p0)}, b{along_diagonal(q, left.lean, p.p0)};
  const auto times = leaving_side(a, b, turned ? 1 : -1);
  return times && turned ? TimePair{times->second, times->first} : times;
}

/// Bounds the cross product of any velocity of `a` with any of `b`. It is negative where `b` heads
/// further to the right.
Interval turns_between(const Cubic& a, const Cubic& b) {
  const Hodograph u = Hodograph::of(a), v = Hodograph::of(b);
  Interval turns;
  for (const Point leg : {u.d0, u.d1, u.d2}) {
    turns.include(cross(leg, v.d0));
    turns.include(cross(leg, v.d1));
    turns.include(cross(leg, v.d2));
  }
  return turns;
}

/// Whether a line in the given direction has one curve on its left and the other on its right.
bool parted_along(Point direction, const Cubic& left, const Cubic& right) {
  const auto side = [&](Point p) { return cross(direction, p - left.p0); };
  return std::min({0.0, side(left.p1), side(left.p2), side(left.p3)}) >
         std::max({side(right.p0), side(right.p1), side(right.p2), side(right.p3)});
}

/// Whether the strands have changed places where the first of them ends.
bool end_out_of_order(const Strand& left, const Strand& right) {
  if (left.curve.p3 == right.curve.p3) {
    return false;
  }
  return swept_before(left.curve.p3, right.curve.p3)
             ? locate(right, left.curve.p3).offset > order_blur
             : locate(left, right.curve.p3).offset < -order_blur;
}

/// For strands that head towards each other all the way, and so cross at most once.
std::optional<TimePair> only_crossing(const Strand& left, const Strand& right) {
  const Cubic &a = left.curve, &b = right.curve;
  if (!end_out_of_order(left, right)) {
    return std::nullopt;
  }
  if (a.p0 == b.p0) {
    return at_once;
  }
  const Point u = a.p3 - a.p0, v = b.p3 - b.p0, apart = b.p0 - a.p0;
  const TimePair on_chords{cross(apart, v) / cross(u, v), cross(apart, u) / cross(u, v)};
  if (const auto times = newton_crossing(a, b, on_chords, {0, 0}, {1, 1})) {
    return times;
  }
  if (left.lean == right.lean) {
    return crossing_by_chase(left, right);
  }
  const Cubic steep = along_diagonal(a, right.lean, b.p0);
  const Graph graph{along_diagonal(b, right.lean, b.p0)};
  if (graph.height_of(steep.p0) >= 0) {
    return TimePair{0, graph.time_over(steep.p0.x)};
  }
  if (graph.height_of(steep.p3) <= 0) {
    return TimePair{1, graph.time_over(steep.p3.x)};
  }
  return bracketed_crossing(steep, graph, 0, 1);
}

std::optional<TimePair> crossing_at_one_lean(const Strand& left, const Strand& right) {
  const Cubic &a = left.curve, &b = right.curve;
  const Interval turns = turns_between(a, b);
  if (turns.high <= 0) {
    return std::nullopt;
  }
  if (turns.low >= 0) {
    return only_crossing(left, right);
  }
  if (parted_along(a.p3 - a.p0, a, b) || parted_along(b.p3 - b.p0, a, b)) {
    return std::nullopt;
  }
  return crossing_by_chase(left, right);
}

// Where a strand runs nearly level to the left, it runs against the sweep. It cannot count on being
// taken in by the junctions that it passes there, so it is told to meet its neighbours at them.

/// Where one of two strands that lean left passes the start, or the end, of the other, at the
/// height of its own.
std::optional<TimePair> level_touch(const Strand& left, const Strand& right, Point Cubic::*end) {
  const Point a = left.curve.*end, b = right.curve.*end;
  if (left.lean > 0 || a.y != b.y || std::abs(a.x - b.x) <= vertex_reach) {
    return std::nullopt;
  }
  const double time = end == &Cubic::p0 ? 0 : 1;
  const bool left_is_passed = (a.x < b.x) == (time == 0);
  const Abreast passing = left_is_passed ? locate(right, a) : locate(left, b);
  const bool out_of_order = time == 1 && left_is_passed;
  if (!passing.within_reach() && !out_of_order) {
    return std::nullopt;
  }
  return left_is_passed ? TimePair{time, passing.time} : TimePair{passing.time, time};
}

/// Where `right` passes the end of `left`, behind which it would otherwise wait too long.
std::optional<TimePair> overtaking(const Strand& left, const Strand& right) {
  if (right.lean > 0 || left.curve.p3.y > right.curve.p3.y ||
      left.curve.p3.x <= right.curve.p3.x + vertex_reach) {
    return std::nullopt;
  }
  const Abreast passing = locate(right, left.curve.p3);
  return passing.within_reach() && right.runs_against_sweep(passing.time)
             ? std::optional(TimePair{1, passing.time})
             : std::nullopt;
}

}  // namespace

double Strand::heading() const {
  for (const Point control : {curve.p1, curve.p2, curve.p3}) {
    if (const Point way = control - curve.p0; magnitude(way) > vertex_reach) {
      return way.x / (std::abs(way.x) + std::abs(way.y));
    }
  }
  return 0;
}

Abreast locate(const Strand& strand, Point point) {
  constexpr double margin = 8 * vertex_reach;
  const auto [low, high] = std::minmax(strand.curve.p0.x, strand.curve.p3.x);
  if (point.x < low - margin || point.x > high + margin) {
    const double offset = point.x - (point.x < low ? low : high);
    return {offset, offset * strand.lean > 0 ? 1.0 : 0.0};
  }
  const Cubic graph = along_diagonal(strand.curve, strand.lean, point);
  const double time = time_at(graph, &Point::x, 0);
  const Point miss = graph.at(time);
  return {std::copysign(magnitude(miss), -miss.y), time};
}

Strand rest_of(const Strand& strand, double time, Point point) {
  const Cubic tail = strand.curve.split(time).second;
  // A strand that was squeezed into a vertex beyond its end has to come back.
  const double run = tail.p3.x - point.x;
  const double lean = std::abs(run) > vertex_reach ? std::copysign(1.0, run) : strand.lean;
  return {with_ends(tail, point, tail.p3), lean};
}

// Different curves may touch at their middles, but hardly at three such arbitrary times.
bool coincide(const Strand& a, const Strand& b) {
  constexpr double slack = 4 * vertex_reach;
  if (std::max(magnitude(a.curve.p1 - b.curve.p1), magnitude(a.curve.p2 - b.curve.p2)) <= slack) {
    return true;
  }
  return std::ranges::all_of(std::array{0.4713, 0.1871, 0.8269}, [&](double time) {
    return std::abs(locate(b, a.curve.at(time)).offset) <= slack;
  });
}

std::optional<TimePair> first_crossing(const Strand& left, const Strand& right) {
  const Cubic &a = left.curve, &b = right.curve;
  if (left.lean < right.lean || std::max(a.p0.x, a.p3.x) <= std::min(b.p0.x, b.p3.x) + order_blur) {
    return std::nullopt;
  }
  if (a.p0 == b.p0 && (left.is_stub() || right.is_stub())) {
    return end_out_of_order(left, right) ? std::optional(at_once) : std::nullopt;
  }
  auto times = level_touch(left, right, &Cubic::p0);
  if (!times) {
    times =
        left.lean == right.lean ? crossing_at_one_lean(left, right) : only_crossing(left, right);
  }
  times = times ? times : overtaking(left, right);
  return times ? times : level_touch(left, right, &Cubic::p3);
}

}  // namespace bezpost::geometry
