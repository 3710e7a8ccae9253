#include "cli/terminal.hpp"

#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>

#include "cli/diagnostic_text.hpp"

namespace bezpost {

namespace {

volatile std::sig_atomic_t interrupt_flag = 0;

std::string_view variable(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

}  // namespace

void catch_interrupts() {
  struct sigaction action {};
  action.sa_handler = [](int signal) {
    if (interrupt_flag == signal && signal == SIGINT) _exit(1);
    interrupt_flag = signal;
  };
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction old {};
    sigaction(signal, &action, &old);
    if (signal == SIGHUP && old.sa_handler == SIG_IGN) std::signal(signal, SIG_IGN);  // `nohup`
  }
  // A file that outgrows its limit is then a failed write, like any other.
  std::signal(SIGXFSZ, SIG_IGN);
}

bool interrupted() { return interrupt_flag != 0; }

void forget_interrupt() {
  if (interrupt_flag == SIGINT) interrupt_flag = 0;
}

Terminal::Terminal()
    : is_terminal_(isatty(STDERR_FILENO) != 0 && variable("TERM") != "dumb"),
      in_color_(is_terminal_ && variable("NO_COLOR").empty()) {}

void Terminal::print(std::string_view line) {
  clear_progress();
  std::fwrite(line.data(), 1, line.size(), stdout);
  std::fputc('\n', stdout);
}

void Terminal::tell(std::string_view text) {
  clear_progress();
  std::fflush(stdout);
  std::fwrite(text.data(), 1, text.size(), stderr);
}

void Terminal::report(const Diagnostic& diagnostic) {
  tell(diagnostic_text(diagnostic, in_color_));
}

void Terminal::show_progress(double seconds, std::size_t figures) {
  if (!is_terminal_ || seconds < 1 || static_cast<long>(seconds) == second_shown_) return;
  second_shown_ = static_cast<long>(seconds);
  std::fprintf(stderr, "\rrunning for %ld s, %zu figure%s so far", second_shown_, figures,
               figures == 1 ? "" : "s");
}

void Terminal::clear_progress() {
  if (second_shown_ != 0) std::fputs("\r\x1b[K", stderr);
  second_shown_ = 0;
}

}  // namespace bezpost
