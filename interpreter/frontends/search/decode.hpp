// Files as people save them.
#pragma once

#include <string>

#include "language/host/host.hpp"

namespace bezpost {

/// To UTF-8 with '\n' for line ends, without a byte-order mark or a final Ctrl-Z. The bytes may be
/// UTF-8, or UTF-16 with a mark; any byte that is not valid UTF-8 is read as Windows-1252, which
/// covers Latin-1.
std::string decode_text(std::string bytes);

/// The same for a script, which also keeps bytes of a legacy encoding as they were, for TeX.
SourceText decode_source(std::string name, std::string bytes);

/// Whether decoding takes more than mending the line ends, and so needs memory for a second copy.
bool needs_transcoding(std::string_view bytes);

}  // namespace bezpost
