// What the program has been asked to do.
#pragma once

#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "language/host/host.hpp"
#include "language/host/settings.hpp"
#include "output/render.hpp"

namespace bezpost {

struct CommandLine {
  enum class Action : std::uint8_t { run, help, version };

  /// From `-s`. The value is in the language's notation.
  struct Assignment {
    std::string name, value;
  };

  /// Starts with the macros of that file in place of plain.
  void set_preload(std::string_view name);

  Action action = Action::run;
  Settings settings;
  RenderOptions rendering;

  // The sources, in the order that they run.
  std::optional<std::string> preload;  ///< Empty if plain itself was asked for.
  std::vector<Assignment> assignments;
  std::string file;      ///< "-" for standard input.
  std::string commands;  ///< From `-e`, or what follows the file.
  bool load_geometry = false;
  bool parse_first_line = true;  ///< For `%&name`.

  std::filesystem::path job_folder;  ///< Of the script after which the job is named.
  std::filesystem::path output_folder;
  std::vector<std::filesystem::path> writable_folders;
  std::string tex_command;
  std::string program_name;
  std::optional<NumberSystem> number_system;
  Interaction interaction = Interaction::error_stop;
  bool file_line_errors = false;
  bool restricted = false;
  bool is_run_by_documents = false;  ///< As `r-mpost`, whose arguments cannot be trusted.
  bool one_document = false;
  bool recorder = false;
  bool watch = false;
  bool quiet = false;
  std::vector<Warning> warnings;  ///< About arguments that are ignored, as mpost ignores them.
};

/// With or without `.mp`.
bool names_a_file(std::string_view name);

/// The first argument is the program's own name. Also reads the variables TEX and
/// SOURCE_DATE_EPOCH. Throws Error, and leaves in `line` what it has understood so far.
void parse_command_line(std::span<const std::string_view> arguments, CommandLine& line);

/// For mpost's first line of input, which says what the command line would have.
void take_first_line(CommandLine& line, std::string_view text);

}  // namespace bezpost
