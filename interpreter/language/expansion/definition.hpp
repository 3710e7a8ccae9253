// Reading macro definitions. Each starts at its keyword and ends with the token after `enddef`.
#pragma once

#include "language/expansion/expander.hpp"

namespace bezpost {

void read_def(Expander& expander);
void read_vardef(Expander& expander);
/// `makes` is the command of the new operator.
void read_operator_def(Expander& expander, Command makes);

}  // namespace bezpost
