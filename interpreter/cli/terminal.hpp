// Standard output, standard error and Ctrl-C.
#pragma once

#include <chrono>
#include <string_view>

#include "bezpost/diagnostic.hpp"

namespace bezpost {

/// From now on, Ctrl-C only sets a flag, so that the run can stop cleanly. A second one kills.
void catch_interrupts();
bool interrupted();
void forget_interrupt();

/// Keeps the two streams in order, and the progress line out of their way.
class Terminal {
 public:
  Terminal();
  Terminal(const Terminal&) = delete;
  ~Terminal() { clear_progress(); }

  void print(std::string_view line);
  void tell(std::string_view text);
  void report(const Diagnostic& diagnostic);

  /// Shows nothing unless standard error is a terminal and a second has passed.
  void show_progress(double seconds, std::size_t figures);
  void clear_progress();

 private:
  bool is_terminal_;
  bool in_color_;
  long second_shown_ = 0;
};

}  // namespace bezpost
