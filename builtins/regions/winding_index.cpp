// A grid over a cycle holds the winding number of every cell that the curve stays clear of, so
// most queries are one look-up. The others, and all on an open path, go to a tree of the segments.
//
// The grid is exact because the map from a coordinate to its cell never decreases, rounding
// included: a point in a box has its cell among the box's cells.
#include <algorithm>
#include <cstdint>
#include <limits>
#include <vector>

#include "bezpost/geometry/winding.hpp"
#include "curves/checks.hpp"
#include "regions/ray.hpp"
#include "regions/segment_tree.hpp"

namespace bezpost::geometry {
namespace {

class WindingGrid {
 public:
  /// Marks a cell that the curve may enter, or come within rounding of.
  static constexpr std::int8_t unknown = std::numeric_limits<std::int8_t>::min();

  explicit WindingGrid(const SegmentTree& cycle)
      : margin_(4 * rounding_distance(cycle.bounds())),
        box_(grown(cycle.bounds(), margin_)),
        side_(side_for(cycle)),
        scale_{side_ / std::max(box_.width(), 1e-300), side_ / std::max(box_.height(), 1e-300)},
        cells_(static_cast<std::size_t>(side_) * side_) {
    std::vector<int> steps(cells_.size());
    for (const Cubic& segment : cycle.segments()) {
      checkpoint();
      add(segment, 0, steps);
    }
    std::vector<int> winding(side_);
    for (int y = side_ - 1; y >= 0; --y) {
      for (int x = 0; x < side_; ++x) {
        std::int8_t& cell = cells_[y * side_ + x];
        winding[x] += steps[y * side_ + x];
        const bool known = cell != unknown && std::abs(winding[x]) < -unknown;
        cell = known ? static_cast<std::int8_t>(winding[x]) : unknown;
      }
    }
  }

  int at(Point p) const { return box_.contains(p) ? cells_[row(p.y) * side_ + column(p.x)] : 0; }

 private:
  /// Finer for more segments, but not so fine that tracing a long scribble outweighs the rest.
  int side_for(const SegmentTree& cycle) const {
    const auto count = static_cast<double>(cycle.segments().size());
    double travel = 0;
    for (const Cubic& segment : cycle.segments()) {
      const Box box = control_box(segment);
      travel += std::max(box.width() / box_.width(), box.height() / box_.height());
    }
    const double affordable = (2048 + 16 * count) / std::max(travel, 1.0);
    return static_cast<int>(std::clamp(std::min(64 + 8 * std::sqrt(count), affordable), 1., 512.));
  }

  int cell_at(double offset) const { return static_cast<int>(std::clamp(offset, 0., side_ - 1.)); }
  int column(double x) const { return cell_at((x - box_.low.x) * scale_.x); }
  int row(double y) const { return cell_at((y - box_.low.y) * scale_.y); }

  /// Marks the cells of a piece, and notes its crossings of the rays that run up from the right
  /// edges of the cells below it.
  void add(const Cubic& piece, int depth, std::vector<int>& steps) {
    constexpr int deepest = 12;  // Keeps the rounding of the halves well within the margin.
    const Box box = control_box(piece);
    if (depth < deepest && std::min(box.width() * scale_.x, box.height() * scale_.y) > 1) {
      const auto [head, tail] = piece.split(0.5);
      add(head, depth + 1, steps);
      add(tail, depth + 1, steps);
      return;
    }
    const Box reach = grown(box, margin_);
    const int left = column(reach.low.x), right = column(reach.high.x), top = row(reach.high.y);
    for (int y = row(reach.low.y); y <= top; ++y) {
      std::fill_n(&cells_[y * side_ + left], right - left + 1, unknown);
    }
    const int from = column(piece.p0.x), to = column(piece.p3.x);
    for (int x = std::min(from, to); x < std::max(from, to); ++x) {
      steps[top * side_ + x] += from > to ? 1 : -1;
    }
  }

  double margin_;
  Box box_;
  int side_;
  Point scale_;
  std::vector<std::int8_t> cells_;
};

}  // namespace

class WindingIndex::Tables {
 public:
  explicit Tables(std::span<const Path> paths) : tree(paths) {
    if (paths.front().cyclic) {
      grid.emplace(tree);
    }
  }

  int look_up(Point point) const {
    require_in_range(point);
    return grid ? grid->at(point) : WindingGrid::unknown;
  }

  SegmentTree tree;
  std::optional<WindingGrid> grid;
};

WindingIndex::WindingIndex(const Path& path)
    : tables_(std::make_shared<Tables>(std::span(&path, 1))) {}

WindingIndex::WindingIndex(std::span<const Path> contours) {
  if (contours.empty()) {
    throw std::invalid_argument("the region has no contours");
  }
  for (const Path& contour : contours) {
    require_cyclic(contour.cyclic);
  }
  tables_ = std::make_shared<Tables>(contours);
}

std::optional<int> WindingIndex::winding_number(Point point) const {
  require_cyclic(tables_->grid.has_value());
  const int known = tables_->look_up(point);
  return known != WindingGrid::unknown ? known : tables_->tree.crossings_of_ray(point);
}

std::optional<double> WindingIndex::winding_angle(Point point) const {
  if (const int known = tables_->look_up(point); known != WindingGrid::unknown) {
    return 360.0 * known;
  }
  const auto crossings = tables_->tree.crossings_of_ray(point);
  if (!crossings) {
    return std::nullopt;
  }
  if (tables_->grid) {
    return 360.0 * *crossings;
  }
  const auto& segments = tables_->tree.segments();
  return angle_from_crossings(point, segments.front().p0, segments.back().p3, *crossings);
}

bool WindingIndex::contains(Point point) const {
  require_cyclic(tables_->grid.has_value());
  if (const int known = tables_->look_up(point); known != WindingGrid::unknown) {
    return known != 0;
  }
  const SegmentTree& tree = tables_->tree;
  return tree.near(point, rounding_distance(tree.bounds())) || tree.crossings_of_ray(point) != 0;
}

}  // namespace bezpost::geometry
