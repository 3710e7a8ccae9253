// The builtins behind `input extras`.
#pragma once

#include "language/primitives/builtin.hpp"

namespace bezpost {

std::span<const Builtin> extras_builtins();

}  // namespace bezpost
