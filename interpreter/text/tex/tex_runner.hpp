// Gets a file's labels from TeX: out of the cache, from a running session, or by a run of their
// own.
//
// All three give the same. The cache's key is the command, the whole document and the circumstances
// of base/system/cache.hpp, and its record comes with the Evidence of all that TeX read and sought.
// A run is not recorded if it may depend on anything else: the time of day, a random number, or
// Lua.
#pragma once

#include <map>
#include <memory>
#include <set>

#include "text/tex/tex_document.hpp"
#include "text/tex/tex_log.hpp"
#include "text/tex/tex_session.hpp"

namespace bezpost {

/// Every label is in `labels` or in `log.errors`, by the index of its block.
struct TexOutcome {
  std::map<std::size_t, SetLabel> labels;
  TexLog log;
};

class TexRunner {
 public:
  TexRunner(const TextOptions& options, DviFonts& fonts) : options_(options), fonts_(fonts) {}

  /// Throws Error if TeX cannot be run.
  TexOutcome run(const TexCommand& command, std::span<const TexBlock> blocks);

 private:
  struct Files {
    std::string dvi;
    std::string log;
    std::string terminal = {};
  };

  std::optional<Files> recall_files(const std::string& key) const;
  void remember_files(const std::string& key, const Files& files,
                      const TexProcess::Reading& reading) const;
  std::optional<Files> from_session(const TexCommand& command, std::span<const TexBlock> blocks,
                                    const std::string& key);
  Files from_own_run(const TexCommand& command, std::span<const TexBlock> blocks,
                     const std::string& key) const;

  const TextOptions& options_;
  DviFonts& fonts_;
  std::unique_ptr<TexSession> session_;
  // A setting is a command with a preamble.
  std::string last_setting_;
  std::set<std::string> settings_unfit_for_sessions_;
};

}  // namespace bezpost
