// A sequence that can be searched, added to and taken from in logarithmic time, although its items
// have no key: the caller says where each one goes.
//
// It is a treap whose nodes are also linked to their neighbours. Node 0 is no node. It closes the
// links into a ring, and is the parent of the root, which is its left child.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "curves/checkpoint.hpp"

namespace bezpost::geometry {

template <class Item>
class Row {
 public:
  /// Stays valid until it is erased.
  using Place = std::uint32_t;
  static constexpr Place outside = 0;

  /// The row will never hold more than `most` items.
  explicit Row(std::size_t most) {
    make_room(nodes_, most + 1);
    nodes_.emplace_back();
  }

  Item& operator[](Place place) { return nodes_[place].item; }
  Place before(Place place) const { return nodes_[place].neighbours[0]; }
  Place after(Place place) const { return nodes_[place].neighbours[1]; }

  /// The last place for which `is_passed` holds. It must hold up to some place and no further.
  template <class IsPassed>
  Place last_where(const IsPassed& is_passed) const {
    Place found = outside;
    for (Place node = nodes_[outside].children[0]; node != outside;) {
      const bool passed = is_passed(node);
      found = passed ? node : found;
      node = nodes_[node].children[passed];
    }
    return found;
  }

  /// Makes a place after `left`, or at the front if that is `outside`.
  Place insert_after(Place left) {
    const Place right = after(left), node = new_node();
    // One of the two neighbours has no child on the side of the other.
    const bool under_left = left != outside && nodes_[left].children[1] == outside;
    random_ = random_ * 1664525 + 1013904223;
    nodes_[node] = {{}, {left, right}, outside, random_, {}};
    nodes_[left].neighbours[1] = nodes_[right].neighbours[0] = node;
    attach(node, under_left ? left : right, under_left);
    while (nodes_[node].parent != outside && random_ > nodes_[nodes_[node].parent].priority) {
      raise(node);
    }
    return node;
  }

  void erase(Place place) {
    const auto& [low, high] = nodes_[place].children;
    while (low != outside && high != outside) {
      raise(nodes_[low].priority > nodes_[high].priority ? low : high);
    }
    attach(low != outside ? low : high, nodes_[place].parent, side_of(place));
    nodes_[before(place)].neighbours[1] = after(place);
    nodes_[after(place)].neighbours[0] = before(place);
    nodes_[place].parent = std::exchange(free_, place);
  }

 private:
  struct Node {
    std::array<Place, 2> children{}, neighbours{};
    Place parent = outside;  ///< In a free node, the next free one.
    std::uint32_t priority = 0;
    Item item{};
  };

  Place new_node() {
    if (free_ != outside) {
      return std::exchange(free_, nodes_[free_].parent);
    }
    nodes_.emplace_back();
    return static_cast<Place>(nodes_.size() - 1);
  }

  bool side_of(Place node) const { return nodes_[nodes_[node].parent].children[1] == node; }

  void attach(Place child, Place parent, bool side) {
    nodes_[parent].children[side] = child;
    nodes_[child].parent = parent;
  }

  /// Rotates a node into the place of its parent.
  void raise(Place node) {
    const Place parent = nodes_[node].parent;
    const bool side = side_of(node);
    attach(node, nodes_[parent].parent, side_of(parent));
    attach(nodes_[node].children[!side], parent, side);
    attach(parent, node, !side);
  }

  std::vector<Node> nodes_;
  Place free_ = outside;
  std::uint32_t random_ = 1;
};

}  // namespace bezpost::geometry
