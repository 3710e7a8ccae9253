// Files of a TeX installation, through libkpathsea. It is started by the first search, because
// reading its lists takes longer than most scripts do.
#pragma once

#include <optional>
#include <string>

#include "text/typesetting.hpp"

namespace bezpost {

// These find nothing if no `kpsewhich` is on the PATH to tell where TeX is.
std::optional<std::string> find_tex_macros(const std::string& name);
std::optional<std::string> find_tex_file(const std::string& name, TexFileKind kind);

}  // namespace bezpost
