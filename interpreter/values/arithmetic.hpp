// The four operations on settled numerics, pairs and colours, known or not. Each leaves its result
// in `left`, or returns false and changes nothing if it does not apply to such operands.
#pragma once

#include "values/value.hpp"

namespace bezpost {

/// left + sign * right
bool add(Value& left, const Value& right, double sign);
bool multiply(Value& left, const Value& right);
bool divide(Value& left, const Value& right);
bool scale(Value& value, double factor);
bool negate(Value& value);

}  // namespace bezpost
