// The grammar of `outputtemplate`.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace bezpost {

struct TemplatePiece {
  std::string text;  ///< Literal text, or the name of an internal quantity.
  bool names_internal = false;
  bool is_short = false;  ///< Like `%m`, which rounds its number, and unlike `%{month}`.
  unsigned width = 0;     ///< A number is padded with zeros to this many digits.
};

/// Short escapes such as `%j` come back under their internals' names. Throws Error.
std::vector<TemplatePiece> parse_output_template(std::string_view text);

}  // namespace bezpost
