// Any unknown word is a legal variable, so a typo shows only through the error that it causes.
#pragma once

#include <string>

#include "bezpost/diagnostic.hpp"
#include "language/runtime/module_names.hpp"
#include "language/values/symbol.hpp"

namespace bezpost {

/// A hint about an undefined word in the statement at `location`, or nothing.
std::string guess_typo(const SymbolTable& symbols, const ModuleNames& builtin_names,
                       const Location& location);

}  // namespace bezpost
