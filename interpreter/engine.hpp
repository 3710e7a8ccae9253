// The language, assembled: what a front end runs scripts with.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "expand/settings.hpp"
#include "values/host.hpp"

namespace bezpost {

/// One macro of the script that a builtin stood in for, or ran beside.
struct Comparison {
  std::string name;
  std::size_t calls = 0;  ///< Outermost calls only.
  std::size_t disagreements = 0;
  double largest_difference = 0;
  double macro_seconds = 0;
  double native_seconds = 0;
};

/// State lasts from one `run` to the next. Errors go to the host and are never thrown.
class Engine {
 public:
  /// Loads `plain` through the host unless the settings say otherwise.
  Engine(Host& host, const Settings& settings);
  ~Engine();

  /// Runs to the end of the text, or to `end`.
  void run(const SourceText& source);

  /// Whether `end` was met or a limit passed. A further `run` starts afresh from the same state.
  bool ended() const;

  /// Errors reported so far, disagreements under MacroPolicy::compare included.
  int error_count() const;

  /// Under MacroPolicy::native or compare: a row for each builtin's name that the script defined.
  std::vector<Comparison> comparisons() const;

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace bezpost
