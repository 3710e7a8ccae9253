// `=` and `:=`, once both sides have been evaluated.
#pragma once

#include "language/runtime/runtime.hpp"

namespace bezpost {

void equate(Runtime& runtime, Value& left, Value& right, Position position);

/// For a settled value that cannot simply be stored: it is unknown, or of another type.
void assign(Runtime& runtime, Variable& variable, Name name, const Value& value, Position position);
void assign_internal(Runtime& runtime, std::uint32_t index, const Value& value, Position position);

}  // namespace bezpost
