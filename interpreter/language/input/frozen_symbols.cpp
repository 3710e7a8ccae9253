#include "language/input/frozen_symbols.hpp"

namespace bezpost {

// The last three are outer, so a search for a missing `fi` or `enddef` stops at them.
FrozenSymbols::FrozenSymbols(SymbolTable& symbols)
    : begin_group(symbols.make_frozen("begingroup", {Command::begin_group})),
      end_group(symbols.make_frozen("endgroup", {Command::end_group})),
      semicolon(symbols.make_frozen(";", {Command::semicolon})),
      left_bracket(symbols.make_frozen("[", {Command::left_bracket})),
      repeat_loop(symbols.make_frozen("endfor", {Command::repeat_loop, true})),
      end_of_file(symbols.make_frozen("the end of the file", {Command::relax, true})),
      end_of_input(symbols.make_frozen("the end of the file", {Command::stop, true})),
      end_of_argument(symbols.make_frozen("the end of the argument", {Command::colon, true})) {}

}  // namespace bezpost
