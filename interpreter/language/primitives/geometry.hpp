// The builtins of `input geometry`.
#pragma once

#include "language/primitives/builtin.hpp"

namespace bezpost {

std::span<const Builtin> geometry_builtins();

}  // namespace bezpost
