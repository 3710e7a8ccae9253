// The builtins of `input regions`.
#pragma once

#include <string_view>
#include <vector>

namespace bezpost {

class Evaluator;

void define_regions(Evaluator& evaluator);

/// Every name that `define_regions` gives a meaning.
std::vector<std::string_view> region_names();

}  // namespace bezpost
