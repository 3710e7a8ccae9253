// One interpreter, set up as the command line says.
#pragma once

#include <memory>
#include <optional>

#include "frontends/cli/disk_host.hpp"
#include "language/engine.hpp"

namespace bezpost {

class Job {
 public:
  /// Reads the script, loads the macros that it needs, and makes the assignments of `-s`.
  Job(CommandLine line, Terminal& terminal);

  /// Runs the file and the commands of the command line.
  void run_script();
  void run_text(std::string name, std::string text);

  /// Writes what is left to write, and prints the closing reports.
  void finish();

  bool ended() const { return engine_->ended(); }
  int exit_status() const { return host_->exit_status(is_fatal_ || engine_->met_fatal_error()); }
  const DiskHost& host() const { return *host_; }

 private:
  std::optional<SourceText> read(const std::string& name);
  void choose_macros();
  void make_assignments();
  void run(const SourceText& source);
  void insist_on_end();

  CommandLine line_;
  Terminal& terminal_;
  std::unique_ptr<DiskHost> host_;
  std::optional<SourceText> script_;
  std::optional<Engine> engine_;
  bool is_fatal_ = false;
};

}  // namespace bezpost
