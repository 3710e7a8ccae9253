// Arc length by adaptive Simpson quadrature of the speed. The rule for stopping is MetaPost's, so
// the error, about 1e-4 a segment, is MetaPost's too.
#include "curves/arc_length.hpp"

#include <algorithm>
#include <cmath>

#include "bezpost/geometry/measure.hpp"
#include "bezpost/geometry/winding.hpp"
#include "curves/hodograph.hpp"

namespace bezpost::geometry {

namespace {

/// A span of a segment's time, and the magnitudes of the hodograph at its ends and middle.
struct Interval {
  Hodograph velocity;
  double start_speed, middle_speed, end_speed;
  double time, duration;
  double tolerance;
  double bias;
};

/// Half of an interval on which the quadrature has settled. The distance travelled on it is taken
/// to be a cubic in time.
struct Stride {
  double time, duration;
  double length;
  double start_speed, end_speed;

  /// The time at `distance` from the start, by Newton's method kept inside a bracket.
  double time_at(double distance) const {
    const double first = start_speed * duration, last = end_speed * duration;
    const Bernstein slope{first, length - first - last, last};
    const Cubic travelled{{0, 0}, {first, 0}, {length - last, 0}, {length, 0}};
    double low = 0, high = 1, t = distance / length;
    for (int step = 0; step < 64; ++step) {
      const double excess = travelled.at(t).x - distance;
      if (std::abs(excess) <= 1e-15 * length) break;
      (excess < 0 ? low : high) = t;
      t -= excess / (3 * slope.at(t));
      const bool bracketed = t > low && t < high;
      if (!bracketed) t = (low + high) / 2;
    }
    return time + t * duration;
  }
};

bool keeps_sign(double a, double b, double c) {
  return std::min({a, b, c}) >= 0 || std::max({a, b, c}) <= 0;
}

/// Whether the direction stays in one quadrant, upright or diagonal. The speed is then smooth.
bool turns_little(const Hodograph& h) {
  const auto [a, b, c] = h;
  return (keeps_sign(a.x, b.x, c.x) && keeps_sign(a.y, b.y, c.y)) ||
         (keeps_sign(a.x - a.y, b.x - b.y, c.x - c.y) &&
          keeps_sign(a.x + a.y, b.x + b.y, c.x + c.y));
}

double middle_speed(const Hodograph& h) { return 0.5 * length(0.5 * (h.d0 + h.d2) + h.d1); }

/// Gives `visit` the pieces in order for as long as it returns true.
template <class Visit>
bool visit_pieces(const Interval& s, Visit& visit) {
  const auto [left, right] = s.velocity.halves();
  const double left_speed = middle_speed(left), right_speed = middle_speed(right);
  const double middle = s.middle_speed + s.bias;
  const double left_arc = left_speed + 0.25 * (s.start_speed + middle);
  const double right_arc = right_speed + 0.25 * (s.end_speed + middle);
  const double coarse_arc = 2 * s.middle_speed + 0.5 * (s.start_speed + s.end_speed);
  const double half = 0.5 * s.duration;

  // A cusp never turns little, but soon lasts too short a time to matter.
  if ((std::abs(left_arc + right_arc - coarse_arc) <= s.tolerance && turns_little(s.velocity)) ||
      half < 0x1p-40) {
    return visit(Stride{s.time, half, left_arc * s.duration, s.start_speed, middle}) &&
           visit(Stride{s.time + half, half, right_arc * s.duration, middle, s.end_speed});
  }
  const double tolerance = 1.5 * s.tolerance;
  return visit_pieces(
             {left, s.start_speed, left_speed, s.middle_speed, s.time, half, tolerance, s.bias},
             visit) &&
         visit_pieces({right, s.middle_speed, right_speed, s.end_speed, s.time + half, half,
                       tolerance, s.bias},
                      visit);
}

template <class Visit>
void visit_pieces(const Path& path, double bias, Visit visit) {
  for (std::size_t i = 0; i < path.segment_count(); ++i) {
    const Hodograph h = Hodograph::of(path.segment(i));
    const double start = length(h.d0), middle = middle_speed(h), end = length(h.d2);
    const auto time = static_cast<double>(i);
    const double size = start + middle + end;
    // The tolerance turns relative at sizes where mpost reports an overflow.
    const double tolerance = std::max(0x1p-12, size * 0x1p-28);
    const bool more = size < 1e150
                          ? visit_pieces({h, start, middle, end, time, 1, tolerance, bias}, visit)
                          : visit(Stride{time, 1, size, start, end});
    if (!more) return;
  }
}

/// The time at which `distance` is used up, or else the end. What is left stays in `distance`.
double travel(const Path& path, double& distance, double bias) {
  if (!(distance > 0)) return 0;
  auto time = static_cast<double>(path.segment_count());
  visit_pieces(path, bias, [&](const Stride& piece) {
    if (distance <= piece.length) {
      // A segment that stands still has only the bias for its length, and no direction to offer.
      const auto index = static_cast<std::size_t>(piece.time);
      const auto [p0, p1, p2, p3] = path.segment(index);
      const bool stands_still = p0 == p1 && p1 == p2 && p2 == p3;
      time = stands_still ? static_cast<double>(index + 1) : piece.time_at(distance);
    }
    distance -= piece.length;
    return distance > 0;
  });
  return time;
}

}  // namespace

double arc_length(const Path& path, double bias) {
  double total = 0;
  visit_pieces(path, bias, [&total](const Stride& piece) {
    total += piece.length;
    return true;
  });
  return total;
}

double arc_time(const Path& path, double distance, double bias) {
  if (distance < 0 && path.cyclic) return -arc_time(reversed(path), -distance, bias);
  double left = distance;
  const double time = travel(path, left, bias);
  if (!path.cyclic || !(left > 0)) return time;

  const double lap = arc_length(path, bias);
  if (lap == 0) return time;
  left = std::fmod(distance, lap);
  return std::round((distance - left) / lap) * time + travel(path, left, bias);
}

double arc_length(const Path& path) { return arc_length(path, bias_of_mpost); }
double arc_time(const Path& path, double distance) {
  return arc_time(path, distance, bias_of_mpost);
}

double mock_arc_length(const Cubic& arc) {
  return length(arc.p1 - arc.p0) + length(arc.p2 - arc.p1) + length(arc.p3 - arc.p2);
}

}  // namespace bezpost::geometry
