// An overlay made ready for the sweep: its contours cut into monotone arcs, and the junctions at
// which those begin and end.
//
// Heights that differ only by rounding are made equal first. Otherwise the sweep would be done with
// one level edge before it came to another that lies along it.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "curves/monotone.hpp"
#include "regions/overlay.hpp"
#include "regions/strand.hpp"

namespace bezpost::geometry {

class Network {
 public:
  using Index = std::uint32_t;

  /// A monotone arc, turned to run in the order of the sweep.
  struct Link {
    Strand strand;
    Index segment;
    double from, to;            ///< Its times on the segment. They fall if the arc was turned.
    Windings step;              ///< What passing it from left to right adds.
    Index bottom = 0, top = 0;  ///< Its junctions. If they are the same, it is too short to count.
  };

  /// A point where one link of a contour hands over to the next.
  struct Joint {
    Point point;
    Index arriving, leaving;
  };

  explicit Network(const Overlay& overlay);

  /// The junctions are numbered in the order of the sweep. Each is some joints at one point.
  Index junction_count() const { return static_cast<Index>(junctions_.size() - 1); }
  std::span<const Joint> junction(Index i) const {
    return {joints_.data() + junctions_[i], joints_.data() + junctions_[i + 1]};
  }

  /// The height of a junction, if there is one at `y` or below it by no more than rounding.
  std::optional<double> height_just_below(double y) const {
    const auto height = std::lower_bound(heights_.begin(), heights_.end(), y - vertex_reach / 2);
    return height != heights_.end() && *height <= y ? std::optional(*height) : std::nullopt;
  }

  /// The power of two by which links and joints are larger than the overlay.
  double scale = 1;
  std::vector<Cubic> segments;  ///< As they were given.
  std::vector<Link> links;

 private:
  void add(const Path& contour, Windings downwards, std::vector<Arc>& arcs);
  void gather_junctions();
  void turn_upwards(Link& link) const;

  std::vector<Joint> joints_;
  std::vector<double> heights_;
  std::vector<Index> junctions_;  ///< Where each begins among the joints, and where the last ends.
};

}  // namespace bezpost::geometry
