// The way into text/: makes the Typesetter that a host hands to the evaluator.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "picture/typesetter.hpp"

namespace bezpost {

enum class TexFileKind : std::uint8_t { tfm, virtual_font, font_map, encoding, type1 };

struct TextOptions {
  /// What `-tex` or the TEX variable says, options included. Empty chooses for itself; "builtin"
  /// uses no TeX installation at all.
  std::string tex_command;
  /// Starts no program.
  bool restricted = false;
  /// The path of a file in the working folder or the TeX installation.
  std::function<std::optional<std::string>(const std::string& name, TexFileKind kind)> find_file;
  /// The text of `mptexpre.tex`, which goes before the labels of every file.
  std::function<std::optional<TexBlock>()> preamble;
  /// Polled while TeX runs; false ends it.
  std::function<bool()> keep_running;
  /// Told of each local file that TeX read, for `--watch` and `-recorder`.
  std::function<void(const std::string& path)> on_dependency;
};

std::unique_ptr<Typesetter> make_typesetter(TextOptions options);

}  // namespace bezpost
