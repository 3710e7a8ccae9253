// Path joins: `..`, `&`, directions, tensions, controls and `cycle`.
#pragma once

#include "language/values/value.hpp"

namespace bezpost {

class Evaluator;

/// At a join or a direction after `first`, which becomes the whole path.
void join_path(Evaluator& evaluator, Value& first);

}  // namespace bezpost
