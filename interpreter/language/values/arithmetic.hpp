// The four operations on settled numerics, pairs and colours, known or not. Each leaves its result
// in `left`, or returns false and changes nothing if it does not apply to such operands.
#pragma once

#include "language/numbers/numbers.hpp"
#include "language/values/value.hpp"

namespace bezpost {

/// left + sign * right
bool add(Numbers numbers, Value& left, const Value& right, double sign);
bool multiply(Numbers numbers, Value& left, const Value& right);
bool divide(Numbers numbers, Value& left, const Value& right);
bool scale(Numbers numbers, Value& value, double factor);
bool negate(Numbers numbers, Value& value);

}  // namespace bezpost
