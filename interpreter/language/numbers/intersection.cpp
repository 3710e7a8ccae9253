// MetaPost's search decides which crossing `intersectiontimes` finds, but gives its times only to
// 1/65536. A path cut there stops short of the knife, or overshoots it. So natural numbers take
// that crossing and sharpen its times, and what touches on paper goes on touching.
#include <stdexcept>

#include "bezpost/geometry/crossings.hpp"
#include "curves/checks.hpp"
#include "language/numbers/paths.hpp"

namespace bezpost {

using geometry::Path;
using geometry::Point;
using geometry::TimePair;

namespace {

/// How far the search's times can be from a touch, where the curves run close for a while.
constexpr double widest_correction = 1.0 / 32;

double duration_of(const Path& path) { return static_cast<double>(path.segment_count()); }

struct Motion {
  Point place, velocity;
};

Motion motion_at(const Path& path, double time) {
  const double index = std::min(std::floor(time), duration_of(path) - 1);
  const auto [before, after] = path.segment(static_cast<std::size_t>(index)).split(time - index);
  return {before.p3, 3 * (after.p1 - before.p2)};
}

/// Newton's method. It declines unless the curves cross at a clear angle.
std::optional<TimePair> sharpen_crossing(const Path& a, const Path& b, TimePair start) {
  constexpr int most_steps = 5;
  constexpr double least_sine = 1e-2, converged = 1e-10, farthest = 1e-3;
  if (a.segment_count() == 0 || b.segment_count() == 0) return std::nullopt;
  TimePair times = start;
  for (int step = 0; step < most_steps; ++step) {
    const auto [p, u] = motion_at(a, times.first);
    const auto [q, v] = motion_at(b, times.second);
    const double turn = cross(u, v);
    if (!(std::abs(turn) > least_sine * magnitude(u) * magnitude(v))) break;
    const double ds = cross(q - p, v) / turn, dt = cross(q - p, u) / turn;
    if (!(std::abs(ds) + std::abs(dt) < farthest)) break;
    times = {std::clamp(times.first + ds, 0.0, duration_of(a)),
             std::clamp(times.second + dt, 0.0, duration_of(b))};
    if (std::abs(ds) + std::abs(dt) < converged) return times;
  }
  return std::nullopt;
}

/// The nearest of the exact contacts, for a tangency, a shared stretch or a path of one point.
std::optional<TimePair> sharpen_touch(const Path& a, const Path& b, TimePair start) {
  const auto surroundings = [](const Path& path, double time) {
    const double from = std::max(std::floor(time - widest_correction), 0.0);
    const double to = std::min(std::ceil(time + widest_correction), duration_of(path));
    return std::pair(from, subpath(path, from, to));
  };
  const auto [a_from, a_part] = surroundings(a, start.first);
  const auto [b_from, b_part] = surroundings(b, start.second);
  std::optional<TimePair> best;
  double least = widest_correction;
  for (const auto& [s, t] : geometry::crossings(a_part, b_part)) {
    const double distance = magnitude(Point{a_from + s - start.first, b_from + t - start.second});
    if (distance >= least) continue;
    least = distance;
    best = {a_from + s, b_from + t};
  }
  return best;
}

}  // namespace

std::optional<TimePair> intersection_times(Numbers numbers, const Path& a, const Path& b) {
  if (!numbers.is_natural()) {
    const auto times = intersection_times(a, b);
    if (!times) return std::nullopt;
    return TimePair{numbers.nearest(times->first), numbers.nearest(times->second)};
  }
  const auto rough = forgiving_intersection_times(a, b);
  if (!rough) return std::nullopt;
  auto times = sharpen_crossing(a, b, *rough);
  try {
    if (!times) times = sharpen_touch(a, b, *rough);
  } catch (const std::invalid_argument&) {
    return rough;  // The coordinates are too large for exact geometry.
  }
  if (!times) return rough;
  return TimePair{snapped_time(numbers, times->first), snapped_time(numbers, times->second)};
}

}  // namespace bezpost
