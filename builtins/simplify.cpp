// From each knot that is kept, the longest run up to the next corner that one cubic fits is found
// by doubling and then bisecting its length.
#include "bezpost/geometry/simplify.hpp"

#include <numbers>
#include <stdexcept>
#include <vector>

#include "checks.hpp"
#include "fit.hpp"
#include "monotone.hpp"

namespace bezpost::geometry {
namespace {

constexpr double degree = std::numbers::pi / 180;

Point unit(Point v) {
  v = v / magnitude(v);
  return v / length(v);
}

double size_of(const Cubic& c) {
  const Box box = control_box(c);
  return std::hypot(box.width(), box.height());
}

/// The direction in which a segment starts, when it is more than `blur` in size.
Point heading(const Cubic& c, double blur) {
  for (const Point control : {c.p1, c.p2}) {
    if (magnitude(control - c.p0) > blur / 4) {
      return unit(control - c.p0);
    }
  }
  return unit(c.p3 - c.p0);
}

/// What a fit must respect at a knot.
struct Joint {
  Point arriving, leaving;
  bool corner = true;

  double turn() const {
    return std::abs(std::atan2(cross(arriving, leaving), dot(arriving, leaving)));
  }
};

/// One for each end of each segment. Where there is no corner, the two directions are made one.
std::vector<Joint> joints_of(const std::vector<Cubic>& segments, bool cyclic, double blur) {
  const std::size_t count = segments.size();
  const auto before = [&](std::size_t i) { return (i + count - 1) % count; };
  std::vector<Joint> joints(count + 1);
  std::vector<double> turns(count + 1);
  for (std::size_t i = 0; i <= count; ++i) {
    joints[i] = {-heading(backwards(segments[before(i)]), blur),
                 heading(segments[i % count], blur)};
    turns[i] = cyclic || i % count != 0 ? joints[i].turn() : 0;
  }
  for (std::size_t i = cyclic ? 0 : 1; i < (cyclic ? count + 1 : count); ++i) {
    const double nearby = std::max(turns[before(i)], turns[(i + 1) % count]);
    Joint& joint = joints[i];
    joint.corner = turns[i] > 25 * degree || turns[i] > std::max(degree, 4 * nearby);
    if (!joint.corner) {
      // The shorter side of a polygon is the better guide to the curve that it was taken from.
      joint.arriving = joint.leaving = unit(size_of(segments[i % count]) * joint.arriving +
                                            size_of(segments[before(i)]) * joint.leaving);
    }
  }
  return joints;
}

/// The fit to the longest run found from the start of `segments`, and the run's length.
std::pair<Cubic, std::size_t> longest_fit(std::span<const Cubic> segments,
                                          std::span<const Joint> joints, double tolerance) {
  Cubic best = segments.front();
  std::size_t good = 1, bad = segments.size() + 1;
  const auto attempt = [&](std::size_t count) {
    const auto fit =
        fit_cubic(segments.first(count), joints[0].leaving, joints[count].arriving, tolerance);
    if (fit) {
      best = *fit;
      good = count;
    }
    return fit.has_value();
  };
  // A run may fit although a shorter one does not, so doubling goes on past one failure.
  int failures = 0;
  for (std::size_t count = 1; count < segments.size() && failures < 2;) {
    count = std::min(2 * count, segments.size());
    if (attempt(count)) {
      failures = 0;
      bad = segments.size() + 1;
    } else if (++failures == 1) {
      bad = count;
    }
  }
  while (good + 1 < bad) {
    if (const std::size_t count = (good + bad) / 2; !attempt(count)) {
      bad = count;
    }
  }
  return {best, good};
}

}  // namespace

Path simplified(const Path& path, double tolerance) {
  require_in_range(path);
  if (!(tolerance >= 0)) {
    throw std::invalid_argument("the tolerance is negative or not a number");
  }
  const double blur = rounding_distance(control_box(path));
  std::vector<Cubic> segments;
  for (std::size_t i = 0; i < path.segment_count(); ++i) {
    if (size_of(path.segment(i)) > blur) {
      segments.push_back(path.segment(i));
    }
  }
  Path result{{Knot::corner(path.knots.front().point)}, path.cyclic};
  if (segments.empty()) {
    return result;
  }

  const std::vector<Joint> joints = joints_of(segments, path.cyclic, blur);
  for (std::size_t done = 0, corner = 0; done < segments.size();) {
    while (corner <= done || (corner < segments.size() && !joints[corner].corner)) {
      ++corner;
    }
    const auto [fit, count] =
        longest_fit(std::span(segments).subspan(done, corner - done),
                    std::span(joints).subspan(done), std::max(tolerance, blur));
    result.knots.back().post = fit.p1;
    result.knots.push_back({fit.p2, fit.p3, fit.p3});
    done += count;
  }
  if (path.cyclic) {
    result.knots.front().pre = result.knots.back().pre;
    result.knots.pop_back();
  }
  return result;
}

}  // namespace bezpost::geometry
