// The interactive prompt, with line editing and history.
#pragma once

#include "frontends/cli/job.hpp"

namespace bezpost {

/// Runs what the user types, up to `end` or Ctrl-D.
void run_prompt(Job& job, Terminal& terminal);

}  // namespace bezpost
