// Runs every script under this folder and checks it against its own comments: see README.md.
#include <algorithm>
#include <catch2/catch.hpp>
#include <cstddef>
#include <filesystem>
#include <iomanip>
#include <sstream>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "language/engine.hpp"
#include "language/memory_host.hpp"

namespace bezpost::test {
namespace {

namespace fs = std::filesystem;

/// Part of a message, and the script's line that it must point at.
struct Mention {
  std::string text;
  int line = 0;
};

struct ExpectedDiagnostic {
  Diagnostic::Severity severity;
  Mention message;
  std::string hint = {};
};

struct Script {
  SourceText source;
  Settings settings;
  std::vector<std::string> terminal_lines;
  std::vector<std::string> output;
  std::vector<std::string> figures;
  std::vector<ExpectedDiagnostic> diagnostics;
  std::vector<Mention> notes;
};

std::vector<std::string> lines_of(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream in(text);
  for (std::string line; std::getline(in, line);) lines.push_back(line);
  return lines;
}

std::string trimmed(const std::string& text) {
  const auto first = text.find_first_not_of(' ');
  if (first == std::string::npos) return {};
  return text.substr(first, text.find_last_not_of(' ') + 1 - first);
}

bool contains(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

void apply_flag(const std::string& flag, Settings& settings) {
  const std::string name = flag.substr(0, flag.find('='));
  const auto value = [&] { return std::stod(flag.substr(name.size() + 1)); };
  if (name == "double") {
    settings.numbers = Numbers(NumberSystem::doubles);
  } else if (name == "scaled") {
    settings.numbers = Numbers(NumberSystem::scaled);
  } else if (name == "ini") {
    settings.load_plain = false;
  } else if (name == "native") {
    settings.macro_policy = MacroPolicy::native;
  } else if (name == "compare") {
    settings.macro_policy = MacroPolicy::compare;
  } else if (name == "depth") {
    settings.limits.depth = static_cast<std::size_t>(value());
  } else if (name == "input-depth") {
    settings.limits.input_depth = static_cast<std::size_t>(value());
  } else if (name == "memory") {
    settings.limits.memory_bytes = static_cast<std::size_t>(value());
  } else if (name == "seconds") {
    settings.limits.seconds = value();
  } else if (name == "errors") {
    settings.limits.errors = static_cast<int>(value());
  } else {
    throw std::invalid_argument("unknown flag " + flag);
  }
}

void read_directives(const std::string& line, int number, Script& script) {
  std::string text;
  const auto has = [&](const std::string& directive) {
    const std::string opening = "% " + directive + ":";
    const auto start = line.find(opening);
    if (start != std::string::npos) text = trimmed(line.substr(start + opening.size()));
    return start != std::string::npos;
  };
  if (has("expect")) {
    script.output.push_back(text);
  } else if (has("ships")) {
    script.figures.push_back(text);
  } else if (has("error")) {
    script.diagnostics.push_back({Diagnostic::Severity::error, {text, number}});
  } else if (has("warning")) {
    script.diagnostics.push_back({Diagnostic::Severity::warning, {text, number}});
  } else if (has("hint")) {
    script.diagnostics.at(script.diagnostics.size() - 1).hint = text;
  } else if (has("note")) {
    script.notes.push_back({text, number});
  } else if (has("stdin")) {
    script.terminal_lines.push_back(text);
  } else if (has("flags")) {
    std::istringstream flags(text);
    for (std::string flag; flags >> flag;) apply_flag(flag, script.settings);
  }
}

Script load(const fs::path& path) {
  Script script;
  script.source = {path.filename().string(), read_file(path)};
  script.settings.job_name = path.stem().string();
  std::istringstream("2001-02-03 04:05") >>
      std::get_time(&script.settings.start_time, "%Y-%m-%d %R");
  int number = 0;
  for (const std::string& line : lines_of(script.source.text)) {
    read_directives(line, ++number, script);
  }
  return script;
}

/// Blank lines, and spaces at the ends of a line, cannot be written in a comment.
std::vector<std::string> visible_lines(const std::vector<std::string>& printed) {
  std::vector<std::string> visible;
  for (const std::string& text : printed) {
    for (const std::string& line : lines_of(text)) {
      if (!trimmed(line).empty()) visible.push_back(trimmed(line));
    }
  }
  return visible;
}

/// The innermost place in the script: an error inside a plain macro belongs to the line calling it.
int line_in(const Script& script, const Diagnostic& diagnostic) {
  if (diagnostic.location.file == script.source.name) return diagnostic.location.line;
  for (const Diagnostic::Note& note : diagnostic.trace) {
    if (note.location.file == script.source.name) return note.location.line;
  }
  return 0;
}

bool matches(const Script& script, const Diagnostic& actual, const ExpectedDiagnostic& expected) {
  return actual.severity == expected.severity && contains(actual.message, expected.message.text) &&
         line_in(script, actual) == expected.message.line && contains(actual.hint, expected.hint);
}

bool has_note(const std::vector<Diagnostic>& diagnostics, const Mention& expected) {
  return std::ranges::any_of(diagnostics, [&](const Diagnostic& diagnostic) {
    return std::ranges::any_of(diagnostic.trace, [&](const Diagnostic::Note& note) {
      return note.location.line == expected.line && contains(note.message, expected.text);
    });
  });
}

std::string describe(const Script& script, const std::vector<Diagnostic>& diagnostics) {
  std::ostringstream out;
  for (const Diagnostic& diagnostic : diagnostics) {
    out << "line " << line_in(script, diagnostic) << ": " << diagnostic.message << '\n';
    if (!diagnostic.hint.empty()) out << "  hint: " << diagnostic.hint << '\n';
    for (const Diagnostic::Note& note : diagnostic.trace) {
      out << "  " << note.location.file << ':' << note.location.line << ": " << note.message
          << '\n';
    }
  }
  return out.str();
}

void check(const Script& script) {
  MemoryHost host;
  host.files[script.source.name] = script.source.text;
  host.terminal_lines.assign(script.terminal_lines.begin(), script.terminal_lines.end());
  Engine(host, script.settings).run(script.source);

  INFO(describe(script, host.diagnostics));
  const bool expects_something =
      !script.output.empty() || !script.figures.empty() || !script.diagnostics.empty();
  CHECK(expects_something);
  CHECK(visible_lines(host.printed) == script.output);

  std::vector<std::string> figures;
  figures.reserve(host.figures.size());
  for (const ShippedFigure& figure : host.figures) figures.push_back(figure.file_name);
  CHECK(figures == script.figures);

  const bool diagnostics_as_expected = std::ranges::equal(
      host.diagnostics, script.diagnostics,
      [&](const auto& actual, const auto& expected) { return matches(script, actual, expected); });
  CHECK(diagnostics_as_expected);
  for (const Mention& note : script.notes) CHECK(has_note(host.diagnostics, note));
}

/// Each script is a test case of its own, named like "equations/redundant".
struct Registrar {
  class Invoker : public Catch::ITestInvoker {
   public:
    explicit Invoker(fs::path path) : path_(std::move(path)) {}
    void invoke() const override { check(load(path_)); }

   private:
    fs::path path_;
  };

  Registrar() {
    const fs::path folder = BEZPOST_SOURCE_DIR "/tests/language";
    std::vector<fs::path> paths(fs::recursive_directory_iterator(folder), {});
    std::ranges::sort(paths);
    for (const fs::path& path : paths) {
      if (path.extension() != ".mp") continue;
      const std::string name = path.lexically_relative(folder).replace_extension().generic_string();
      const Catch::AutoReg registration(new Invoker(path), CATCH_INTERNAL_LINEINFO, "", {name});
    }
  }
} const registrar;

}  // namespace
}  // namespace bezpost::test
