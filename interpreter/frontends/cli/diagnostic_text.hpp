// A diagnostic as compilers print theirs: the place, the line with a caret, the trace and a hint.
#pragma once

#include <string>

#include "bezpost/diagnostic.hpp"

namespace bezpost {

std::string diagnostic_text(const Diagnostic& diagnostic, bool in_color);

/// In the form of mpost and TeX: `! message.` or `file:line: message.`, then `l.12` and the line,
/// broken at the place.
std::string transcript_text(const Diagnostic& diagnostic, bool with_file_and_line);

/// A file's name as a transcript gives it.
std::string transcript_name(const std::string& file);

}  // namespace bezpost
