// `--watch`
#pragma once

#include "cli/command_line.hpp"
#include "cli/terminal.hpp"

namespace bezpost {

/// Runs the script afresh whenever a file that it read changes, until Ctrl-C.
void watch(const CommandLine& line, Terminal& terminal);

}  // namespace bezpost
