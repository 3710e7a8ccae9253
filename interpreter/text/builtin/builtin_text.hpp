// Text without TeX: OpenType fonts and the built-in typesetter. Any of these may throw Error.
//
// A label goes through four stages, much as it does in TeX:
//   source/tex_syntax.hpp  reads its source into a tree;
//   source/macros.hpp      expands that, with the definitions that preamble.hpp has gathered;
//   layout/layout.hpp      sets it as a box of rules and of the glyphs that fonts/ gives;
//   label_parts.hpp        makes a picture of the box.
#pragma once

#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "picture/typesetter.hpp"

namespace bezpost {

namespace builtin {
class Faces;
}

/// Opens nothing until it is first used. Copies share their fonts.
class BuiltinText {
 public:
  BuiltinText();

  /// An OpenType font in place of a TeX font such as `cmr10` or `ptmr8r`, under that name. It is
  /// null unless the name is one of TeX's usual ones, or the `fontpart` of a part that `label`
  /// made. `size` overrides the design size.
  std::shared_ptr<const Font> stand_in(std::string_view tex_name, double size = 0) const;

  /// An installed font by its family or full name, at 10 pt; null if there is none of that name.
  std::shared_ptr<const Font> system_font(std::string_view name) const;

  /// The label `blocks[index]`. What it cannot honour of the `verbatimtex` blocks before it adds
  /// one warning.
  Picture label(std::span<const TexBlock> blocks, std::size_t index,
                std::vector<std::string>& warnings) const;

 private:
  std::shared_ptr<builtin::Faces> faces_;
};

}  // namespace bezpost
