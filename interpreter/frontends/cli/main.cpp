// The program's entry: chooses between one run, `--watch` and the prompt.
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <vector>

#include "base/error.hpp"
#include "base/sanitizer.hpp"
#include "frontends/cli/flags.hpp"
#include "frontends/cli/job.hpp"
#include "frontends/cli/prompt.hpp"
#include "frontends/cli/signals.hpp"
#include "frontends/cli/watch.hpp"

namespace bezpost {

namespace {

enum ExitStatus : int { success, failure, wrong_command_line };

void print_version(const CommandLine& line) {
  std::puts(line.settings.as_mpost ? "MetaPost 2.02 (bezpost " BEZPOST_VERSION ")"
                                   : "bezpost " BEZPOST_VERSION);
}

/// Given nothing to run, mpost asks for it.
void ask_for_script(CommandLine& line, Terminal& terminal) {
  if (isatty(STDIN_FILENO) != 0) terminal.tell("**");
  const Limits& limits = line.settings.limits;
  const auto answer = terminal.read_line(limits.patience());
  if (!answer && !terminal.input_has_ended()) throw Error(limits.time_is_up());
  if (!answer) throw Error("there is no script to run", "name one on the command line");
  take_first_line(line, *answer);
}

int run(CommandLine line, Terminal& terminal) {
  if (line.action != CommandLine::Action::run) {
    line.action == CommandLine::Action::help ? void(std::fputs(help_text().c_str(), stdout))
                                             : print_version(line);
    return success;
  }
  const auto has_script = [&] { return !line.file.empty() || !line.commands.empty(); };
  if (!has_script() && line.settings.as_mpost) ask_for_script(line, terminal);
  catch_interrupts();
  if (line.watch) {
    watch(line, terminal);
    return success;
  }
  if (!has_script() && isatty(STDIN_FILENO) != 0) {
    line.load_geometry = line.settings.load_plain;
    Job job(line, terminal);
    run_prompt(job, terminal);
    return success;
  }

  if (!has_script() && !line.load_geometry) line.file = "-";
  auto job = std::make_unique<Job>(std::move(line), terminal);
  job->run_script();
  job->finish();
  const int status = job->exit_status();
  const bool output_lost = std::fflush(stdout) != 0 || std::ferror(stdout) != 0;
  if (output_lost) terminal.report(Error("cannot write to standard output").diagnostic());
  // Freeing a large picture piece by piece would only delay the exit.
  if (!address_sanitizer_is_on) {
    die_if_interrupted();
    std::_Exit(output_lost ? failure : status);
  }
  return output_lost ? failure : status;
}

}  // namespace

}  // namespace bezpost

int main(int argc, char** argv) {
  using namespace bezpost;
  Terminal terminal;
  CommandLine line;
  bool is_understood = false;
  int status = failure;
  try {
    parse_command_line(std::vector<std::string_view>(argv, argv + argc), line);
    is_understood = true;
    status = run(line, terminal);
  } catch (const Error& error) {
    terminal.report(error.diagnostic());
  } catch (const std::exception& error) {
    terminal.report(Error(error.what()).diagnostic());
  }
  die_if_interrupted();
  return is_understood || line.settings.as_mpost ? status : wrong_command_line;
}
