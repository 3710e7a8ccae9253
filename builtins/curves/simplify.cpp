// From each knot that is kept, the longest run up to the next corner that one cubic fits is found
// by doubling and then bisecting its length.
#include "bezpost/geometry/simplify.hpp"

#include <stdexcept>
#include <vector>

#include "curves/checkpoint.hpp"
#include "curves/checks.hpp"
#include "curves/fit.hpp"
#include "curves/joints.hpp"

namespace bezpost::geometry {
namespace {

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
      push_checked(segments, path.segment(i));
    }
  }
  Path result{{Knot::corner(path.knots.front().point)}, path.cyclic};
  if (segments.empty()) {
    return result;
  }

  const std::vector<Joint> joints = joints_of(segments, path.cyclic, blur, tolerance);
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
