// Exact questions about a point and a path, asked only of the segments whose boxes hold the point.
#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

#include "curves/box_tree.hpp"
#include "curves/checkpoint.hpp"
#include "curves/monotone.hpp"
#include "regions/ray.hpp"

namespace bezpost::geometry {

class SegmentTree {
 public:
  /// One path, or any number of cycles but none.
  explicit SegmentTree(std::span<const Path> paths)
      : segments_(segments_of(paths)),
        tree_(segments_.size(), [&](std::size_t i) { return control_box(segments_[i]); }) {
    for (const Path& path : paths) {
      starts_.push_back(starts_.back() + std::max<std::size_t>(path.segment_count(), 1));
    }
  }
  explicit SegmentTree(const Path& path) : SegmentTree(std::span(&path, 1)) {}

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
          total += crossings_of_range(point, first, last);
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
  static std::vector<Cubic> segments_of(std::span<const Path> paths) {
    std::vector<Cubic> segments;
    for (const Path& path : paths) {
      require_in_range(path);
      make_room(segments, segments.size() + path.knots.size());
      for (std::size_t i = 0; i < path.segment_count(); ++i) {
        segments.push_back(path.segment(i));
      }
      if (const Point only = path.knots.front().point; path.segment_count() == 0) {
        segments.push_back({only, only, only, only});
      }
    }
    return segments;
  }

  /// For segments in a box without the point. Whole cycles among them cross the ray as often up as
  /// down, so only the paths at the two ends of the range count.
  int crossings_of_range(Point point, std::size_t first, std::size_t last) const {
    const auto along_one_path = [&](std::size_t from, std::size_t to) {
      return ray_crossings_outside(point, segments_[from].p0, segments_[to - 1].p3);
    };
    const auto next_start = std::upper_bound(starts_.begin(), starts_.end(), first);
    if (last <= *next_start) {
      return along_one_path(first, last);
    }
    const std::size_t last_start = std::lower_bound(next_start, starts_.end(), last)[-1];
    return along_one_path(first, *next_start) + along_one_path(last_start, last);
  }

  std::vector<Cubic> segments_;
  BoxTree tree_;
  std::vector<std::size_t> starts_{0};  ///< The first segment of each path, and then their count.
};

}  // namespace bezpost::geometry
