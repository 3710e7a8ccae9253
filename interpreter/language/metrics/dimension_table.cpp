#include "language/metrics/dimension_table.hpp"

#include <algorithm>

namespace bezpost {

namespace {

/// The narrowest span such that `room` intervals of it cover all the values.
Units narrowest_span(const std::set<Units>& values, std::size_t room) {
  if (values.size() <= room) return 0;
  const auto is_too_narrow = [&](Units span) {
    std::size_t intervals = 0;
    for (auto next = values.begin(); next != values.end();
         next = values.upper_bound(*next + span)) {
      ++intervals;
    }
    return intervals > room;
  };
  Units too_narrow = 0, enough = *values.rbegin() - *values.begin();
  while (enough - too_narrow > 1) {
    const Units middle = (too_narrow + enough) / 2;
    (is_too_narrow(middle) ? too_narrow : enough) = middle;
  }
  return enough;
}

}  // namespace

DimensionTable::DimensionTable(const std::set<Units>& values, std::size_t room) {
  const Units span = narrowest_span(values, room);
  std::size_t excess = values.size() - std::min(values.size(), room);
  for (auto next = values.begin(); next != values.end();) {
    const Units low = *next;
    Units high = low;
    index_of[*next++] = entries.size();
    for (; excess > 0 && next != values.end() && *next <= low + span; --excess) {
      high = *next++;
      index_of[high] = entries.size();
    }
    entries.push_back(low + (high - low) / 2);
    largest_change = std::max(largest_change, high - entries.back());
  }
}

}  // namespace bezpost
