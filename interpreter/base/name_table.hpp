// Small constant tables whose rows have a `name`, and lists of words.
#pragma once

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

/// Whether `word` is one of `words`, which have spaces between them.
inline bool is_one_of(std::string_view word, std::string_view words) {
  for (std::size_t start = 0; start < words.size();) {
    const std::string_view next = words.substr(start, words.find(' ', start) - start);
    if (next == word) return true;
    start += next.size() + 1;
  }
  return false;
}

}  // namespace bezpost
