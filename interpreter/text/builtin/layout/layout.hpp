// Sets text, tables and formulas by TeX's rules. Failures throw Error.
#pragma once

#include "text/builtin/layout/stack.hpp"

namespace bezpost::builtin {

// In text_reader.cpp.

/// Text on one line, as in `\hbox`.
Row read_row(TexNodes nodes, const TexState& state);
TexBox lay_out_text(TexNodes nodes, const TexState& state);
/// Boxes and paragraphs one below another, as in `\vbox`.
void read_stack(TexNodes nodes, const TexState& state, Stack& stack);

bool is_known_command(std::string_view name);

// In box_commands.cpp.

/// Reads a command that makes the same box in text and in a formula, such as `\hbox`, `\parbox` or
/// `\rule`.
using BoxCommand = TexBox (*)(TexCursor& cursor, const TexState& state);
/// Null for any other name.
BoxCommand box_command_named(std::string_view name);
/// Reads the box after `\raise`, `\moveright` and the like.
TexBox read_box(TexCursor& cursor, const TexState& state);
TexBox lay_out_minipage(TexNodes nodes, const TexState& state);

struct RuleSize {
  std::optional<double> width, height, depth;
};
/// Reads what follows `\hrule` or `\vrule`.
RuleSize read_rule_size(TexCursor& cursor, const TexState& state);

/// `\phantom`, `\smash` and their kin do the same to text and to a formula.
bool is_phantom(std::string_view name);
TexBox read_phantom(std::string_view name, TexCursor& cursor,
                    const std::function<TexBox()>& read_argument);

// In tables.cpp.

struct Table {
  TexBox box;
  char32_t left = 0, right = 0;  ///< The delimiters that are to go around it, or 0.
};
/// `tabular`, `array`, or one of the matrices; nothing for any other.
std::optional<Table> lay_out_environment(const TexNode& environment, const TexState& state);
/// The same for the commands `\matrix`, `\cases`, `\substack` and so on.
Table read_matrix(std::string_view name, TexCursor& cursor, const TexState& state);
bool is_matrix(std::string_view name);
TexBox read_shortstack(TexCursor& cursor, const TexState& state);
/// `\halign` adds its rows to the stack that it stands in.
void read_halign(TexCursor& cursor, const TexState& state, Stack& stack);

// In math_list.cpp.

TexBox lay_out_formula(TexNodes nodes, const TexState& state);
bool is_math_command(std::string_view name);

}  // namespace bezpost::builtin
