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

/// It finds nothing if no `kpsewhich` is on the PATH to tell where TeX is.
class TexInstallation {
 public:
  /// If `confined`, only files on the search path are found, and never by way of `texfonts.map`,
  /// which an untrusted folder could supply.
  TexInstallation(std::string program_name, bool confined)
      : program_name_(std::move(program_name)), confined_(confined) {}

  /// The search is added to `footprint`.
  std::optional<std::string> find(const std::string& name, TexFileKind kind, Footprint& footprint);

  /// Keeps the new answers for later runs. The next question checks the evidence afresh.
  void end_run();

 private:
  class Finder;

  std::string program_name_;
  bool confined_;
  std::shared_ptr<Finder> finder_;
};

}  // namespace bezpost
