// The files of macros/, compiled into the program by embed_macros.cmake.
#pragma once

#include <span>
#include <string_view>

namespace bezpost {

struct EmbeddedFile {
  std::string_view name;
  std::string_view text;
};

std::span<const EmbeddedFile> embedded_macros();

}  // namespace bezpost
