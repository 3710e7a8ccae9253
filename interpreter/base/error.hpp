// What any layer throws at bad input. The evaluator adds the place and the trace, reports it, and
// goes on at the next statement.
#pragma once

#include <stdexcept>
#include <string>
#include <utility>

#include "bezpost/diagnostic.hpp"

namespace bezpost {

class Error : public std::runtime_error {
 public:
  /// A message starts in lower case, has no full stop, and quotes code in `backticks`.
  explicit Error(const std::string& message, std::string hint = {})
      : std::runtime_error(message), hint_(std::move(hint)) {}

  const std::string& hint() const { return hint_; }

  /// For an error that has no place in a script.
  Diagnostic diagnostic() const {
    Diagnostic plain;
    plain.message = what();
    plain.hint = hint_;
    return plain;
  }

 private:
  std::string hint_;
};

/// Something that the user should know, though the run goes on. It is worded as an Error is.
struct Warning {
  std::string message;
  std::string hint = {};
};

}  // namespace bezpost
