// Native code for the hottest macros of plain.mp.
//
// The macros stay what they are, so their syntax, `let`, `save` and redefinition need no care. A
// shortcut gives the very bits that the body would, except that by default `**` is more exact, and
// declines any case that it is not sure of. Its macro's Guard turns it off while a symbol of the
// body means something else.
#pragma once

#include "language/evaluation/evaluator.hpp"

namespace bezpost {

/// Call right after loading the program's own plain.mp.
void attach_plain_shortcuts(Evaluator& evaluator);

}  // namespace bezpost
