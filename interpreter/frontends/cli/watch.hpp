// `--watch`
#pragma once

#include "frontends/cli/command_line.hpp"
#include "frontends/cli/terminal.hpp"

namespace bezpost {

/// Runs the script afresh whenever a file that it read changes, until Ctrl-C.
void watch(const CommandLine& line, Terminal& terminal);

}  // namespace bezpost
