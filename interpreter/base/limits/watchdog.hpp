// Enforces the limits, so that a runaway script ends with an error and never with a signal.
#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>

#include "base/error.hpp"
#include "base/limits/limits.hpp"
#include "base/limits/memory_limit.hpp"

namespace bezpost {

class Watchdog {
 public:
  /// `stop` reports why the run ends, and must throw.
  Watchdog(const Limits& limits, std::function<bool()> keep_running,
           std::function<void(const Error&)> stop)
      : limits_(limits), keep_running_(std::move(keep_running)), stop_(std::move(stop)) {}

  const Limits& limits() const { return limits_; }

  /// Starts the clock. Recursion must stay above `stack_floor`.
  void start(const void* stack_floor);

  /// For each macro call and turn of a loop: whatever runs for long does these.
  void tick() {
    if (--ticks_left_ <= 0) [[unlikely]] {
      inspect();
    }
  }

  /// Before making something whose size can double from one step to the next.
  void will_allocate(std::size_t bytes) {
    ticks_left_ -= static_cast<std::ptrdiff_t>(bytes / bytes_per_tick);
    if (ticks_left_ <= 0) [[unlikely]] {
      inspect(bytes);
    }
  }

  /// Ends the run now if a limit has passed or the host wants it stopped.
  void inspect(std::size_t bytes_wanted = 0);

  /// One level of the interpreter's own recursion.
  class Level {
   public:
    explicit Level(Watchdog& watchdog) : watchdog_(watchdog) {
      if (watchdog.levels_left_ == 0 || __builtin_frame_address(0) < watchdog.stack_floor_)
          [[unlikely]] {
        watchdog.too_deep();
      }
      --watchdog.levels_left_;
    }
    Level(const Level&) = delete;
    ~Level() { ++watchdog_.levels_left_; }

   private:
    Watchdog& watchdog_;
  };

  [[noreturn]] void too_deep();
  [[noreturn]] void too_many_files();
  [[noreturn]] void out_of_memory();

 private:
  static constexpr std::ptrdiff_t ticks_per_inspection = 4096;
  static constexpr std::size_t bytes_per_tick = 1024;

  [[noreturn]] void stop(const std::string& message, std::string hint = {}) const;

  Limits limits_;
  std::function<bool()> keep_running_;
  std::function<void(const Error&)> stop_;
  std::ptrdiff_t ticks_left_ = ticks_per_inspection;
  std::size_t levels_left_ = 0;
  const void* stack_floor_ = nullptr;
  std::chrono::steady_clock::time_point started_;
  MemoryLimit memory_{limits_.memory_bytes};
};

}  // namespace bezpost
