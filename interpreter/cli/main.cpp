#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <vector>

#include "base/error.hpp"
#include "cli/job.hpp"
#include "cli/prompt.hpp"
#include "cli/watch.hpp"

namespace bezpost {

namespace {

enum ExitStatus : int { success, errors_reported, wrong_command_line };

int run(CommandLine line, Terminal& terminal) {
  if (line.action != CommandLine::Action::run) {
    const bool wants_help = line.action == CommandLine::Action::help;
    std::fputs(wants_help ? help_text().c_str() : "bezpost " BEZPOST_VERSION "\n", stdout);
    return success;
  }
  catch_interrupts();
  if (line.watch) {
    watch(line, terminal);
    return success;
  }
  if (line.file.empty() && line.commands.empty() && isatty(STDIN_FILENO) != 0) {
    line.load_geometry = line.settings.load_plain;
    Job job(line, terminal);
    run_prompt(job, terminal);
    return success;
  }

  Job job(line, terminal);
  job.run_script();
  job.finish();
  const bool output_lost = std::fflush(stdout) != 0 || std::ferror(stdout) != 0;
  if (output_lost) terminal.report(Error("cannot write to standard output").diagnostic());
  const int status =
      job.host().saw_error() || interrupted() || output_lost ? errors_reported : success;
  // Freeing a large picture piece by piece would only delay the exit.
  if (!address_sanitizer_is_on) std::_Exit(status);
  return status;
}

}  // namespace

}  // namespace bezpost

int main(int argc, char** argv) {
  using namespace bezpost;
  Terminal terminal;
  int status_on_failure = wrong_command_line;
  try {
    CommandLine line = parse_command_line(std::vector<std::string_view>(argv + 1, argv + argc));
    status_on_failure = errors_reported;
    return run(std::move(line), terminal);
  } catch (const Error& error) {
    terminal.report(error.diagnostic());
  } catch (const std::exception& error) {
    terminal.report(Error(error.what()).diagnostic());
  }
  return status_on_failure;
}
