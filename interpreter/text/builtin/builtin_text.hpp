// Text without TeX: OpenType fonts and the built-in typesetter. Any of these may throw Error.
#pragma once

#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "picture/typesetter.hpp"

namespace bezpost {

class Faces;

/// Opens nothing until it is first used. Copies share their fonts.
class BuiltinText {
 public:
  BuiltinText();

  /// Latin Modern in place of a TeX font such as `cmr10` or `ptmr8r`, under that name; null for a
  /// name that is not one of TeX's usual ones. `size` overrides the design size.
  std::shared_ptr<const Font> stand_in(std::string_view tex_name, double size = 0) const;

  /// An installed font by its family or full name, at 10 pt; null if there is none of that name.
  std::shared_ptr<const Font> system_font(std::string_view name) const;

  /// The label `blocks[index]`. What it cannot honour of the `verbatimtex` blocks before it adds
  /// one warning.
  Picture label(std::span<const TexBlock> blocks, std::size_t index,
                std::vector<std::string>& warnings) const;

 private:
  std::shared_ptr<Faces> faces_;
};

}  // namespace bezpost
