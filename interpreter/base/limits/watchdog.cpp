#include "base/limits/watchdog.hpp"

#include <unistd.h>

#include <cstdio>
#include <exception>
#include <sstream>

namespace bezpost {

namespace {

using Clock = std::chrono::steady_clock;

/// Asking the system costs too much to do at every inspection.
constexpr std::chrono::milliseconds memory_check_interval{10};

/// A host that also keeps the time limit has started its clock a moment earlier.
constexpr double slack = 0.01;

/// Of the whole process; 0 where the system does not say.
std::size_t resident_bytes() {
  std::FILE* file = std::fopen("/proc/self/statm", "re");
  if (file == nullptr) return 0;
  std::size_t pages = 0;
  if (std::fscanf(file, "%*u %zu", &pages) != 1) pages = 0;
  std::fclose(file);
  return pages * static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
}

}  // namespace

void Watchdog::start(const void* stack_floor) {
  stack_floor_ = stack_floor;
  ticks_left_ = ticks_per_inspection;
  levels_left_ = limits_.depth;
  started_ = memory_checked_ = Clock::now();
  if (memory_at_start_ == 0) memory_at_start_ = resident_bytes();
}

void Watchdog::inspect(std::size_t bytes_wanted) {
  ticks_left_ = ticks_per_inspection;
  const bool is_wanted = keep_running_();
  const auto now = Clock::now();
  if (limits_.seconds > 0 &&
      std::chrono::duration<double>(now - started_).count() + slack > limits_.seconds) {
    std::ostringstream seconds;
    seconds << limits_.seconds;
    stop("the time limit of " + seconds.str() + " s has passed",
         "look for a loop that never ends, or raise --time-limit");
  }
  if (!is_wanted) stop("interrupted");
  if (bytes_wanted >= bytes_per_tick || now - memory_checked_ > memory_check_interval) {
    memory_checked_ = now;
    if (resident_bytes() + bytes_wanted > memory_at_start_ + limits_.memory_bytes) out_of_memory();
  }
}

void Watchdog::stop(const std::string& message, std::string hint) const {
  stop_(Error(message, std::move(hint)));
  std::terminate();
}

void Watchdog::too_deep() {
  stop("macros and expressions are nested too deeply (the limit is " +
           std::to_string(limits_.depth) + " levels)",
       "look for a recursion that never ends, or raise --max-depth");
}

void Watchdog::too_many_files() {
  stop("`input` is nested too deeply (the limit is " + std::to_string(limits_.input_depth) +
           " files)",
       "look for a file that inputs itself, or raise --max-input-depth");
}

void Watchdog::out_of_memory() {
  stop("out of memory (the limit is " + std::to_string(limits_.memory_bytes >> 20) + " MB)",
       "look for something that grows without end, or raise --max-memory");
}

}  // namespace bezpost
