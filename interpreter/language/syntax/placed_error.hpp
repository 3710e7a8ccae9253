// Errors for the layers that know where in a script they are.
#pragma once

#include <string>
#include <utility>

#include "base/error.hpp"
#include "language/syntax/source_map.hpp"

namespace bezpost {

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
[[noreturn]] inline void rethrow_at(Position position, const Error& error) {
  if (dynamic_cast<const PlacedError*>(&error) != nullptr) throw;
  throw PlacedError(position, error.what(), error.hint());
}

}  // namespace bezpost
