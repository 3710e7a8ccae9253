// The part that a token plays in the syntax. The order matters: the parser tests for ranges.
#pragma once

#include <cstdint>

namespace bezpost {

enum class Command : std::uint8_t {
  // Expanded before the parser sees them.
  text_parameter,
  suffix_parameter,
  macro,
  repeat_loop,
  if_test,
  fi_or_else,
  exit_test,
  begin_loop,
  end_loop,
  scan_tokens,
  expand_after,
  input,
  end_input,
  relax,
  begin_tex,
  misplaced,

  // Begin a statement that is not an equation.
  statement,
  definition,

  // Begin a primary. Those before `number` multiply a number that stands before them.
  type_name,
  left_delimiter,
  begin_group,
  nullary,
  unary,
  str,
  cycle,
  of_operator,
  parameter,
  capsule,
  label,
  internal,
  tag,
  number,

  // Binary operators, named for what they make. The first is also a prefix.
  plus_or_minus,
  tertiary_macro,
  tertiary_operator,
  secondary_macro,
  secondary_operator,
  slash,
  conjunction,
  left_brace,
  straight_join,
  path_join,
  ampersand,
  expression_macro,
  expression_operator,
  equals,

  // Punctuation and keywords.
  left_bracket,
  right_bracket,
  right_brace,
  right_delimiter,
  assignment,
  colon,
  comma,
  of,
  to,
  step,
  until,
  within,
  controls,
  tension,
  at_least,
  curl,
  thing_to_add,
  with_option,
  metric_keyword,
  parameter_kind,
  name_part,
  quote,
  end_definition,

  // End a statement.
  semicolon,
  end_group,
  stop,
};

constexpr bool is_between(Command command, Command first, Command last) {
  return first <= command && command <= last;
}
constexpr bool is_expandable(Command command) { return command <= Command::misplaced; }
constexpr bool ends_statement(Command command) { return command >= Command::semicolon; }

// Codes that tell apart the primitives of one command.
enum class Branch : std::uint8_t { fi, otherwise, otherwise_if };
enum class LoopKind : std::uint8_t { values, suffixes, forever };
enum class TexKind : std::uint8_t { label, verbatim };
enum class NamePartKind : std::uint8_t { prefix, last, suffix };
enum class ParameterKind : std::uint8_t { expr, suffix, text, primary, secondary, tertiary };

}  // namespace bezpost
