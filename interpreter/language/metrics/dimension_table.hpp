// A TFM file has room for few distinct dimensions: 15 heights, for instance. Where a font has
// more, the closest are merged.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <set>
#include <vector>

namespace bezpost {

/// A length in units of 1/65536 pt.
using Units = std::int64_t;

struct DimensionTable {
  /// Moves no value further than it must, and merges no more than it must, smallest first.
  DimensionTable(const std::set<Units>& values, std::size_t room);

  /// Entry 0 is always zero, and takes up no room.
  std::vector<Units> entries{0};
  std::map<Units, std::size_t> index_of{{0, 0}};
  Units largest_change = 0;
};

}  // namespace bezpost
