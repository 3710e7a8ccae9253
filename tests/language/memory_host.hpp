// A host that keeps everything in memory, so that a script under test can touch nothing.
#pragma once

#include <deque>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "base/error.hpp"
#include "language/host/host.hpp"

namespace bezpost::test {

inline std::string read_file(const std::filesystem::path& path) {
  std::ifstream in(path, std::ios::binary);
  return {std::istreambuf_iterator<char>(in), std::istreambuf_iterator<char>()};
}

using Files = std::map<std::string, std::string, std::less<>>;

/// The files under macros/, by the names that `input` knows them by. Read once.
inline const Files& macro_files() {
  static const Files files = [] {
    const std::filesystem::path macros = BEZPOST_SOURCE_DIR "/macros";
    Files found;
    for (const std::filesystem::path& folder : {macros, macros / "packages"}) {
      for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
        if (entry.path().extension() != ".mp") continue;
        found[entry.path().lexically_relative(folder).generic_string()] = read_file(entry.path());
      }
    }
    return found;
  }();
  return files;
}

/// It has no fonts: a script that uses text gets an error.
class MemoryHost : public Host {
 public:
  Files files;  ///< What `input` and `readfrom` find, and where `write` puts its lines.
  std::deque<std::string> terminal_lines;

  std::vector<std::string> printed;
  std::vector<Diagnostic> diagnostics;
  std::vector<ShippedFigure> figures;

  std::optional<SourceText> find_input(std::string_view name, std::string_view) override {
    for (const Files* place : {static_cast<const Files*>(&files), &macro_files()}) {
      for (const char* extension : {".mp", ""}) {
        const auto file = place->find(std::string(name) + extension);
        if (file != place->end()) return SourceText{file->first, file->second, place != &files};
      }
    }
    return std::nullopt;
  }

  std::optional<std::string> read_data(std::string_view name, std::string_view) override {
    const auto file = files.find(name);
    if (file == files.end()) return std::nullopt;
    return file->second;
  }

  void write_line(std::string_view name, std::string_view line) override {
    std::string& text = files[std::string(name)];
    if (being_written_.emplace(name).second) text.clear();
    text.append(line).push_back('\n');
  }

  void close_written(std::string_view name) override { being_written_.erase(std::string(name)); }

  std::optional<std::string> read_terminal_line() override {
    if (terminal_lines.empty()) return std::nullopt;
    std::string line = terminal_lines.front();
    terminal_lines.pop_front();
    return line;
  }

  void print(std::string_view line) override { printed.emplace_back(line); }
  void report(const Diagnostic& diagnostic) override { diagnostics.push_back(diagnostic); }
  std::vector<Warning> ship(const ShippedFigure& figure) override {
    figures.push_back(figure);
    return {};
  }
  void store_font_metrics(const std::string& name, const std::string& bytes) override {
    files[name] = bytes;
  }
  Typesetter& typesetter() override { throw Error("this host has no fonts"); }
  bool keep_running() override { return true; }

 private:
  std::set<std::string> being_written_;
};

}  // namespace bezpost::test
