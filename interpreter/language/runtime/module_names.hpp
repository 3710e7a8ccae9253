// Which `input` would define a word, so that an error about the word can say so.
#pragma once

#include <map>
#include <string_view>

namespace bezpost {

using ModuleNames = std::map<std::string_view, std::string_view>;

/// The module for each public name that the program's own macro files define.
const ModuleNames& names_of_macro_modules();

}  // namespace bezpost
