// The flags: bezpost's own and mpost's, with one dash or two.
#pragma once

#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "host/settings.hpp"
#include "output/render.hpp"

namespace bezpost {

struct CommandLine {
  enum class Action : std::uint8_t { run, help, version };

  Action action = Action::run;
  Settings settings;
  RenderOptions rendering;

  // The sources, in the order that they run.
  std::string preload;      ///< A file to load in place of plain.
  std::string assignments;  ///< From `-s`, as statements.
  std::string file;         ///< "-" for standard input.
  std::string commands;     ///< From `-e`, or what follows the file.
  bool load_geometry = false;

  std::filesystem::path output_folder;
  std::vector<std::filesystem::path> writable_folders;
  std::string tex_command;
  bool restricted = false;
  bool one_document = false;
  bool recorder = false;
  bool watch = false;
  bool quiet = false;
};

/// Also reads the variables TEX and SOURCE_DATE_EPOCH. Throws Error.
CommandLine parse_command_line(std::span<const std::string_view> arguments);

std::string help_text();

}  // namespace bezpost
