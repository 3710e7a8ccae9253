// The half of a host that finds things: input files, data and fonts. What becomes of a run's
// output is left to the command line and to the embedding API.
#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <set>
#include <vector>

#include "frontends/search/access.hpp"
#include "frontends/search/tex_installation.hpp"
#include "language/host/host.hpp"

namespace bezpost {

class ReadingHost : public Host {
 public:
  explicit ReadingHost(Access access)
      : access_(std::move(access)),
        installation_(access_.program_name, access_.reach != Reach::anywhere) {}

  std::optional<SourceText> find_input(std::string_view name, std::string_view includer) override;
  std::optional<std::string> read_data(std::string_view name, std::string_view includer) override;
  std::shared_ptr<const Image> read_image(std::string_view name,
                                          std::string_view includer) override;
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

  /// From the environment, or else from `texmf.cnf`; empty if it is in neither.
  std::string tex_variable(const std::string& name);

  /// Throws Error unless TeX would open a file of that name, under `openin_any` or `openout_any`.
  void obey_tex_rule(const std::string& variable, const std::string& name);

  /// Found before any file on disk.
  Texts files_in_memory;

 private:
  struct File {
    std::string name, bytes;
  };

  SourceText decoded(File file) const;
  std::optional<File> find_data(const std::string& name, std::string_view includer);
  std::optional<File> find_in_memory(const std::string& name) const;
  std::optional<File> find_at(const std::filesystem::path& path);
  std::optional<File> find_nearby(const std::string& name, std::string_view includer);
  std::optional<File> find_on_path(const std::string& name, TexFileKind kind);
  std::optional<File> find_as_mpost(const std::string& name, std::string_view includer);
  std::optional<File> find_any_of(const std::vector<std::string>& names, std::string_view includer);
  void refuse_if_out_of_reach(const std::string& name, std::string_view includer) const;
  std::optional<std::string> locate(const std::string& name, TexFileKind kind);
  std::optional<File> read(const std::filesystem::path& path);
  std::optional<TexBlock> tex_preamble();
  ReadLimits read_limits();

  Access access_;
  TexInstallation installation_;
  Texts being_written_;
  Footprint footprint_;
  std::set<std::string> closed_;     ///< The names that the script has written.
  std::set<std::string> installed_;  ///< The files that kpathsea has found.
  /// The searches of `footprint_` join these only when somebody asks, as that takes time.
  mutable std::set<std::string> sought_in_vain_;
  /// An image that is used again is decoded once, and is embedded once in each figure.
  std::map<std::string, std::weak_ptr<const Image>> images_;
  std::shared_ptr<const Image> latest_image_;
  std::unique_ptr<Typesetter> typesetter_;
};

}  // namespace bezpost
