// The three standard streams.
#pragma once

#include <optional>
#include <string>
#include <string_view>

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

  /// Nothing at the end of the input.
  std::optional<std::string> read_line();
  /// Throws Error if there is too much, or the wait is interrupted.
  std::string read_all(std::size_t most_bytes);

  /// Shows nothing unless standard error is a terminal and a second has passed.
  void show_progress(double seconds, std::size_t figures);
  void clear_progress();

 private:
  bool is_terminal_;
  bool in_color_;
  long second_shown_ = 0;
};

}  // namespace bezpost
