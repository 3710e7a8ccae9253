// The command line's host: figures and data go to disk, and messages to the terminal.
#pragma once

#include <chrono>
#include <set>
#include <vector>

#include "frontends/cli/command_line.hpp"
#include "frontends/cli/terminal.hpp"
#include "frontends/search/reading_host.hpp"

namespace bezpost {

class DiskHost : public ReadingHost {
 public:
  DiskHost(const CommandLine& line, Terminal& terminal);

  std::optional<std::string> read_terminal_line() override;
  void print(std::string_view line) override { terminal_.print(line); }
  void report(const Diagnostic& diagnostic) override;
  std::vector<Warning> ship(const ShippedFigure& figure) override;
  void store_font_metrics(const std::string& name, const std::string& bytes) override;
  bool keep_running() override;

  /// For a matter that has no place in a script.
  void warn(Warning warning);

  /// Starts the clock of the time limit and the progress line.
  void start_clock() { started_ = std::chrono::steady_clock::now(); }

  /// Writes what waits for the end of a run, and names the files written since the last time.
  void finish_run();

  bool saw_error() const { return saw_error_; }
  bool has_written(const std::string& path) const;
  /// Whether some figure is a PDF that neither the script nor a flag has named or asked for.
  bool wrote_default_names() const { return wrote_default_names_; }

  virtual void begin_script(const std::string& /*name*/) {}
  /// Whether standard input continues a script that has no `end`.
  virtual bool reads_on_after_script() const { return false; }
  virtual int exit_status(bool /*met_fatal_error*/) const { return saw_error_ ? 1 : 0; }

  bool script_is_missing = false;

 protected:
  virtual void present(const Diagnostic& diagnostic) { terminal_.report(diagnostic); }
  /// Tells the user what the run has written.
  virtual void conclude();

  void store(const std::string& name, const std::string& text) override;
  std::string job_file(const char* extension) const;
  void write_file(const std::filesystem::path& path,
                  const std::function<void(const ByteSink&)>& produce);

  const CommandLine& line_;
  Terminal& terminal_;

 private:
  void check_writable(const std::string& name) override;

  std::filesystem::path permitted(const std::filesystem::path& path);
  bool would_replace_good_file(const ShippedFigure& figure, const std::filesystem::path& path);
  double seconds_used() const;
  void write_pages();
  std::string recording() const;

  RenderOptions rendering_;
  std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
  std::vector<ShippedFigure> pages_;
  std::size_t figures_ = 0;
  std::set<std::filesystem::path> written_;
  std::vector<std::string> unannounced_;
  bool saw_error_ = false;
  bool run_has_failed_ = false;  ///< At the prompt, each entry is a run.
  bool wrote_default_names_ = false;
};

}  // namespace bezpost
