// Small constant tables whose rows have a `name`, and lists of words.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>

namespace bezpost {

template <class T>
struct Named {
  std::string_view name;
  T value;
};

/// Null if there is no such row.
template <class Row, std::size_t size>
const Row* row_named(const Row (&table)[size], std::string_view name) {
  for (const Row& row : table) {
    if (row.name == name) return &row;
  }
  return nullptr;
}

template <std::size_t size>
constexpr bool is_one_of(std::string_view word, const std::string_view (&words)[size]) {
  return std::ranges::find(words, word) != std::end(words);
}

}  // namespace bezpost
