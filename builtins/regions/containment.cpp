// Whether one path lies in another. Between the places where they meet, a path stays on one side
// of the other, so one point of each stretch speaks for it.
#include <algorithm>
#include <set>
#include <vector>

#include "bezpost/geometry/area.hpp"
#include "bezpost/geometry/crossings.hpp"
#include "bezpost/geometry/region.hpp"
#include "bezpost/geometry/winding.hpp"
#include "curves/checks.hpp"
#include "regions/segment_tree.hpp"

namespace bezpost::geometry {
namespace {

/// The winding numbers of a region that `path` passes through, its boundary aside.
std::set<int> windings_along(const Path& path, std::vector<double> meetings, Contours region,
                             double tolerance) {
  const SegmentTree boundary(region);
  if (meetings.empty()) {
    return {boundary.crossings_of_ray(path.knots.front().point).value_or(0)};
  }
  for (std::size_t knot = 0; knot <= path.segment_count(); ++knot) {
    meetings.push_back(static_cast<double>(knot));
  }
  std::sort(meetings.begin(), meetings.end());
  std::set<int> windings;
  for (std::size_t i = 1; i < meetings.size(); ++i) {
    const Point sample = knot_at(path, (meetings[i - 1] + meetings[i]) / 2).point;
    if (!boundary.near(sample, 2 * tolerance)) {
      windings.insert(boundary.crossings_of_ray(sample).value_or(0));
    }
  }
  return windings;
}

}  // namespace

bool inside(const Path& path, const Path& cycle) {
  require_cycle(cycle);
  std::vector<double> on_path, on_cycle;
  for (const auto [first, second] : crossings(path, cycle)) {
    on_path.push_back(first);
    on_cycle.push_back(second);
  }
  Box both = control_box(path);
  both.include(control_box(cycle));
  const double tolerance = rounding_distance(both);

  const std::set<int> windings = windings_along(path, on_path, cycle, tolerance);
  if (windings.size() > 1 || windings.contains(0)) {
    return false;
  }
  if (!path.cyclic || on_path.empty()) {
    return true;
  }
  // A cycle that touches the boundary may yet go round a hole in the region. It is inside if the
  // area that just one of the two paints is only what the outer one has over it.
  const double outer_area = filled_area(cycle);
  const double uncovered = (curve_distance(path, cycle) + filled_area(path) - outer_area) / 2;
  return uncovered <= 1e-9 * outer_area + 1024 * tolerance * (both.width() + both.height());
}

bool inside(Contours inner, Contours region) {
  if (inner.size() == 1 && region.size() == 1) {
    return inside(inner.front(), region.front());
  }
  if (inner.size() != 1) {
    return difference_of(inner, region).empty();
  }
  // One path may be open or enclose nothing, so the curve itself must be inside too.
  const Path& path = inner.front();
  require_in_range(path);
  Box both = control_box(region);
  const Box box = control_box(path);
  both.include(box);
  const double tolerance = rounding_distance(both);
  std::vector<double> meetings;
  for (const Path& contour : region) {
    require_cycle(contour);
    if (overlap(grown(box, tolerance), control_box(contour))) {
      for (const TimePair times : crossings(path, contour)) {
        push_checked(meetings, times.first);
      }
    }
  }
  return !region.empty() && !windings_along(path, meetings, region, tolerance).contains(0) &&
         (!path.cyclic || difference_of(path, region).empty());
}

}  // namespace bezpost::geometry
