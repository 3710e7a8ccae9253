// TeX's `\halign`, of which every table and matrix is a case. Each column has a template, in which
// `#` stands for a cell's text; the margins, the rules and the glue that centres a cell are all in
// it. A column is as wide as its widest cell. Failures throw Error.
#pragma once

#include "text/builtin/layout/stack.hpp"

namespace bezpost::builtin {

struct Alignment {
  std::vector<TexList> templates = {};
  /// Further columns use the templates again, from this one on. Otherwise they are an error.
  std::optional<std::size_t> repeats_from = {};
  TexBox strut = {};  ///< Every row is at least as high and as deep.
  /// As in LaTeX, a cell loses the space at its end.
  bool trims_cells = true;
  /// Gives the template for the column type of a `\multicolumn`.
  std::function<TexList(TexNodes type)> spanning_template = {};
};

/// The template with each `#` replaced by `text`.
TexList filled(const TexList& a_template, TexNodes text, Job& job);

/// Adds the rows of `body` to the stack, spaced by the state's `\baselineskip`. The cells are set
/// in `cell_state`.
void add_alignment(Stack& stack, TexNodes body, const Alignment& alignment, const TexState& state,
                   const TexState& cell_state);

}  // namespace bezpost::builtin
