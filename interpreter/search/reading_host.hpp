// The half of a host that finds things: input files, data and fonts. What becomes of a run's
// output is left to the command line and to the embedding API.
#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <set>
#include <vector>

#include "host/host.hpp"
#include "limits/limits.hpp"

namespace bezpost {

class ReadingHost : public Host {
 public:
  enum class Reach : std::uint8_t {
    memory,    ///< No file on disk, but the fonts for the built-in typesetter.
    confined,  ///< The working folder, `trusted_folders`, MPINPUTS and the TeX installation.
    anywhere,
  };

  struct Access {
    Reach reach = Reach::anywhere;
    std::vector<std::filesystem::path> trusted_folders = {};
    std::string tex_command = {};
    /// Of the embedded files that stand in for the TeX installation's, those that give way.
    std::set<std::string> rather_installed = {};
    /// The name under which kpathsea chooses its search paths.
    std::string program_name = "mpost";
    /// No larger file is read.
    std::size_t memory_bytes = Limits{}.memory_bytes;
  };

  explicit ReadingHost(Access access) : access_(std::move(access)) {}

  std::optional<SourceText> find_input(std::string_view name, std::string_view includer) override;
  std::optional<std::string> read_data(std::string_view name, std::string_view includer) override;
  void write_line(std::string_view name, std::string_view line) override;
  void close_written(std::string_view name) override;
  Typesetter& typesetter() override;

  /// Closes the files that the script has left open.
  void close_all_written();

  /// The files on disk that the run has read.
  const std::set<std::string>& dependencies() const { return dependencies_; }

  /// Those that it looked for, and would have read had they been there.
  const std::set<std::string>& sought_in_vain() const { return sought_in_vain_; }

 protected:
  using Texts = std::map<std::string, std::string, std::less<>>;

  /// Throws Error if the script may not write a file of this name.
  virtual void check_writable(const std::string& name) = 0;
  virtual void store(const std::string& name, const std::string& text) = 0;

  /// Found before any file on disk.
  Texts files_in_memory;

 private:
  std::optional<SourceText> find_local(const std::string& name, std::string_view includer);
  std::optional<SourceText> find_installed(const std::string& name);
  std::optional<SourceText> read(const std::filesystem::path& path);
  std::optional<TexBlock> tex_preamble();
  bool may_read(const std::filesystem::path& path) const;

  Access access_;
  Texts being_written_;
  std::set<std::string> dependencies_, sought_in_vain_, installed_;
  std::unique_ptr<Typesetter> typesetter_;
};

}  // namespace bezpost
