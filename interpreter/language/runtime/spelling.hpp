// Any unknown word is a legal variable, so a typo shows only through the error that it causes.
#pragma once

#include <span>
#include <string>

#include "bezpost/diagnostic.hpp"
#include "language/values/symbol.hpp"

namespace bezpost {

/// A word that means something only after `input module;`.
struct ModuleName {
  std::string_view word, module;
};

/// A hint about an undefined word in the statement at `location`, or nothing.
std::string guess_typo(const SymbolTable& symbols, std::span<const ModuleName> module_names,
                       const Location& location);

}  // namespace bezpost
