#include "base/limits/watchdog.hpp"

#include <exception>

namespace bezpost {

namespace {

using Clock = std::chrono::steady_clock;

/// A host that also keeps the time limit has started its clock a moment earlier.
constexpr double slack = 0.01;

}  // namespace

void Watchdog::start(const void* stack_floor) {
  stack_floor_ = stack_floor;
  ticks_left_ = ticks_per_inspection;
  levels_left_ = limits_.depth;
  started_ = Clock::now();
}

void Watchdog::inspect(std::size_t bytes_wanted) {
  ticks_left_ = ticks_per_inspection;
  const bool is_wanted = keep_running_();
  const auto now = Clock::now();
  if (limits_.seconds > 0 &&
      std::chrono::duration<double>(now - started_).count() + slack > limits_.seconds) {
    stop(limits_.time_is_up(), "look for a loop that never ends, or raise --time-limit");
  }
  if (!is_wanted) stop("interrupted");
  if (memory_.is_passed(bytes_wanted)) out_of_memory();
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
  const Error error = memory_.error();
  stop(error.what(), error.hint());
}

}  // namespace bezpost
