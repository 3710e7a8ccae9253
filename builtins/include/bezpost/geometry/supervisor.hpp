// A way to stop geometry that takes too long or needs too much memory.
#pragma once

#include <cstddef>
#include <functional>

namespace bezpost::geometry {

/// While one of these lives, the long computations of its thread call `check` every few
/// microseconds of work. The argument is 0, or the size in bytes of a block that is about to be
/// allocated. To stop the computation, throw: its arguments stay as they were, and nothing leaks.
class Supervisor {
 public:
  explicit Supervisor(std::function<void(std::size_t bytes)> check);
  Supervisor(const Supervisor&) = delete;
  Supervisor& operator=(const Supervisor&) = delete;
  ~Supervisor();

  /// Calls the `check` of this thread's newest supervisor, if it has one.
  static void checkpoint(std::size_t bytes = 0);

 private:
  std::function<void(std::size_t)> check_;
  const Supervisor* outer_;
};

}  // namespace bezpost::geometry
