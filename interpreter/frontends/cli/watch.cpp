#include "frontends/cli/watch.hpp"

#include <algorithm>
#include <map>
#include <thread>

#include "frontends/cli/job.hpp"
#include "frontends/cli/signals.hpp"

namespace bezpost {

namespace {

namespace fs = std::filesystem;
using Stamps = std::map<std::string, fs::file_time_type>;

// Polling also sees files that editors replace by renaming, and those on network drives.
constexpr std::chrono::milliseconds poll_interval{100};

/// A missing file has the earliest time.
fs::file_time_type stamp_of(const std::string& path) {
  std::error_code missing;
  return fs::last_write_time(path, missing);
}

/// Returns what to watch, each file with the time that it had when it was read.
Stamps run_once(const CommandLine& line, Terminal& terminal) {
  const auto start = fs::file_time_type::clock::now();
  Job job(line, terminal);
  job.run_script();
  job.finish();

  Stamps stamps;
  const auto now = fs::file_time_type::clock::now();
  for (const auto* paths : {&job.host().dependencies(), &job.host().sought_in_vain()}) {
    for (const std::string& path : *paths) {
      if (job.host().has_written(path)) continue;
      const auto stamp = stamp_of(path);
      const bool changed_meanwhile = start < stamp && stamp < now;
      stamps[path] = changed_meanwhile ? start : stamp;
    }
  }
  return stamps;
}

}  // namespace

void watch(const CommandLine& line, Terminal& terminal) {
  while (!interrupted()) {
    const Stamps stamps = run_once(line, terminal);
    terminal.tell("watching for changes; Ctrl-C stops\n");
    const auto has_changed = [](const auto& file) { return stamp_of(file.first) != file.second; };
    while (!interrupted() && std::none_of(stamps.begin(), stamps.end(), has_changed)) {
      std::this_thread::sleep_for(poll_interval);
    }
    // An editor may still be writing.
    std::this_thread::sleep_for(poll_interval / 2);
  }
}

}  // namespace bezpost
