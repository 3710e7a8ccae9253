// Reading a macro's arguments, and starting its body.
#pragma once

#include "expand/expander.hpp"

namespace bezpost {

/// At the name of a macro made by `def`.
void expand_macro(Expander& expander);

/// The next token is the first after the whole `name`, of which `name_length` parts name the macro
/// and the rest are its `@#`. Returns the value at once if a shortcut found it, and otherwise a
/// vacuous one, with the body to be read next. So does `call_operator`.
Value call_vardef(Expander& expander, const Macro& macro, Name name, std::size_t name_length,
                  Position call);

/// The token after the right operand is current, and still is if a value is returned.
Value call_operator(Expander& expander, const Macro& macro, Value left, Value right, Position call);

}  // namespace bezpost
