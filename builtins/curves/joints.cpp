#include "curves/joints.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "curves/angles.hpp"
#include "curves/checkpoint.hpp"
#include "curves/checks.hpp"
#include "curves/monotone.hpp"

namespace bezpost::geometry {
namespace {

Point unit_along(Point v) {
  v = v / magnitude(v);
  return v / length(v);
}

/// The direction in which a segment starts, when it is more than `blur` in size.
Point heading(const Cubic& c, double blur) {
  for (const Point control : {c.p1, c.p2}) {
    if (magnitude(control - c.p0) > blur / 4) {
      return unit_along(control - c.p0);
    }
  }
  return unit_along(c.p3 - c.p0);
}

/// In degrees.
double turn_at(const Joint& joint) {
  return angle_of({dot(joint.arriving, joint.leaving), cross(joint.arriving, joint.leaving)});
}

void make_smooth(Joint& joint, Point direction) {
  joint.arriving = joint.leaving = unit_along(direction);
  joint.corner = false;
}

/// The knots from `first` to `last`.
struct KnotRange {
  std::size_t first, last;
};

/// Where many kinks follow one another, to both sides, and none stands out by `tolerance`.
std::vector<KnotRange> jittery_stretches(std::span<const Point> knots,
                                         std::span<const double> turns, double tolerance) {
  constexpr std::size_t fewest_kinks = 8;
  std::vector<std::size_t> kinks{0};
  for (std::size_t i = 1; i + 1 < knots.size(); ++i) {
    if (std::abs(turns[i]) > 1) kinks.push_back(i);
  }
  kinks.push_back(knots.size() - 1);

  const auto is_shallow = [&](std::size_t k) {
    const Point from = knots[kinks[k - 1]], chord = knots[kinks[k + 1]] - from;
    const Point offset = knots[kinks[k]] - from;
    const double along = chord == Point{} ? 0 : dot(offset, chord) / dot(chord, chord);
    return length(offset - std::clamp(along, 0.0, 1.0) * chord) <= tolerance;
  };
  std::vector<KnotRange> stretches;
  for (std::size_t first = 0; first + 1 < kinks.size();) {
    std::size_t last = first + 1, swerves = 0;
    for (; last + 1 < kinks.size() && is_shallow(last); ++last) {
      if (turns[kinks[last]] * turns[kinks[last - 1]] < 0) ++swerves;
    }
    if (last - first > fewest_kinks && 4 * swerves >= last - first) {
      stretches.push_back({kinks[first], kinks[last]});
    }
    first = last;
  }
  return stretches;
}

/// Takes the directions of a stretch from chords that are long beside the jitter. Of the knots that
/// then turn sharply, the sharpest in each row is a corner.
void look_through_jitter(std::span<const Point> knots, std::span<Joint> joints, double tolerance) {
  const double reach = 8 * tolerance;
  const std::size_t last = knots.size() - 1;
  for (std::size_t i = 0, behind = 0, ahead = 0; i <= last; ++i) {
    while (behind + 1 < i && length(knots[i] - knots[behind + 1]) >= reach) ++behind;
    while (ahead < last && (ahead <= i || length(knots[ahead] - knots[i]) < reach)) ++ahead;
    if (knots[behind] != knots[i]) joints[i].arriving = unit_along(knots[i] - knots[behind]);
    if (knots[ahead] != knots[i]) joints[i].leaving = unit_along(knots[ahead] - knots[i]);
  }
  const auto sharpness = [&](std::size_t i) { return std::abs(turn_at(joints[i])); };
  std::size_t sharpest = 0;
  for (std::size_t i = 1; i <= last; ++i) {
    if (i < last) joints[i].corner = false;
    if (i < last && sharpness(i) > 50) {
      if (sharpest == 0 || sharpness(i) > sharpness(sharpest)) sharpest = i;
    } else if (sharpest != 0) {
      joints[std::exchange(sharpest, 0)].corner = true;
    }
  }
  for (Joint& joint : joints.subspan(1, last - 1)) {
    const Point middle = joint.arriving + joint.leaving;
    if (!joint.corner && middle != Point{}) make_smooth(joint, middle);
  }
}

}  // namespace

double size_of(const Cubic& segment) {
  const Box box = control_box(segment);
  return std::hypot(box.width(), box.height());
}

std::vector<Joint> joints_of(std::span<const Cubic> segments, bool cyclic, double blur,
                             double tolerance) {
  const std::size_t count = segments.size();
  const auto before = [&](std::size_t i) { return (i + count - 1) % count; };
  std::vector<Joint> joints(count + 1);
  std::vector<Point> knots(count + 1, segments.back().p3);
  std::vector<double> turns(count + 1);
  for (std::size_t i = 0; i <= count; ++i) {
    checkpoint();
    joints[i] = {-heading(backwards(segments[before(i)]), blur),
                 heading(segments[i % count], blur)};
    turns[i] = cyclic || i % count != 0 ? turn_at(joints[i]) : 0;
    if (i < count) knots[i] = segments[i].p0;
  }
  for (std::size_t i = cyclic ? 0 : 1; i < (cyclic ? count + 1 : count); ++i) {
    const double nearby = std::max(std::abs(turns[before(i)]), std::abs(turns[(i + 1) % count]));
    if (std::abs(turns[i]) > std::clamp(4 * nearby, 1.0, 25.0)) continue;
    // The shorter side of a polygon is the better guide to the curve that it was taken from.
    make_smooth(joints[i], size_of(segments[i % count]) * joints[i].arriving +
                               size_of(segments[before(i)]) * joints[i].leaving);
  }
  for (const auto [first, last] : jittery_stretches(knots, turns, tolerance)) {
    const std::size_t size = last - first + 1;
    look_through_jitter(std::span(knots).subspan(first, size),
                        std::span(joints).subspan(first, size), tolerance);
  }
  return joints;
}

}  // namespace bezpost::geometry
