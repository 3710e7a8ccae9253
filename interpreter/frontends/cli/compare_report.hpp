// What `--native` and `--compare` have to say at the end of a run.
#pragma once

#include <span>
#include <string>

#include "language/engine.hpp"

namespace bezpost {

std::string native_report(std::span<const Comparison> rows);

/// Empty if none of the macros was called.
std::string comparison_table(std::span<const Comparison> rows);

}  // namespace bezpost
