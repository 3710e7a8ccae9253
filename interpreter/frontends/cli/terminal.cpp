#include "frontends/cli/terminal.hpp"

#include <unistd.h>

#include <array>
#include <cstdio>
#include <cstdlib>

#include "base/error.hpp"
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

std::optional<std::string> Terminal::read_line() {
  tell("");
  std::string line;
  int c = std::getchar();
  if (c == EOF) return std::nullopt;
  for (; c != EOF && c != '\n'; c = std::getchar()) line += static_cast<char>(c);
  if (line.ends_with('\r')) line.pop_back();
  return line;
}

std::string Terminal::read_all(std::size_t most_bytes) {
  tell("");
  std::string bytes;
  std::array<char, 1 << 14> block;
  while (const std::size_t size =
             interrupted() ? 0 : std::fread(block.data(), 1, block.size(), stdin)) {
    // A string that grows is there twice for a moment.
    if (bytes.size() + size > most_bytes / 2)
      throw Error("standard input is too long to hold", "raise --max-memory");
    bytes.append(block.data(), size);
  }
  if (interrupted()) throw Error("interrupted");
  return bytes;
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
