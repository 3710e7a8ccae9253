#include "curves/monotone.hpp"

#include <algorithm>
#include <array>

#include "bezpost/geometry/roots.hpp"
#include "curves/checkpoint.hpp"
#include "curves/checks.hpp"

namespace bezpost::geometry {

void append_arcs(const Cubic& segment, double time, std::vector<Arc>& arcs) {
  if (segment == Cubic{segment.p0, segment.p0, segment.p0, segment.p0}) {
    return;
  }
  std::array<double, 4> turns{1, 1, 1, 1};
  std::size_t count = 0;
  for (const auto axis : {&Point::x, &Point::y}) {
    const auto [a, b, c, d] = segment;
    if ((a.*axis <= b.*axis && b.*axis <= c.*axis && c.*axis <= d.*axis) ||
        (a.*axis >= b.*axis && b.*axis >= c.*axis && c.*axis >= d.*axis)) {
      continue;
    }
    const Powers powers(segment, axis);
    for (const double t : solve_quadratic(3 * powers.cubic, 2 * powers.square, powers.linear)) {
      turns[count++] = t;
    }
  }
  std::sort(turns.begin(), turns.end());

  // Turning back for less time than this covers less distance than rounding does.
  constexpr double shortest = 1e-8;
  Cubic rest = segment;
  double done = 0;
  for (const double t : turns) {
    if (t > done + shortest && t < 1 - shortest) {
      const auto [head, tail] = rest.split((t - done) / (1 - done));
      arcs.push_back({head, time + done, time + t});
      rest = tail;
      done = t;
    }
  }
  arcs.push_back({rest, time + done, time + 1});
}

std::vector<Arc> monotone_arcs(const Path& path) {
  std::vector<Arc> arcs;
  for (std::size_t i = 0; i < path.segment_count(); ++i) {
    checkpoint();
    make_room(arcs, arcs.size() + 5);
    append_arcs(path.segment(i), static_cast<double>(i), arcs);
  }
  if (arcs.empty()) {
    const Point only = path.knots.front().point;
    arcs.push_back({{only, only, only, only}, 0, 0});
  }
  return arcs;
}

// Newton's method, bisecting whenever it would leave the bracket.
double time_at(const Cubic& arc, double Point::*axis, double value, std::optional<double> guess) {
  const double wanted = value - arc.p0.*axis, rise = arc.p3.*axis - arc.p0.*axis;
  if (wanted <= 0 || wanted >= rise) {
    return wanted <= 0 ? 0 : 1;
  }
  const Powers powers(arc, axis);
  double low = 0, high = 1, t = guess.value_or(wanted / rise);
  for (int step = 0; step < 100 && high - low > epsilon; ++step) {
    const double excess = powers.at(t) - wanted;
    if (std::abs(excess) <= epsilon * wanted) {
      break;
    }
    (excess < 0 ? low : high) = t;
    const double next = t - excess / powers.slope(t);
    if (std::abs(next - t) <= 2 * epsilon * t) {
      break;
    }
    t = low < next && next < high ? next : (low + high) / 2;
  }
  return t;
}

std::optional<double> time_near(const Cubic& arc, Point point, double tolerance) {
  if (!grown(end_box(arc), tolerance).contains(point)) {
    return std::nullopt;
  }
  const double to_start = magnitude(point - arc.p0), to_end = magnitude(point - arc.p3);
  if (std::min(to_start, to_end) <= tolerance) {
    return to_start <= to_end ? 0 : 1;
  }
  const DiagonalFrame frame(arc);
  const Cubic graph = frame(arc);
  const double t = time_at(graph, &Point::x, frame(point).x);
  return magnitude(graph.at(t) - frame(point)) <= tolerance ? std::optional(t) : std::nullopt;
}

bool passes_near(const Cubic& segment, Point point, double tolerance) {
  if (!grown(control_box(segment), tolerance).contains(point)) {
    return false;
  }
  std::vector<Arc> arcs;
  append_arcs(segment, 0, arcs);
  return arcs.empty() || std::any_of(arcs.begin(), arcs.end(), [&](const Arc& arc) {
           return time_near(arc.curve, point, tolerance).has_value();
         });
}

}  // namespace bezpost::geometry
