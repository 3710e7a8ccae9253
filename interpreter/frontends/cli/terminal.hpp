// The three standard streams.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "base/limits/limits.hpp"
#include "bezpost/diagnostic.hpp"

namespace bezpost {

/// Keeps output and errors in order, and the progress line out of their way.
class Terminal {
 public:
  Terminal();
  Terminal(const Terminal&) = delete;
  ~Terminal() { clear_progress(); }

  void print(std::string_view line);
  void tell(std::string_view text);
  void report(const Diagnostic& diagnostic);

  /// Nothing at the end of the input, after an interrupt, or if that many seconds pass first.
  std::optional<std::string> read_line(double seconds);
  bool input_has_ended() const { return last_reading_ == Reading::ended; }
  /// Throws Error if the wait is interrupted, or a limit is passed.
  std::string read_all(const Limits& limits);

  /// Shows nothing unless standard error is a terminal and a second has passed.
  void show_progress(double seconds, std::size_t figures);
  void clear_progress();

 private:
  enum class Reading : std::uint8_t { done, ended, gave_up };

  /// Adds to `unread_` until it has enough.
  Reading read_until(const std::function<bool()>& has_enough, double seconds);

  std::string unread_;
  Reading last_reading_ = Reading::done;  ///< Of a line.
  bool is_terminal_;
  bool in_color_;
  long second_shown_ = 0;
};

}  // namespace bezpost
