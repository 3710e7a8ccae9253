// The interpreter, the builtins and the writers all look at the clock. This is the last resort, for
// a library call that does not: it ends the process if the run has not stopped a second after its
// time limit.
#pragma once

#include <thread>

namespace bezpost {

class Deadline {
 public:
  /// Watches for as long as it lives, unless `seconds` is 0.
  explicit Deadline(double seconds);

 private:
  std::jthread watcher_;
};

}  // namespace bezpost
