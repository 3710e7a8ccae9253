// The interpreter looks at the clock between macro calls, and so cannot stop one long call of a
// builtin. This ends the process if the time limit passes and the run does not stop by itself.
#pragma once

#include <mutex>
#include <thread>

namespace bezpost {

class Deadline {
 public:
  /// Watches for as long as it lives, unless `seconds` is 0. It waits for whoever holds `writing`,
  /// so that no file is left half written.
  Deadline(double seconds, std::mutex& writing);

 private:
  std::jthread watcher_;
};

}  // namespace bezpost
