// What a run may read, and where it looks.
#pragma once

#include <cstdint>
#include <filesystem>
#include <set>
#include <string>
#include <vector>

#include "base/limits/limits.hpp"

namespace bezpost {

enum class Reach : std::uint8_t {
  memory,    ///< No file on disk, but the fonts for the built-in typesetter.
  confined,  ///< The working folder, `trusted_folders`, MPINPUTS and the TeX installation.
  anywhere,
};

struct Access {
  bool may_read(const std::filesystem::path& path) const;

  /// The same for a file that kpathsea has found. The installation's own links may lead anywhere,
  /// but a script's may not.
  bool may_read_found(const std::filesystem::path& path) const;

  Reach reach = Reach::anywhere;
  std::vector<std::filesystem::path> trusted_folders = {};
  /// Where `input` looks before the search path: the folder of the script that names the job.
  std::filesystem::path job_folder = {};
  /// Then a file beside its includer is only a last resort, and `openin_any` is obeyed.
  bool as_mpost = false;
  std::string tex_command = {};
  /// Of the embedded files that stand in for the TeX distribution's, those that give way.
  std::set<std::string> rather_installed = {};
  /// The name under which kpathsea chooses its search paths.
  std::string program_name = "mpost";
  /// No larger file is read.
  std::size_t memory_bytes = Limits{}.memory_bytes;
  std::size_t most_pixels = Limits{}.pixels;
};

/// `level` is the value of `openin_any` or `openout_any`.
bool tex_would_open(const std::filesystem::path& name, std::string_view level);

}  // namespace bezpost
