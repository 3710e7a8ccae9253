// Exact questions about a point and a path, asked only of the segments whose boxes hold the point.
#pragma once

#include <optional>
#include <vector>

#include "curves/box_tree.hpp"
#include "curves/monotone.hpp"
#include "regions/ray.hpp"

namespace bezpost::geometry {

class SegmentTree {
 public:
  explicit SegmentTree(const Path& path)
      : segments_(segments_of(path)),
        tree_(segments_.size(), [&](std::size_t i) { return control_box(segments_[i]); }) {}

  /// At least one: a path of one point has a segment of no length.
  const std::vector<Cubic>& segments() const { return segments_; }
  const Box& bounds() const { return tree_.bounds(); }

  std::optional<int> crossings_of_ray(Point point) const {
    int total = 0;
    bool on_curve = false;
    tree_.search(
        {point, point},
        [&](std::size_t i) {
          const auto crossings = on_curve ? std::nullopt : ray_crossings(point, segments_[i]);
          total += crossings.value_or(0);
          on_curve = !crossings;
        },
        [&](std::size_t first, std::size_t last) {
          total += ray_crossings_outside(point, segments_[first].p0, segments_[last - 1].p3);
        });
    return on_curve ? std::nullopt : std::optional(total);
  }

  bool near(Point point, double tolerance) const {
    bool found = false;
    tree_.search(grown({point, point}, tolerance), [&](std::size_t i) {
      found = found || passes_near(segments_[i], point, tolerance);
    });
    return found;
  }

 private:
  static std::vector<Cubic> segments_of(const Path& path) {
    require_in_range(path);
    const Point start = path.knots.front().point;
    std::vector<Cubic> segments(std::max<std::size_t>(path.segment_count(), 1),
                                {start, start, start, start});
    for (std::size_t i = 0; i < path.segment_count(); ++i) {
      segments[i] = path.segment(i);
    }
    return segments;
  }

  std::vector<Cubic> segments_;
  BoxTree tree_;
};

}  // namespace bezpost::geometry
