// The command line's host: figures and data go to disk, and messages to the terminal.
#pragma once

#include <chrono>
#include <mutex>
#include <set>
#include <vector>

#include "cli/command_line.hpp"
#include "cli/terminal.hpp"
#include "search/reading_host.hpp"

namespace bezpost {

class DiskHost final : public ReadingHost {
 public:
  DiskHost(const CommandLine& line, Terminal& terminal);

  std::optional<std::string> read_terminal_line() override;
  void print(std::string_view line) override { terminal_.print(line); }
  void report(const Diagnostic& diagnostic) override;
  std::vector<Warning> ship(const ShippedFigure& figure) override;
  bool keep_running() override;

  /// Starts the clock of the time limit and the progress line.
  void start_clock() { started_ = std::chrono::steady_clock::now(); }

  /// Writes what waits for the end of a run, and names the files written since the last time.
  void finish_run();

  bool saw_error() const { return saw_error_; }
  bool has_written(const std::string& path) const;
  /// Held while a file is being written.
  std::mutex& writing() { return writing_; }

 private:
  void check_writable(const std::string& name) override;
  void store(const std::string& name, const std::string& text) override;

  std::filesystem::path permitted(const std::filesystem::path& path) const;
  void write_file(const std::filesystem::path& path,
                  const std::function<void(const ByteSink&)>& produce);
  std::string recording() const;
  void name_new_files();

  const CommandLine& line_;
  Terminal& terminal_;
  std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
  std::vector<ShippedFigure> pages_;
  std::size_t figures_ = 0;
  std::set<std::filesystem::path> written_;
  std::vector<std::string> unannounced_;
  bool saw_error_ = false;
  std::mutex writing_;
};

}  // namespace bezpost
