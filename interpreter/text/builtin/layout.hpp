// Sets text and formulas by TeX's rules (The TeXbook, appendix G). Failures throw Error.
#pragma once

#include "text/builtin/box.hpp"
#include "text/builtin/faces.hpp"
#include "text/builtin/tex_syntax.hpp"

namespace bezpost {

struct LayoutContext {
  Faces& faces;
  double normal_size;
  bool is_latex;
};

TexBox lay_out_text(std::span<const TexNode> nodes, const TextStyle& style,
                    const LayoutContext& context);
TexBox lay_out_formula(std::span<const TexNode> nodes, const TextStyle& style,
                       const LayoutContext& context);

/// The commands that do the same in text and in formulas, such as `\hbox`, `\strut` and `\kern`.
/// Nothing for any other.
std::optional<TexBox> lay_out_common_command(const std::string& name, TexCursor& cursor,
                                             const TextStyle& style, const LayoutContext& context);

}  // namespace bezpost
