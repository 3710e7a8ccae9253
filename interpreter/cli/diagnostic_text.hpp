// A diagnostic as compilers print theirs: the place, the line with a caret, the trace and a hint.
#pragma once

#include <string>

#include "bezpost/diagnostic.hpp"

namespace bezpost {

std::string diagnostic_text(const Diagnostic& diagnostic, bool in_color);

}  // namespace bezpost
