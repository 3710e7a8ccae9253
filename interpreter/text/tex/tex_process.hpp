// A running TeX. It works in our working folder, as under mpost, but writes to a temporary one.
//
// What it reads and seeks is not guessed from its text. Its recorder lists the files that it opens,
// and kpathsea's own trace lists every search, with its names and its path.
#pragma once

#include <optional>
#include <string>

#include "base/system/evidence.hpp"
#include "base/system/process.hpp"
#include "text/tex/tex_choice.hpp"

namespace bezpost {

class TexProcess {
 public:
  /// Throws Error if TeX cannot be started.
  TexProcess(TexCommand command, std::string_view document, const ReadLimits& limits);

  Process& process() { return *process_; }

  // What TeX has written so far.
  const std::string& dvi() { return dvi_.update(limits_); }
  const std::string& log() { return log_.update(limits_); }
  /// What it and its helper programs have written to standard error.
  std::string complaints();

  struct Reading {
    Footprint footprint;
    /// Nothing if TeX has not told all, or if a file changed while it ran.
    std::optional<Evidence> evidence;
  };

  /// What TeX has read and sought so far.
  const Reading& reading();

  /// Removes the temporary folder early. The files that TeX has open can still be read.
  void remove_folder();

 private:
  /// A file that TeX appends to.
  class GrowingFile {
   public:
    explicit GrowingFile(std::filesystem::path path) : path_(std::move(path)) {}
    const std::string& update(const ReadLimits& limits);

   private:
    std::filesystem::path path_;
    Descriptor file_;
    std::string bytes_;
  };

  ReadLimits limits_;
  std::string program_;
  TemporaryFolder folder_;
  GrowingFile dvi_, log_, recording_, trace_;
  Moment start_{};
  std::optional<Process> process_;  ///< After the folder, so that TeX is gone before the folder is.
  Reading reading_;
  std::size_t bytes_behind_reading_ = 0;
};

}  // namespace bezpost
