#include "expand/watchdog.hpp"

#include <unistd.h>

#include <cstdio>

#include "expand/runtime.hpp"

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
  levels_left_ = runtime_.settings.limits.depth;
  started_ = memory_checked_ = Clock::now();
  if (memory_at_start_ == 0) memory_at_start_ = resident_bytes();
}

void Watchdog::inspect(std::size_t bytes_wanted) {
  const Limits& limits = runtime_.settings.limits;
  ticks_left_ = ticks_an_inspection;
  const bool is_wanted = runtime_.host.keep_running();
  const auto now = Clock::now();
  if (limits.seconds > 0 &&
      std::chrono::duration<double>(now - started_).count() + slack > limits.seconds) {
    runtime_.reporter.abort(
        "the time limit of " + number_text(limits.seconds, false) + " s has passed",
        "look for a loop that never ends, or raise --time-limit");
  }
  if (!is_wanted) runtime_.reporter.abort("interrupted");
  if (bytes_wanted >= bytes_a_tick || now - memory_checked_ > memory_check_interval) {
    memory_checked_ = now;
    if (resident_bytes() + bytes_wanted > memory_at_start_ + limits.memory_bytes) out_of_memory();
  }
}

void Watchdog::too_deep() {
  runtime_.reporter.abort("macros and expressions are nested too deeply (the limit is " +
                              std::to_string(runtime_.settings.limits.depth) + " levels)",
                          "look for a recursion that never ends, or raise --max-depth");
}

void Watchdog::too_many_files() {
  runtime_.reporter.abort("`input` is nested too deeply (the limit is " +
                              std::to_string(runtime_.settings.limits.input_depth) + " files)",
                          "look for a file that inputs itself, or raise --max-input-depth");
}

void Watchdog::out_of_memory() {
  runtime_.reporter.abort("out of memory (the limit is " +
                              std::to_string(runtime_.settings.limits.memory_bytes >> 20) + " MB)",
                          "look for something that grows without end, or raise --max-memory");
}

}  // namespace bezpost
