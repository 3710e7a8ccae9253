#pragma once

#include "language/values/symbol.hpp"

namespace bezpost {

/// Tokens that the interpreter puts into the stream itself. They are in no table, so they keep
/// their meanings whatever a script redefines.
struct FrozenSymbols {
  explicit FrozenSymbols(SymbolTable& symbols);

  Symbol& begin_group;
  Symbol& end_group;
  Symbol& semicolon;
  Symbol& left_bracket;
  Symbol& repeat_loop;
  Symbol& end_of_file;
  Symbol& end_of_input;
  Symbol& end_of_argument;  ///< Stops an expression that native code has asked for.
};

}  // namespace bezpost
