// What `verbatimtex` can tell the built-in typesetter.
#pragma once

#include "text/builtin/layout/state.hpp"
#include "text/builtin/source/macros.hpp"

namespace bezpost::builtin {

/// Defines the preamble's macros, and gives the state that labels start in. Whatever it cannot
/// honour adds one warning to the job.
TexState read_preamble(std::string_view source, Macros& macros, Job& job);

}  // namespace bezpost::builtin
