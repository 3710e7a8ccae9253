// How far the process may grow.
#pragma once

#include <chrono>
#include <cstddef>

#include "base/error.hpp"

namespace bezpost {

class MemoryLimit {
 public:
  /// No limit.
  MemoryLimit() = default;
  /// So many bytes more than the process has now.
  explicit MemoryLimit(std::size_t bytes);

  /// Whether the process is too large, or would be with `wanted` more. Asking the system is slow,
  /// so for a small request that is done only now and then.
  bool is_passed(std::size_t wanted = 0);

  /// Says which limit has been passed.
  Error error() const;

 private:
  std::size_t bytes_ = 0, at_start_ = 0;
  std::chrono::steady_clock::time_point checked_;
};

}  // namespace bezpost
