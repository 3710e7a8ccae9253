// Every file of a run laid end to end, so that one small number names any place in any of them.
#pragma once

#include <cstdint>
#include <deque>
#include <string>

#include "bezpost/diagnostic.hpp"

namespace bezpost {

enum class Position : std::uint32_t { nowhere };

struct Source {
  std::string name;
  std::string text;
  bool embedded = false;
  std::string undecoded = {};  ///< The file's own bytes, if they are in some legacy encoding.
  std::uint32_t start = 0;

  Position position_of(const char* character) const {
    return static_cast<Position>(start + (character - text.data()));
  }
};

class SourceMap {
 public:
  /// A file that is read again unchanged keeps its place.
  const Source& add(Source source);

  const Source* source_at(Position position) const;
  Location locate(Position position) const;

  /// Whether the place is in a file of the user's rather than the program's own macros.
  bool in_script(Position position) const;

  bool all_embedded() const;

 private:
  std::deque<Source> sources_;
};

}  // namespace bezpost
