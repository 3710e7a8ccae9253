// Any unknown word is a legal variable, so a typo shows only through the error that it causes.
#pragma once

#include <string>

#include "bezpost/diagnostic.hpp"

namespace bezpost {

struct Runtime;

/// A hint about an undefined word in the statement at `location`, or nothing.
std::string guess_typo(const Runtime& runtime, const Location& location);

}  // namespace bezpost
