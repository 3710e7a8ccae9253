// The tables and matrices of TeX, LaTeX and amsmath, each as the templates of an alignment.
#include <utility>

#include "base/error.hpp"
#include "base/name_table.hpp"
#include "text/builtin/layout/alignment.hpp"
#include "text/builtin/layout/layout.hpp"
#include "text/builtin/source/macros.hpp"

namespace bezpost::builtin {

namespace {

void append(TexList& list, TexNodes more) { list.insert(list.end(), more.begin(), more.end()); }

/// Turns LaTeX's column types, such as `|l|p{2cm}@{:}`, into templates.
class ColumnTypes {
 public:
  ColumnTypes(const TexState& state, bool is_math)
      : state_(state),
        is_math_(is_math),
        margin_(compile_tex(is_math ? "\\kern\\arraycolsep" : "\\kern\\tabcolsep")) {}

  std::vector<TexList> templates_for(TexNodes types) {
    read(types);
    if (templates_.empty()) throw Error("a table of the label has no columns");
    close_column();
    return std::move(templates_);
  }

 private:
  /// What came last, which decides whether a margin is due.
  enum class Last : std::uint8_t { nothing, column, rule, text };

  void read(TexNodes types) {
    const Nesting nesting(*state_.job);
    for (TexCursor cursor(types); !cursor.at_end();) {
      state_.job->step();
      const TexNode& type = cursor.take();
      if (type.kind == TexNode::Kind::space) continue;
      if (type.is('|')) {
        // Without the package `array`, a rule takes no room.
        add_divider(compile_tex(state_.job->has_array
                                    ? "\\vline"
                                    : "\\kern-.5\\arrayrulewidth\\vline\\kern-.5\\arrayrulewidth"));
      } else if (type.is('!')) {
        add_divider(in_mode(cursor.argument()));
      } else if (type.is('@')) {
        append(end(), in_mode(cursor.argument()));
        last_ = Last::text;
      } else if (type.is('>')) {
        append(before_cell_, filled(compile_tex("#"), cursor.argument(), *state_.job));
      } else if (type.is('*')) {
        const double count = number_in(cursor.argument());
        const TexNodes repeated = cursor.argument();
        for (int i = 0; i < count && !repeated.empty(); ++i) read(repeated);
      } else {
        add_column(type, cursor);
      }
    }
  }

  TexList in_mode(TexNodes nodes) const {
    return filled(compile_tex(is_math_ ? "$#$" : "{#}"), nodes, *state_.job);
  }

  /// What stands between two columns belongs to the left one.
  TexList& end() { return templates_.empty() ? before_first_ : templates_.back(); }

  void close_column() {
    if (last_ == Last::column) append(end(), margin_);
  }

  void add_divider(const TexList& divider) {
    close_column();
    if (last_ == Last::rule) append(end(), compile_tex("\\kern\\doublerulesep"));
    append(end(), divider);
    last_ = Last::rule;
  }

  void add_column(const TexNode& type, TexCursor& cursor) {
    constexpr Named<std::string_view> lines[] = {
        {"l", "#\\hfil"}, {"c", "\\hfil#\\hfil"}, {"r", "\\hfil#"}};
    constexpr Named<std::string_view> paragraphs[] = {{"p", "t"}, {"m", "c"}, {"b", "b"}};
    const auto* line = row_named(lines, type.text);
    const auto* paragraph = row_named(paragraphs, type.text);
    if (line == nullptr && paragraph == nullptr)
      throw_unsupported("the column type `" + type.text + '`');
    const TexNodes width = paragraph != nullptr ? cursor.argument() : TexNodes();
    TexList cell = std::exchange(before_cell_, {});
    append(cell, compile_tex(paragraph != nullptr ? "\\strut#\\strut" : "#"));
    if (cursor.accept_word("<")) append(cell, cursor.argument());

    close_column();
    TexList column = std::exchange(before_first_, {});
    if (last_ != Last::text) append(column, margin_);
    if (line != nullptr) {
      append(column, filled(compile_tex(line->value), in_mode(cell), *state_.job));
    } else {
      append(column, filled(compile_tex("\\parbox[" + std::string(paragraph->value) + "]{#}"),
                            width, *state_.job));
      column.push_back({TexNode::Kind::group, {}, std::move(cell)});
      append(column, compile_tex("\\hfil"));
    }
    templates_.push_back(std::move(column));
    last_ = Last::column;
  }

  const TexState& state_;
  bool is_math_;
  TexList margin_;
  std::vector<TexList> templates_;
  TexList before_first_, before_cell_;
  Last last_ = Last::nothing;
};

/// The rows of LaTeX's tables touch, and a strut keeps their text apart.
TexBox strutted_rows(TexNodes body, Alignment alignment, const TexState& state, double stretch,
                     std::string_view position = {}) {
  alignment.strut = {0, 0.7 * stretch * state.line_height, 0.3 * stretch * state.line_height};
  TexState touching = state;
  touching.baselineskip = touching.lineskip = touching.lineskiplimit = 0;
  Stack stack;
  add_alignment(stack, body, alignment, touching, state);
  return stack.positioned(position, state);
}

TexBox array_or_tabular(TexNodes nodes, const TexState& state, bool is_math) {
  TexCursor cursor(nodes);
  const std::string position = cursor.option_text();
  Alignment alignment{ColumnTypes(state, is_math).templates_for(cursor.argument())};
  alignment.spanning_template = [&](TexNodes type) {
    return ColumnTypes(state, is_math).templates_for(type).front();
  };
  return strutted_rows(cursor.rest(), std::move(alignment), state, state.arraystretch, position);
}

/// How the rows of a matrix are kept apart.
enum class Spacing : std::uint8_t { array, cases, plain, plain_cases, display, small, subscript };

struct MatrixKind {
  std::string_view name;
  Spacing spacing;
  std::string_view templates;  ///< As `\halign` has them: `&&` comes before those that repeat.
  char32_t left = 0, right = 0;
  double before = 0, after = 0;  ///< Space inside the delimiters, in ems.
};

constexpr double thin_space = 1.0 / 6;
constexpr std::string_view centred_columns = R"(\hfil$#$\hfil&&\kern2\arraycolsep\hfil$#$\hfil)";
constexpr std::string_view case_columns = R"($#$\hfil\quad&$#$\hfil)";
constexpr std::string_view aligned_columns =
    R"(\strut\hfil$\displaystyle#$&&$\displaystyle{}#$\hfil&\kern10pt\hfil$\displaystyle#$)";
constexpr std::string_view plain_columns = R"(\hfil$#$\hfil&&\quad\hfil$#$\hfil)";

constexpr MatrixKind matrix_environments[] = {
    {"matrix", Spacing::array, centred_columns},
    {"pmatrix", Spacing::array, centred_columns, '(', ')'},
    {"bmatrix", Spacing::array, centred_columns, '[', ']'},
    {"Bmatrix", Spacing::array, centred_columns, '{', '}'},
    {"vmatrix", Spacing::array, centred_columns, '|', '|'},
    {"Vmatrix", Spacing::array, centred_columns, U'‖', U'‖'},
    {"smallmatrix", Spacing::small, R"(\hfil$\scriptstyle#$\hfil&&\;\hfil$\scriptstyle#$\hfil)", 0,
     0, thin_space, thin_space},
    {"cases", Spacing::cases, case_columns, '{', '.'},
    {"rcases", Spacing::cases, case_columns, '.', '}'},
    {"dcases", Spacing::cases, R"($\displaystyle#$\hfil\quad&$\displaystyle#$\hfil)", '{', '.'},
    {"aligned", Spacing::display, aligned_columns},
    {"gathered", Spacing::display, R"(\strut\hfil$\displaystyle#$\hfil)"}};

constexpr MatrixKind matrix_commands[] = {
    {"matrix", Spacing::plain, plain_columns, 0, 0, thin_space, thin_space},
    {"pmatrix", Spacing::plain, plain_columns, '(', ')', thin_space, thin_space},
    {"cases", Spacing::plain_cases, R"($#$\hfil&\quad#\hfil)", '{', '.', thin_space},
    {"eqalign", Spacing::display, R"(\strut\hfil$\displaystyle#$&$\displaystyle{}#$\hfil)", 0, 0,
     thin_space, thin_space},
    {"substack", Spacing::subscript, R"(\hfil$\scriptstyle#$\hfil)"}};

/// Splits the first row of an `\halign` into its templates.
Alignment alignment_of(TexNodes first_row) {
  Alignment alignment{{{}}};
  for (TexCursor cursor(first_row); cursor.skip_spaces(), !cursor.at_end();) {
    if (cursor.accept('&')) alignment.repeats_from = alignment.templates.size() - 1;
    cursor.skip_spaces();
    while (!cursor.at_end() && !cursor.rest().front().is('&'))
      alignment.templates.back().push_back(cursor.take());
    if (cursor.accept('&')) alignment.templates.emplace_back();
  }
  return alignment;
}

TexBox spaced_rows(TexNodes body, Alignment alignment, Spacing spacing, const TexState& state,
                   std::string_view position) {
  TexState lines = state;
  lines.baselineskip = state.line_height;
  lines.lineskip = pt;
  lines.lineskiplimit = 0;
  const auto set = [&](double baselineskip, double lineskip) {
    lines.baselineskip = baselineskip;
    lines.lineskiplimit = lines.lineskip = lineskip;
  };
  switch (spacing) {
    case Spacing::array:
      return strutted_rows(body, std::move(alignment), state, state.arraystretch);
    case Spacing::cases: return strutted_rows(body, std::move(alignment), state, 1.2);
    case Spacing::display:
      set(state.line_height + 3 * pt, 4 * pt);
      lines.lineskiplimit = 3 * pt;
      break;
    case Spacing::small: set(0.6 * state.math_size, 0.15 * state.math_size); break;
    case Spacing::subscript: set(0.571 * state.math_size, 0.1 * state.math_size); break;
    default: alignment.trims_cells = false;
  }
  // Plain TeX's matrix reaches as far as if a parenthesis stood in its first row and in its last.
  const TexBox parenthesis{0, 0.75 * state.math_size, 0.25 * state.math_size};
  Stack stack;
  const auto add_edge = [&] {
    if (spacing != Spacing::plain) return;
    stack.add_line(parenthesis, lines);
    stack.add_glue({-lines.baselineskip});
  };
  add_edge();
  add_alignment(stack, body, alignment, lines, state);
  add_edge();
  return stack.positioned(position, state);
}

Table matrix(const MatrixKind& kind, TexNodes body, const TexState& state,
             std::string_view position = {}) {
  TexBox box =
      spaced_rows(body, alignment_of(compile_tex(kind.templates)), kind.spacing, state, position);
  box.pad(kind.before * state.math_size, kind.after * state.math_size);
  return {std::move(box), kind.left, kind.right};
}

}  // namespace

std::optional<Table> lay_out_environment(const TexNode& environment, const TexState& state) {
  const std::string& name = environment.text;
  if (name == "tabular" || name == "array")
    return Table{array_or_tabular(environment.children, state, name == "array")};
  const MatrixKind* kind = row_named(matrix_environments, name);
  if (kind == nullptr) return std::nullopt;
  TexCursor cursor(environment.children), ahead = cursor;
  const bool has_position = kind->spacing == Spacing::display && ahead.accept('[') &&
                            (ahead.accept('t') || ahead.accept('b') || ahead.accept('c')) &&
                            ahead.accept(']');
  const std::string position = has_position ? cursor.option_text() : "";
  return matrix(*kind, cursor.rest(), state, position);
}

bool is_matrix(std::string_view name) { return row_named(matrix_commands, name) != nullptr; }

Table read_matrix(std::string_view name, TexCursor& cursor, const TexState& state) {
  return matrix(*row_named(matrix_commands, name), cursor.argument(), state);
}

TexBox read_shortstack(TexCursor& cursor, const TexState& state) {
  const std::string position = cursor.option_text();
  const char* const column = position == "l"   ? "#\\hfil"
                             : position == "r" ? "\\hfil#"
                                               : "\\hfil#\\hfil";
  TexState lines = state;
  lines.baselineskip = -1000 * pt;
  lines.lineskip = 3 * pt;
  Stack stack;
  add_alignment(stack, cursor.argument(), {{compile_tex(column)}}, lines, state);
  return stack.on_last_line();
}

void read_halign(TexCursor& cursor, const TexState& state, Stack& stack) {
  if (cursor.accept_word("to") || cursor.accept_word("spread")) throw_unsupported("`\\halign to`");
  const TexNodes nodes = cursor.group("halign");
  const auto end = std::find_if(nodes.begin(), nodes.end(),
                                [](const TexNode& node) { return node.is_command("cr"); });
  if (end == nodes.end()) throw Error("the label has an `\\halign` without a `\\cr`");
  Alignment alignment = alignment_of({nodes.begin(), end});
  alignment.trims_cells = false;
  add_alignment(stack, {end + 1, nodes.end()}, alignment, state, state);
}

}  // namespace bezpost::builtin
