// The way into text/: makes the Typesetter that a host hands to the evaluator.
#pragma once

#include <memory>

#include "text/tex/text_options.hpp"

namespace bezpost {

std::unique_ptr<Typesetter> make_typesetter(TextOptions options);

}  // namespace bezpost
