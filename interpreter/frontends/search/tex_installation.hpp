// Files of a TeX installation, through libkpathsea.
//
// Starting kpathsea takes longer than most scripts do, so its answers are remembered between runs,
// with the evidence that they still hold. It is started by the first question that is new.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "base/system/footprint.hpp"
#include "text/tex/text_options.hpp"

namespace bezpost {

/// Without a `kpsewhich` on the PATH to tell where TeX is, there are no fonts and no `texmf.cnf`,
/// and MetaPost's files are sought only along MPINPUTS.
class TexInstallation {
 public:
  /// If `confined`, only files on the search path are found, and never by way of `texfonts.map`,
  /// which an untrusted folder could supply.
  TexInstallation(std::string program_name, bool confined)
      : program_name_(std::move(program_name)), confined_(confined) {}

  /// Whether the path for MetaPost's files is the usual one, which starts in the working folder.
  /// Such a file can then be found without asking.
  static bool looks_here_first();

  /// The name must be whole, with its extension. The search is added to `footprint`.
  std::optional<std::string> find(const std::string& name, TexFileKind kind, Footprint& footprint);

  /// The name with its `~` and its `$NAME` replaced.
  std::string expanded(const std::string& name);

  /// From the environment, or else from `texmf.cnf`; empty if it is in neither.
  std::string variable(const std::string& name);

  /// Keeps the new answers for later runs. The next question checks the evidence afresh.
  void end_run();

 private:
  class Finder;

  /// The lock must be held.
  Finder& finder();

  std::string program_name_;
  bool confined_;
  std::shared_ptr<Finder> finder_;
};

}  // namespace bezpost
