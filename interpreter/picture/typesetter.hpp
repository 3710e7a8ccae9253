// Fonts and labels as the evaluator asks for them. The implementation is in text/.
#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "picture/font.hpp"
#include "picture/picture.hpp"

namespace bezpost {

/// What stands between `btex` or `verbatimtex` and `etex`, untrimmed.
struct TexBlock {
  bool verbatim = false;
  std::string text;
  std::string undecoded = {};  ///< For TeX, if the file is in some legacy encoding.
  bool from_string = false;    ///< Made by `scantokens`, as `textext` does it.
};

/// Any of these may throw Error.
class Typesetter {
 public:
  virtual ~Typesetter() = default;

  virtual std::shared_ptr<const Font> font(std::string_view name) = 0;

  /// The picture of `blocks[index]`. `blocks` are all those of one file, so that TeX runs once for
  /// them; `file_id` is the same exactly when they are.
  virtual Picture label(std::size_t file_id, std::span<const TexBlock> blocks,
                        std::size_t index) = 0;

  /// `glyph ... of`, by character code or by name.
  virtual Picture glyph(std::string_view font, const GlyphKey& which) = 0;

  virtual void font_map_file(std::string_view argument) = 0;
  virtual void font_map_line(std::string_view argument) = 0;

  /// Hands over the warnings raised since the last call.
  virtual std::vector<std::string> take_warnings() = 0;
};

}  // namespace bezpost
