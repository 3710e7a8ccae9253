#include "regions/overlay.hpp"

#include <algorithm>

#include "curves/checks.hpp"
#include "curves/contour_builder.hpp"

namespace bezpost::geometry {
namespace {

Path closed(Path path) {
  if (!path.cyclic) {
    join_straight(path.knots.back(), path.knots.front());
    path.cyclic = true;
  }
  return path;
}

bool is_closed(const Path& path) {
  const Point gap = path.knots.back().point - path.knots.front().point;
  return path.cyclic || magnitude(gap) <= rounding_distance(control_box(path));
}

/// Whether b runs against a, so that lines from start to start and from end to end would meet.
bool opposed(const Path& a, const Path& b) {
  const Point a0 = a.knots.front().point, a1 = a.knots.back().point;
  const Point b0 = b.knots.front().point, b1 = b.knots.back().point;
  const double blur =
      std::max(rounding_distance(control_box(a)), rounding_distance(control_box(b)));
  const auto straddle = [&](Point from, Point to, Point p, Point q) {
    const auto [low, high] = std::minmax({cross(to - from, p - from), cross(to - from, q - from)});
    return std::max(low, -high) <= blur * length(to - from);
  };
  return straddle(a0, b0, a1, b1) && straddle(a1, b1, a0, b0) &&
         length(a0 - b1) + length(a1 - b0) < length(a0 - b0) + length(a1 - b1);
}

}  // namespace

Overlay painted_by(Contours contours, FillRule rule) {
  if (rule == FillRule::nonzero) {
    return {contours, {}, [](Windings w) { return w.first != 0; }};
  }
  return {contours, {}, [](Windings w) { return w.first % 2 != 0; }};
}

Between::Between(Contours a, Contours b) {
  for (const auto& [given, region] : {std::pair(a, &first), std::pair(b, &second)}) {
    for (const Path& path : given) {
      require_in_range(path);
      region->push_back(closed(path));
    }
  }
  if (a.size() == 1 && b.size() == 1 && !is_closed(a[0]) && !is_closed(b[0])) {
    // Two open curves make one loop, out along the first and back along the second.
    Path loop = a[0], back = opposed(a[0], b[0]) ? b[0] : reversed(b[0]);
    join_straight(loop.knots.back(), back.knots.front());
    loop.knots.insert(loop.knots.end(), back.knots.begin(), back.knots.end());
    first = {closed(std::move(loop))};
    second.clear();
  }
}

}  // namespace bezpost::geometry
