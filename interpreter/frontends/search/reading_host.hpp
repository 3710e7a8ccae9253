// The half of a host that finds things: input files, data and fonts. What becomes of a run's
// output is left to the command line and to the embedding API.
#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <set>
#include <vector>

#include "base/limits/limits.hpp"
#include "frontends/search/tex_installation.hpp"
#include "language/host/host.hpp"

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

  explicit ReadingHost(Access access)
      : access_(std::move(access)),
        installation_(access_.program_name, access_.reach != Reach::anywhere) {}

  std::optional<SourceText> find_input(std::string_view name, std::string_view includer) override;
  std::optional<std::string> read_data(std::string_view name, std::string_view includer) override;
  void write_line(std::string_view name, std::string_view line) override;
  void close_written(std::string_view name) override;
  Typesetter& typesetter() override;

  /// Ends a run: closes the files that the script has left open, and keeps kpathsea's answers.
  void close_all_written();

  /// The files on disk that the run, or its TeX, has read.
  const std::set<std::string>& dependencies() const { return footprint_.files; }

  /// Those that it looked for, and would have read had they been there.
  const std::set<std::string>& sought_in_vain() const;

 protected:
  using Texts = std::map<std::string, std::string, std::less<>>;

  /// Throws Error if the script may not write a file of this name.
  virtual void check_writable(const std::string& name) = 0;
  virtual void store(const std::string& name, const std::string& text) = 0;

  /// Found before any file on disk.
  Texts files_in_memory;

 private:
  std::optional<SourceText> find_in_memory(const std::string& name) const;
  std::optional<SourceText> find_local(const std::string& name, std::string_view includer);
  std::optional<SourceText> find_installed(const std::string& name);
  std::optional<std::string> locate(const std::string& name, TexFileKind kind);
  std::optional<SourceText> read(const std::filesystem::path& path);
  std::optional<TexBlock> tex_preamble();
  ReadLimits read_limits();

  /// The folders that a confined script may read, and that whoever wrote it may have filled.
  std::vector<std::filesystem::path> own_folders() const;
  bool may_read(const std::filesystem::path& path) const;
  bool is_reached_through_own_folder(const std::filesystem::path& path) const;

  Access access_;
  TexInstallation installation_;
  Texts being_written_;
  Footprint footprint_;
  std::set<std::string> installed_;
  /// The searches of `footprint_` join these only when somebody asks, as that takes time.
  mutable std::set<std::string> sought_in_vain_;
  std::unique_ptr<Typesetter> typesetter_;
};

}  // namespace bezpost
