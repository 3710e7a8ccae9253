// One interpreter, set up as the command line says.
#pragma once

#include "cli/disk_host.hpp"
#include "engine/engine.hpp"

namespace bezpost {

class Job {
 public:
  /// Loads the macros, and makes the assignments of `-s`.
  Job(const CommandLine& line, Terminal& terminal);

  /// Runs the file and the commands of the command line.
  void run_script();
  void run_text(std::string name, std::string text);

  /// Writes what is left to write, and prints the closing reports.
  void finish();

  bool ended() const { return engine_.ended(); }
  const DiskHost& host() const { return host_; }

 private:
  void run_file(const std::string& name);

  const CommandLine& line_;
  Terminal& terminal_;
  DiskHost host_;
  Engine engine_;
};

}  // namespace bezpost
