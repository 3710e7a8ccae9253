// Which TeX sets the labels of a file.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "text/tex/text_options.hpp"

namespace bezpost {

/// A program's path, and its first arguments.
using TexCommand = std::vector<std::string>;

/// The first line of the first block, if it starts with `%&` and so names a format; else empty.
std::string_view format_line(std::span<const TexBlock> blocks);

/// Whether neither the user nor the preamble has said which TeX is meant.
bool is_tex_left_open(const TextOptions& options, std::span<const TexBlock> blocks);

/// Nothing if the labels are for the built-in typesetter. Throws Error.
std::optional<TexCommand> choose_tex(const TextOptions& options, std::span<const TexBlock> blocks);

}  // namespace bezpost
