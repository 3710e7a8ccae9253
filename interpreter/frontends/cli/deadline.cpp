#include "frontends/cli/deadline.hpp"

#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <cstdio>
#include <cstdlib>
#include <mutex>

#include "base/system/files.hpp"

namespace bezpost {

Deadline::Deadline(double seconds) {
  constexpr double grace = 1;
  constexpr double longest = 1e9;  // The clock's count must not overflow.
  if (seconds == 0) return;
  const std::chrono::duration<double> patience(std::min(seconds, longest) + grace);
  watcher_ = std::jthread([seconds, patience](const std::stop_token& run_has_ended) {
    std::mutex unshared;
    std::unique_lock lock(unshared);
    std::condition_variable_any().wait_for(lock, run_has_ended, patience, [] { return false; });
    if (run_has_ended.stop_requested()) return;
    AtomicFile::discard_unfinished();
    std::fflush(stdout);
    std::fprintf(stderr,
                 "bezpost: error: the time limit of %g s has passed, inside one long operation\n",
                 seconds);
    std::_Exit(1);
  });
}

}  // namespace bezpost
