// Reading a macro's arguments, and starting its body.
#pragma once

#include "language/expansion/expander.hpp"

namespace bezpost {

/// At the name of a macro made by `def`.
[[gnu::noinline]] void expand_macro(Expander& expander);

/// The next token is the first after the whole `name`, of which `name_length` parts name the macro
/// and the rest are its `@#`. Returns true if a shortcut found the `result`; otherwise the body is
/// to be read next.
bool call_vardef(Expander& expander, const Macro& macro, Name name, std::size_t name_length,
                 Position call, Value& result);

/// The same for an operator, whose result replaces `left`. The token after the right operand is
/// current, and still is if a shortcut did the work.
bool call_operator(Expander& expander, const Macro& macro, Value& left, Value& right,
                   Position call);

}  // namespace bezpost
