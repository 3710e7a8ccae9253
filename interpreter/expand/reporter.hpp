// Turns errors into diagnostics for the host: finds the user's own line, adds the trace and a hint,
// and keeps one mistake from being reported as many.
#pragma once

#include <map>
#include <set>
#include <string>

#include "bezpost/diagnostic.hpp"
#include "syntax/error.hpp"
#include "syntax/source_map.hpp"

namespace bezpost {

struct Runtime;

/// An Error that knows its place better than "at the current token".
struct PlacedError : Error {
  PlacedError(Position at, const std::string& message, std::string hint = {})
      : Error(message, std::move(hint)), position(at) {}

  Position position;
  Position related = Position::nowhere;
  std::string related_message;
  bool may_be_typo = false;  ///< An undefined word on the line could be the cause.
  bool is_echo = false;      ///< Follows from an error that was reported earlier.
};

/// In a handler: throws the error again, at `position` unless it has a place already.
[[noreturn]] void rethrow_at(Position position, const Error& error);

/// Ends the run. What caused it has been reported.
struct Abort {};

class Reporter {
 public:
  explicit Reporter(Runtime& runtime) : runtime_(runtime) {}

  /// Further errors are taken for consequences of this one, and dropped, until `resume`.
  void error(const PlacedError& error);
  void caught(const Error& error);
  bool is_muted() const { return muted_; }
  /// At the end of a statement. Those of the program's own macros do not count.
  void resume() {
    if (muted_) [[unlikely]] {
      unmute_in_script();
    }
  }

  /// An error that leaves the statement able to go on, and is reported each time it happens.
  void complain(const PlacedError& error);

  /// The same, but once for each place.
  void complain_once(const PlacedError& error);

  void warning(Position position, const std::string& message);
  [[noreturn]] void abort(const std::string& message, std::string hint = {});

  /// Notes that a macro's definition lies between these places.
  void note_definition(Position start, Position end) { definitions_.try_emplace(start, end); }

  int error_count() const { return errors_; }

 private:
  Diagnostic diagnose(const PlacedError& error) const;
  void unmute_in_script();
  bool is_in_definition(Position position) const;
  void count(const Diagnostic& diagnostic);

  Runtime& runtime_;
  bool muted_ = false;
  int errors_ = 0;
  long repeats_ = 0;
  std::set<std::string> seen_;
  std::map<Position, Position> definitions_;
};

}  // namespace bezpost
