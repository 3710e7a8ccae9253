// TeX's vertical list: boxes, rules and glue one below another, until they are packed into a box.
#pragma once

#include "text/builtin/layout/row.hpp"

namespace bezpost::builtin {

class Stack {
 public:
  bool empty() const { return entries_.empty(); }

  /// Puts the state's `\baselineskip` between this box and the last, if they fit.
  void add_line(TexBox box, const TexState& state);
  void add_glue(const Glue& glue) { entries_.push_back({.glue = glue}); }
  /// Without a width, it is as wide as the whole stack.
  void add_rule(std::optional<double> width, double height, double depth, const Color& color);
  /// The next line will come straight after the last, as after `\nointerlineskip`.
  void forget_last_line() { last_depth_.reset(); }

  /// `\vbox`: the baseline is that of the last line, and `height` is all that is above it.
  TexBox on_last_line(std::optional<double> height = {}) const;
  /// `\vtop`: the baseline is that of the first line.
  TexBox on_first_line(std::optional<double> height = {}) const;
  /// As LaTeX's option says: `t` for the first line, `b` for the last, and otherwise centred on the
  /// axis of formulas.
  TexBox positioned(std::string_view option, const TexState& state,
                    std::optional<double> height = {}) const;

 private:
  struct Entry {
    std::optional<TexBox> box = {};
    Glue glue = {};
    std::optional<Color> full_rule = {};  ///< The box is a rule that has no width yet.
  };

  std::vector<Entry> entries_;
  std::optional<double> last_depth_;
};

/// Breaks the row into lines of the state's `\hsize`, and adds them to the stack.
void add_paragraph(Stack& stack, Row row, const TexState& state);

}  // namespace bezpost::builtin
