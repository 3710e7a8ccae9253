#include "bezpost/geometry/winding.hpp"

#include <numbers>

#include "bezpost/geometry/region.hpp"
#include "curves/checkpoint.hpp"
#include "curves/checks.hpp"
#include "curves/monotone.hpp"
#include "regions/ray.hpp"

namespace bezpost::geometry {
namespace {

std::optional<int> path_crossings(Point point, const Path& path) {
  require_in_range(point);
  require_in_range(path);
  if (point == path.knots.front().point) {
    return std::nullopt;
  }
  int total = 0;
  for (std::size_t i = 0, count = path.segment_count(); i < count; ++i) {
    const Cubic c = path.segment(i);
    if (std::min({c.p0.y, c.p1.y, c.p2.y, c.p3.y}) > point.y ||
        std::max({c.p0.y, c.p1.y, c.p2.y, c.p3.y}) < point.y) {
      continue;
    }
    const auto crossings = ray_crossings(point, c);
    if (!crossings) {
      return std::nullopt;
    }
    total += *crossings;
  }
  return total;
}

/// In radians about the origin. Siebenmann's observation: an arc shorter than one of the radii to
/// its ends cannot get round the origin, so its angle is the acute one between them.
std::optional<double> subdivided_angle(const Cubic& arc, double closest) {
  const double start = length(arc.p0), end = length(arc.p3);
  if (std::min(start, end) <= closest) {
    return std::nullopt;
  }
  if (mock_arc_length(arc) < std::max(start, end)) {
    return std::atan2(cross(arc.p0, arc.p3), dot(arc.p0, arc.p3));
  }
  checkpoint();
  const auto [head, tail] = arc.split(0.5);
  const auto first = subdivided_angle(head, closest);
  const auto second = first ? subdivided_angle(tail, closest) : std::nullopt;
  return second ? std::optional(*first + *second) : std::nullopt;
}

}  // namespace

std::optional<int> winding_number(Point point, const Path& cycle) {
  require_cyclic(cycle.cyclic);
  return path_crossings(point, cycle);
}

std::optional<double> winding_angle(Point point, const Path& path) {
  const auto crossings = path_crossings(point, path);
  if (!crossings) {
    return std::nullopt;
  }
  const Point from = path.knots.front().point;
  return angle_from_crossings(point, from, path.cyclic ? from : path.knots.back().point,
                              *crossings);
}

std::optional<double> winding_angle_by_subdivision(Point point, const Path& path, double closest) {
  require_in_range(point);
  require_in_range(path);
  closest = std::max(0.0, closest);
  if (length(path.knots.front().point - point) <= closest) {
    return std::nullopt;
  }
  double total = 0;
  for (std::size_t i = 0; i < path.segment_count(); ++i) {
    const Cubic c = path.segment(i);
    const auto angle =
        subdivided_angle({c.p0 - point, c.p1 - point, c.p2 - point, c.p3 - point}, closest);
    if (!angle) {
      return std::nullopt;
    }
    total += *angle;
  }
  return total * 180 / std::numbers::pi;
}

std::optional<int> winding_number(Point point, Contours region) {
  require_in_range(point);
  std::optional<int> total = 0;
  for (const Path& contour : region) {
    const auto winding = winding_number(point, contour);
    total = total && winding ? std::optional(*total + *winding) : std::nullopt;
  }
  return total;
}

bool inside(Point point, Contours region) {
  if (winding_number(point, region) != 0) {
    return true;
  }
  const double tolerance = rounding_distance(control_box(region));
  for (const Path& contour : region) {
    for (std::size_t i = 0; i < contour.segment_count(); ++i) {
      if (passes_near(contour.segment(i), point, tolerance)) {
        return true;
      }
    }
  }
  return false;
}

bool inside(Point point, const Path& cycle) { return inside(point, Contours(cycle)); }

}  // namespace bezpost::geometry
