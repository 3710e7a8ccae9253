// The flags: bezpost's own and mpost's, with one dash or two.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "frontends/cli/command_line.hpp"

namespace bezpost {

/// Takes the flag at the front of `rest`, and its value. Throws Error.
void apply_flag(CommandLine& line, std::span<const std::string_view>& rest);

std::string help_text();

}  // namespace bezpost
