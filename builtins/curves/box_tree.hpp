// Nested boxes over a sequence of pieces of a curve.
//
// Neighbours along a curve are neighbours in the plane, so the sequence is simply halved. The node
// for the range [first, last) is followed by the nodes of its first half, then those of its second.
#pragma once

#include <cstddef>
#include <vector>

#include "curves/checkpoint.hpp"
#include "curves/checks.hpp"

namespace bezpost::geometry {

class BoxTree {
 public:
  /// `box_of(i)` bounds piece i, and there is at least one piece.
  template <class BoxOf>
  BoxTree(std::size_t count, const BoxOf& box_of) : count_(count) {
    make_room(boxes_, 2 * count - 1);
    boxes_.resize(2 * count - 1);
    build(0, 0, count, box_of);
  }

  const Box& bounds() const { return boxes_.front(); }

  /// Calls `hit(i)` for each piece whose box meets `target`, and `miss(first, last)` for the ranges
  /// between those, each of which lies in a box that does not.
  template <class Hit, class Miss>
  void search(const Box& target, const Hit& hit, const Miss& miss) const {
    descend(0, 0, count_, target, hit, miss);
  }
  template <class Hit>
  void search(const Box& target, const Hit& hit) const {
    search(target, hit, [](std::size_t, std::size_t) {});
  }

 private:
  template <class BoxOf>
  const Box& build(std::size_t node, std::size_t first, std::size_t last, const BoxOf& box_of) {
    if (const std::size_t half = (last - first) / 2; half == 0) {
      boxes_[node] = box_of(first);
    } else {
      boxes_[node] = build(node + 1, first, first + half, box_of);
      boxes_[node].include(build(node + 2 * half, first + half, last, box_of));
    }
    return boxes_[node];
  }

  template <class Hit, class Miss>
  void descend(std::size_t node, std::size_t first, std::size_t last, const Box& target,
               const Hit& hit, const Miss& miss) const {
    if (!overlap(boxes_[node], target)) {
      miss(first, last);
    } else if (const std::size_t half = (last - first) / 2; half == 0) {
      checkpoint();
      hit(first);
    } else {
      descend(node + 1, first, first + half, target, hit, miss);
      descend(node + 2 * half, first + half, last, target, hit, miss);
    }
  }

  std::size_t count_;
  std::vector<Box> boxes_;
};

}  // namespace bezpost::geometry
