#include "frontends/cli/terminal.hpp"

#include <unistd.h>

#include <array>
#include <cerrno>
#include <chrono>
#include <cstdio>
#include <cstdlib>

#include "base/error.hpp"
#include "base/system/descriptor.hpp"
#include "frontends/cli/diagnostic_text.hpp"
#include "frontends/cli/signals.hpp"

namespace bezpost {

namespace {

std::string_view variable(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

}  // namespace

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

Terminal::Reading Terminal::read_until(const std::function<bool()>& has_enough, double seconds) {
  tell("");
  const auto start = std::chrono::steady_clock::now();
  std::array<char, 1 << 12> block;
  while (!has_enough()) {
    const std::chrono::duration<double> waited = std::chrono::steady_clock::now() - start;
    if (interrupted() || waited.count() > seconds) return Reading::gave_up;
    if (!wait_for_input(STDIN_FILENO)) continue;
    const ssize_t size = read(STDIN_FILENO, block.data(), block.size());
    if (size > 0) unread_.append(block.data(), size);
    if (size == 0 || (size < 0 && errno != EINTR && errno != EAGAIN)) return Reading::ended;
  }
  return Reading::done;
}

std::optional<std::string> Terminal::read_line(double seconds) {
  std::size_t searched = 0;
  const auto has_line = [&] {
    return unread_.find('\n', std::exchange(searched, unread_.size())) != std::string::npos;
  };
  last_reading_ = read_until(has_line, seconds);
  if (last_reading_ == Reading::gave_up || unread_.empty()) return std::nullopt;
  std::string line = unread_.substr(0, unread_.find('\n'));
  unread_.erase(0, line.size() + 1);
  if (line.ends_with('\r')) line.pop_back();
  return line;
}

std::string Terminal::read_all(const Limits& limits) {
  // A string that grows is there twice for a moment.
  const auto is_too_long = [&] { return unread_.size() > limits.memory_bytes / 2; };
  const Reading reading = read_until(is_too_long, limits.patience());
  std::string bytes = std::exchange(unread_, {});
  if (reading == Reading::ended) return bytes;
  if (reading == Reading::done)
    throw Error("standard input is too long to hold", "raise --max-memory");
  throw Error(interrupted() ? "interrupted"
                            : limits.time_is_up() + " while waiting for standard input");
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
