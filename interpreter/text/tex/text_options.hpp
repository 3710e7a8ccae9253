// What a host tells the typesetter, and how that reaches files.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include "base/system/files.hpp"
#include "base/system/footprint.hpp"
#include "picture/typesetter.hpp"

namespace bezpost {

enum class TexFileKind : std::uint8_t {
  metapost,
  own_metapost,  ///< The same, but none that came with the TeX distribution.
  metafont,
  tfm,
  virtual_font,
  font_map,
  encoding,
  type1,
};

struct TextOptions {
  /// What `-tex` or the TEX variable says, options included. Empty chooses for itself; "builtin"
  /// uses no TeX installation at all.
  std::string tex_command;
  /// Starts no program.
  bool restricted = false;
  /// The path of a file in the working folder or the TeX installation. Throws Error for a file that
  /// may not be read.
  std::function<std::optional<std::string>(const std::string& name, TexFileKind kind)> find_file;
  /// The text of `mptexpre.tex`, which goes before the labels of every file.
  std::function<std::optional<TexBlock>()> preamble;
  /// Its `keep_running` is also polled while TeX runs.
  ReadLimits limits;
  /// Told what TeX has read and sought, and of fonts that `find_file` did not find.
  std::function<void(const Footprint&)> on_reading;
};

}  // namespace bezpost
