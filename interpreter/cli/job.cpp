#include "cli/job.hpp"

#include <array>
#include <cstdio>

#include "base/error.hpp"
#include "cli/compare_report.hpp"
#include "cli/deadline.hpp"
#include "search/decode.hpp"

namespace bezpost {

namespace {

constexpr const char* command_line_name = "<command line>";

Settings with_start_time(const CommandLine& line) {
  Settings settings = line.settings;
  if (line.rendering.creation_time) {
    gmtime_r(&*line.rendering.creation_time, &settings.start_time);
  } else {
    const std::time_t now = std::time(nullptr);
    localtime_r(&now, &settings.start_time);
  }
  return settings;
}

std::string read_standard_input() {
  std::string bytes;
  std::array<char, 1 << 14> block;
  while (const std::size_t size = std::fread(block.data(), 1, block.size(), stdin)) {
    bytes.append(block.data(), size);
  }
  return bytes;
}

}  // namespace

Job::Job(const CommandLine& line, Terminal& terminal)
    : line_(line),
      terminal_(terminal),
      host_(line, terminal),
      engine_(host_, with_start_time(line)) {
  if (!line.preload.empty()) run_file(line.preload);
  if (!line.assignments.empty()) run_text(command_line_name, line.assignments);
  if (line.load_geometry) engine_.run({"<built-in>/start", "input geometry;", true});
}

void Job::run_text(std::string name, std::string text) {
  host_.start_clock();
  engine_.run({std::move(name), decode_text(std::move(text))});
}

void Job::run_file(const std::string& name) {
  try {
    const auto source = host_.find_input(name, "");
    if (!source) throw Error("cannot find the file `" + name + '`');
    host_.start_clock();
    engine_.run(*source);
  } catch (const Error& error) {
    host_.report(error.diagnostic());
  }
}

void Job::run_script() {
  std::optional<std::string> piped;
  if (line_.file == "-" || (line_.file.empty() && line_.commands.empty() && !line_.load_geometry)) {
    piped = read_standard_input();
  }
  // Under `--watch`, the process must outlive a slow run.
  const Deadline deadline(line_.watch ? 0 : line_.settings.limits.seconds, host_.writing());
  if (piped) {
    run_text("<stdin>", std::move(*piped));
  } else if (!line_.file.empty()) {
    run_file(line_.file);
  }
  if (!line_.commands.empty() && (line_.file.empty() || !engine_.ended())) {
    run_text(command_line_name, line_.commands);
  }
}

void Job::finish() {
  const std::vector<Comparison> rows = engine_.comparisons();
  if (line_.settings.macro_policy == MacroPolicy::native) terminal_.tell(native_report(rows));
  if (line_.settings.macro_policy == MacroPolicy::compare) {
    const std::string table = comparison_table(rows);
    if (table.empty()) {
      terminal_.tell(
          "--compare: nothing to compare, as the script never calls a macro of its own named area, "
          "Area, mock_arclength, windingangle, windingnumber or inside\n");
    } else {
      terminal_.print(table);
    }
  }
  host_.finish_run();
}

}  // namespace bezpost
