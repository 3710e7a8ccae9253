// What the algorithms call so that a Supervisor can stop them.
#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "bezpost/geometry/supervisor.hpp"

namespace bezpost::geometry {

/// For each turn of a loop that can run for long.
inline void checkpoint() { Supervisor::checkpoint(); }

/// Reserves room for `count` items in all, once the supervisor has agreed.
template <class Item>
void make_room(std::vector<Item>& items, std::size_t count) {
  if (count > items.capacity()) {
    count = std::max(count, 2 * items.capacity());
    Supervisor::checkpoint(count * sizeof(Item));
    items.reserve(count);
  }
}

/// `push_back`, for a list that can grow very long.
template <class Item>
void push_checked(std::vector<Item>& items, Item item) {
  make_room(items, items.size() + 1);
  items.push_back(std::move(item));
}

}  // namespace bezpost::geometry
