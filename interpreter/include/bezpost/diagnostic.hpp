// Errors and warnings as data. Only a front end prints them.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace bezpost {

struct Location {
  std::string file;  ///< Empty if the matter has no place in a script.
  int line = 0;      ///< From 1.
  int column = 0;    ///< From 1, in characters.
  std::string source_line;
};

struct Diagnostic {
  enum class Severity : std::uint8_t { note, warning, error };

  /// A related place: a macro call on the way here, or where something unclosed began.
  struct Note {
    std::string message;
    Location location;
  };

  Severity severity = Severity::error;
  std::string message;
  Location location = {};
  std::vector<Note> trace = {};  ///< Innermost first.
  std::string hint = {};
};

}  // namespace bezpost
