// Turns errors into diagnostics for the host: finds the user's own line, adds the trace and a hint,
// and keeps one mistake from being reported as many.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "bezpost/diagnostic.hpp"
#include "language/host/host.hpp"
#include "language/input/input_stack.hpp"
#include "language/runtime/spelling.hpp"
#include "language/syntax/placed_error.hpp"

namespace bezpost {

/// Ends the run. What caused it has been reported.
struct Abort {};

class Reporter {
 public:
  Reporter(Host& host, const SourceMap& sources, const SymbolTable& symbols,
           const InputStack& input, int error_limit)
      : host_(host),
        sources_(sources),
        symbols_(symbols),
        input_(input),
        error_limit_(error_limit) {}

  /// Further errors are taken for consequences of this one, and dropped, until `resume`.
  void error(const PlacedError& error);
  void caught(const Error& error);
  bool is_muted() const { return muted_; }
  /// Called at the end of each statement. One inside a built-in macro does not end the muting.
  void resume() {
    if (muted_) [[unlikely]] {
      unmute_in_script();
    }
  }

  /// An error that leaves the statement able to go on, and is reported each time it happens.
  void complain(const PlacedError& error);

  /// The same, but once for each place.
  void complain_once(const PlacedError& error);

  void warning(Position position, const std::string& message, std::string hint = {});
  [[noreturn]] void abort(const std::string& message, std::string hint = {});

  /// Notes that a macro's definition lies between these places.
  void note_definition(Position start, Position end) { definitions_.try_emplace(start, end); }

  int error_count() const { return errors_; }

  /// Set by a limit, and by the errors after which mpost could not have gone on.
  bool met_fatal_error = false;
  ModuleNames builtin_names;  ///< For hints.

 private:
  Diagnostic diagnose(const PlacedError& error) const;
  void unmute_in_script();
  bool is_in_definition(Position position) const;
  void count(const Diagnostic& diagnostic);

  Host& host_;
  const SourceMap& sources_;
  const SymbolTable& symbols_;
  const InputStack& input_;
  int error_limit_;
  bool muted_ = false;
  int errors_ = 0;
  long repeats_ = 0;
  std::set<std::string> seen_;  ///< What has been reported, so that a loop does not repeat it.
  std::map<Position, Position> definitions_;  ///< The end of each definition, by its start.
};

}  // namespace bezpost
