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

/// Null if there is none of that name.
inline const EmbeddedFile* embedded_file(std::string_view name) {
  for (const EmbeddedFile& file : embedded_macros()) {
    if (file.name == name) return &file;
  }
  return nullptr;
}

}  // namespace bezpost
