#include "frontends/cli/diagnostic_text.hpp"

#include <algorithm>
#include <string_view>
#include <vector>

#include "base/utf8.hpp"

namespace bezpost {

namespace {

constexpr std::size_t widest_excerpt = 120;
constexpr std::size_t longest_message = 2000;

/// A script's text must not be able to drive the terminal.
std::string printable(std::string_view text) {
  std::string shown(text);
  const auto is_control = [](char c) {
    return (c >= 0 && c < ' ' && c != '\t' && c != '\n') || c == '\x7F';
  };
  std::replace_if(shown.begin(), shown.end(), is_control, ' ');
  return shown;
}

class Writer {
 public:
  explicit Writer(bool in_color) : in_color_(in_color) {}

  void entry(const Location& at, std::string_view label, const char* color,
             std::string_view message) {
    const bool has_place = !at.file.empty();
    add(has_place ? printable(at.file) + ':' + std::to_string(at.line) + ':' +
                        std::to_string(at.column) + ':'
                  : "bezpost:",
        "1");
    text += ' ';
    add(label, color);
    text += ' ' + printable(message.substr(0, longest_message)) + '\n';
    if (has_place) excerpt(at, color);
  }

  void add(std::string_view words, const char* color) {
    if (in_color_) text.append("\x1b[").append(color).append("m");
    text += words;
    if (in_color_) text += "\x1b[0m";
  }

  std::string text;

 private:
  /// A very long line is shown only around the column.
  void excerpt(const Location& at, const char* color) {
    const std::string_view line = at.source_line;
    std::vector<std::size_t> starts;
    for (std::size_t i = 0; i < line.size(); ++i) {
      if ((line[i] & 0xC0) != 0x80) starts.push_back(i);
    }
    const std::size_t length = starts.size();
    starts.push_back(line.size());
    const std::size_t column = std::min<std::size_t>(std::max(at.column, 1) - 1, length);
    const std::size_t first =
        length <= widest_excerpt ? 0 : column - std::min(column, widest_excerpt / 2);
    const std::size_t last = std::min(first + widest_excerpt, length);

    const std::string_view lead = first > 0 ? "..." : "";
    text.append(lead).append(printable(line.substr(starts[first], starts[last] - starts[first])));
    text.append(last < length ? "...\n" : "\n").append(lead.size(), ' ');
    for (std::size_t i = first; i < column; ++i) text += line[starts[i]] == '\t' ? '\t' : ' ';
    add("^", color);
    text += '\n';
  }

  bool in_color_;
};

/// `l.12 what was read`, and below its end what was not.
std::string broken_line(const Location& at) {
  const std::u32string line = from_utf8(printable(at.source_line));
  const std::size_t place = std::min<std::size_t>(std::max(at.column, 1), line.size());
  const std::size_t first = place - std::min(place, widest_excerpt / 2);
  const std::string lead = "l." + std::to_string(at.line) + (first > 0 ? " ..." : " ");
  return lead + to_utf8(line.substr(first, place - first)) + '\n' +
         std::string(lead.size() + place - first, ' ') +
         to_utf8(line.substr(place, widest_excerpt / 2));
}

}  // namespace

std::string diagnostic_text(const Diagnostic& diagnostic, bool in_color) {
  constexpr const char* cyan = "1;36";
  Writer writer(in_color);
  const auto headline = [&](std::string_view label, const char* color) {
    writer.entry(diagnostic.location, label, color, diagnostic.message);
  };
  switch (diagnostic.severity) {
    case Diagnostic::Severity::error: headline("error:", "1;31"); break;
    case Diagnostic::Severity::warning: headline("warning:", "1;35"); break;
    case Diagnostic::Severity::note: headline("note:", cyan); break;
  }
  for (const auto& [message, location] : diagnostic.trace)
    writer.entry(location, "note:", cyan, message);
  if (!diagnostic.hint.empty()) {
    writer.add("hint:", "1;32");
    writer.text += ' ' + printable(diagnostic.hint) + '\n';
  }
  return writer.text;
}

std::string transcript_name(const std::string& file) {
  const bool is_bare = !file.starts_with('/') && !file.starts_with('.') && !file.starts_with('<');
  return (is_bare ? "./" : "") + printable(file);
}

std::string transcript_text(const Diagnostic& diagnostic, bool with_file_and_line) {
  const Location& at = diagnostic.location;
  const auto place_of = [](const Location& location) {
    return transcript_name(location.file) + ':' + std::to_string(location.line);
  };
  std::string message = printable(diagnostic.message.substr(0, longest_message));
  std::string text;
  if (diagnostic.severity == Diagnostic::Severity::error) {
    text = (with_file_and_line && !at.file.empty() ? place_of(at) + ": " : "! ") + message + '.';
    if (!at.file.empty()) text += '\n' + broken_line(at);
  } else {
    text = diagnostic.severity == Diagnostic::Severity::warning ? "Warning: " : "Note: ";
    text += message + (at.file.empty() ? "" : ", on input line " + std::to_string(at.line)) + '.';
  }
  for (const auto& [note, location] : diagnostic.trace) {
    text += "\nAt " + place_of(location) + ", " + printable(note) + '.';
  }
  if (!diagnostic.hint.empty()) text += "\nHint: " + printable(diagnostic.hint);
  return text + '\n';
}

}  // namespace bezpost
