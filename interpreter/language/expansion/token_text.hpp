// Macros as text, for `showtoken`, `showvariable` and `tracingmacros`.
#pragma once

#include <string>

#include "language/runtime/runtime.hpp"

namespace bezpost {

/// As in `(EXPR0)<primary>->(EXPR0)+(EXPR1)`.
std::string macro_text(const Runtime& runtime, const Macro& macro);

/// The macro, then a line for each argument.
std::string call_text(const Runtime& runtime, const Macro& macro, const Arguments& arguments);

}  // namespace bezpost
