// The language, assembled: what a front end runs scripts with.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "language/host/comparison.hpp"
#include "language/host/host.hpp"
#include "language/host/settings.hpp"

namespace bezpost {

/// State lasts from one `run` to the next. Errors go to the host and are never thrown.
class Engine {
 public:
  /// Loads `plain` through the host unless the settings say otherwise.
  Engine(Host& host, const Settings& settings);
  ~Engine();

  /// Runs to the end of the text, or to `end`.
  void run(const SourceText& source);

  /// Writes what waits for the end of a job: the metrics of a font, unless a limit was passed.
  void finish();

  /// Whether the name is that of an internal string, or else of an internal number.
  bool has_internal(std::string_view name, bool as_string) const;

  /// Whether `end` was met or a limit passed. A further `run` starts afresh from the same state.
  bool ended() const;

  /// Errors reported so far, disagreements under MacroPolicy::compare included.
  int error_count() const;

  /// Whether one of them was a limit, a missing file or a label that could not be set.
  bool met_fatal_error() const;

  /// Under MacroPolicy::native or compare: a row for each builtin's name that the script defined.
  std::vector<Comparison> comparisons() const;

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace bezpost
