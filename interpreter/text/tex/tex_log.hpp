// What TeX's log says of each label.
#pragma once

#include <map>
#include <string>
#include <string_view>

namespace bezpost {

struct TexError {
  std::string message;
  std::string context;  ///< How far TeX had read.
};

struct TexLog {
  /// `blocks` is the number of blocks in the document.
  TexLog(std::string_view text, std::size_t blocks);

  /// The first in each label, by its number. One outside the labels is every later label's.
  std::map<std::size_t, TexError> errors;
  /// The first character that TeX left out of each label, as in "^^c3 in font cmr10".
  std::map<std::size_t, std::string> lost_characters;
  bool is_latex = false;
};

}  // namespace bezpost
