// A call stack of the interpreter's own. Scripts recurse far deeper than a thread's stack allows,
// and a thread of our own would slow every allocation in the process.
#pragma once

#include <cstddef>
#include <functional>

namespace bezpost {

class DeepStack {
 public:
  /// Reserves addresses for about this many levels of recursion; memory is used only as needed.
  explicit DeepStack(std::size_t levels);
  DeepStack(const DeepStack&) = delete;
  ~DeepStack();

  /// Runs `work` on this stack, and passes on what it throws.
  void run(const std::function<void()>& work);

  /// Recursion must stop here, which leaves room for the libraries that the last level calls.
  /// It holds during `run`.
  const void* floor() const { return floor_; }

 private:
  std::size_t size_;
  void* memory_;
  const char* floor_ = nullptr;
};

}  // namespace bezpost
