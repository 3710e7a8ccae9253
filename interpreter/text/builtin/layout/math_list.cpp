#include "text/builtin/layout/math_list.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "base/name_table.hpp"
#include "base/utf8.hpp"
#include "text/builtin/fonts/shaping.hpp"

namespace bezpost::builtin {

namespace {

/// In eighteenths of an em, by the classes on the left and the right. A letter is a space that
/// scripts do without: a for 3, b for 4 and c for 5.
constexpr std::array<std::string_view, 8> spaces_between_atoms{
    "03bc000a", "330c000a", "bb00b00b", "cc00c00c", "00000000", "03bc000a", "aa0aaaaa", "a3bca0aa"};

constexpr Named<Alphabet> alphabet_switches[] = {
    {"rm", Alphabet::upright}, {"it", Alphabet::italic},      {"sl", Alphabet::slanted},
    {"bf", Alphabet::bold},    {"sf", Alphabet::sans},        {"tt", Alphabet::mono},
    {"cal", Alphabet::script}, {"mit", Alphabet::math_italic}};
constexpr Named<MathStyle::Level> level_switches[] = {
    {"displaystyle", MathStyle::Level::display},
    {"textstyle", MathStyle::Level::text},
    {"scriptstyle", MathStyle::Level::script},
    {"scriptscriptstyle", MathStyle::Level::scriptscript}};

/// The commands that stand between the two halves of a fraction.
struct FractionSign {
  std::string_view name;
  std::optional<double> bar;
  char32_t left, right;
};
constexpr FractionSign fraction_signs[] = {{"over", {}, '.', '.'},
                                           {"atop", 0, '.', '.'},
                                           {"choose", 0, '(', ')'},
                                           {"brack", 0, '[', ']'},
                                           {"brace", 0, '{', '}'}};

/// A binary operator with nothing on one side is only a sign.
void demote_signs(std::vector<Atom>& atoms) {
  using enum AtomClass;
  Atom* previous = nullptr;
  for (Atom& atom : atoms) {
    if (!atom.role) continue;
    const bool follows_operand =
        previous != nullptr &&
        (previous->role == ordinary || previous->role == closing || previous->role == inner);
    if (atom.role == binary && !follows_operand) atom.role = ordinary;
    const bool ends_operand =
        atom.role == relation || atom.role == closing || atom.role == punctuation;
    if (ends_operand && previous != nullptr && previous->role == binary) previous->role = ordinary;
    previous = &atom;
  }
  if (previous != nullptr && previous->role == binary) previous->role = ordinary;
}

/// The first command outside `\left...\right` whose name is wanted, or else the end.
template <class Test>
std::size_t find_at_top_level(TexNodes nodes, Test is_wanted) {
  std::size_t nesting = 0;
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    if (nodes[i].kind != TexNode::Kind::command) continue;
    if (nesting == 0 && is_wanted(nodes[i].text)) return i;
    if (nodes[i].text == "left") ++nesting;
    if (nodes[i].text == "right" && nesting > 0) --nesting;
  }
  return nodes.size();
}

Atom as_ordinary(Atom atom) {
  atom.role = AtomClass::ordinary;
  return atom;
}

}  // namespace

char32_t read_delimiter(TexCursor& cursor) {
  const TexNodes nodes = cursor.argument();
  const std::string name = plain_text(nodes);
  if (name == "<" || name == ">") return name == "<" ? U'⟨' : U'⟩';
  char32_t code = 0;
  if (nodes.size() == 1 && nodes[0].kind == TexNode::Kind::character)
    code = from_utf8(name).front();
  if (const auto symbol = code == 0 ? math_symbol_named(name) : std::nullopt) code = symbol->code;
  if (code == U'∣' || code == U'∥') code = code == U'∣' ? '|' : U'‖';
  if (std::u32string_view(U".()[]{}⟨⟩⌊⌋⌈⌉|‖/\\↑↓↕⇑⇓⇕⟦⟧").find(code) == std::u32string_view::npos)
    throw_unsupported("the delimiter `" + name + '`');
  return code;
}

Atom MathList::set(TexNodes nodes) {
  const Nesting nesting(*state_.job);
  const std::size_t at = find_at_top_level(
      nodes, [](const std::string& name) { return row_named(fraction_signs, name) != nullptr; });
  if (at == nodes.size()) {
    for (TexCursor cursor(nodes); !cursor.at_end();) read(cursor);
    return finish();
  }
  // A font or a colour that is chosen before the sign still holds after it.
  MathList numerator(state_, style_.numerator());
  const TexBox above = numerator.set(nodes.first(at)).box;
  MathStyle style = style_.denominator();
  style.alphabet = numerator.style_.alphabet;
  const TexBox below = MathList(numerator.state_, style).set(nodes.subspan(at + 1)).box;
  const auto& [name, bar, left, right] = *row_named(fraction_signs, nodes[at].text);
  TexBox box = boxes().fraction(above, below, bar.value_or(boxes().rule_thickness()), left, right);
  box.paint(numerator.state_.color);
  return {std::move(box)};
}

Atom MathList::finish() {
  if (atoms_.size() != 1 || !atoms_[0].role) return {in_a_row()};
  Atom& only = atoms_[0];
  if (!only.is_character || only.superscript || only.subscript) {
    const auto role = only.role;
    return {in_a_row(), role};
  }
  only.box.paint(only.color);
  only.has_limits = false;
  return std::move(only);
}

TexBox MathList::in_a_row() {
  demote_signs(atoms_);
  TexBox row;
  const Atom* previous = nullptr;
  for (const Atom& atom : atoms_) {
    const MathBoxes maker(state_, atom.style);
    if (previous != nullptr && atom.role) {
      const char space = spaces_between_atoms.at(
          static_cast<std::size_t>(*previous->role))[static_cast<std::size_t>(*atom.role)];
      const int units = space < 'a'                      ? space - '0'
                        : atom.style.script_level() == 0 ? space - 'a' + 3
                                                         : 0;
      row.width += units * maker.quad() / 18;
      if (previous + 1 == &atom && !previous->superscript && !previous->subscript)
        row.width += math_kern(previous->code, atom.code) * maker.size();
    }
    if (atom.role) previous = &atom;
    TexBox box = maker.with_scripts(atom);
    box.paint(atom.color);
    row.append(box);
  }
  return row;
}

void MathList::add(Atom atom) {
  atom.style = style_;
  atom.color = state_.color;
  atoms_.push_back(std::move(atom));
}

void MathList::add_table(const Table& table) {
  if (table.left == 0) return add({table.box});
  add({boxes().fenced(table.left, table.box, table.right), AtomClass::inner});
}

void MathList::read(TexCursor& cursor) {
  state_.job->step();
  const TexNode& node = cursor.take();
  switch (node.kind) {
    case TexNode::Kind::space: return;
    case TexNode::Kind::character: return read_character(node, cursor);
    case TexNode::Kind::command: return obey(node.text, cursor);
    case TexNode::Kind::group: return add(as_ordinary(nested(node.children, style_)));
    case TexNode::Kind::math: throw Error("the label has a `$` inside a formula");
    case TexNode::Kind::environment:
      if (const auto table = lay_out_environment(node, state_)) return add_table(*table);
      return add({lay_out_text({&node, 1}, state_)});
  }
}

void MathList::read_character(const TexNode& node, TexCursor& cursor) {
  if (node.is('^') || node.is('_') || node.is('\'')) return read_script(node, cursor);
  if (node.is('&') || node.is('#') || node.is('~'))
    return add({lay_out_text({&node, 1}, state_), std::nullopt});
  // Letters of a text font are shaped together, and so are those that run from right to left.
  const auto is_in_word = [&](const TexNode& one) {
    if (one.kind != TexNode::Kind::character) return false;
    const int small = one.text[0] | 0x20;
    return (style_.alphabet >= Alphabet::upright && 'a' <= small && small <= 'z') ||
           may_run_right_to_left(from_utf8(one.text));
  };
  std::u32string letters = from_utf8(node.text);
  if (!is_in_word(node)) return add(boxes().symbol(math_symbol_for(letters.front())));
  while (!cursor.at_end() && is_in_word(cursor.rest().front()))
    letters += from_utf8(cursor.take().text);
  add(boxes().word(letters));
}

void MathList::read_script(const TexNode& sign, TexCursor& cursor) {
  if (atoms_.empty() || !atoms_.back().role) add({});
  auto& script = sign.is('_') ? atoms_.back().subscript : atoms_.back().superscript;
  if (script) throw Error("the label has two scripts in one place");
  const MathStyle small = sign.is('_') ? style_.subscript() : style_.superscript();
  script.emplace();
  if (sign.is('\'')) {
    do {
      script->append(MathBoxes(state_, small).symbol({U'′'}).box);
    } while (cursor.accept('\''));
    if (!cursor.accept('^')) return;
  }
  script->append(field(cursor, small).box);
}

Atom MathList::field(TexCursor& cursor, MathStyle style) const {
  cursor.skip_spaces();
  if (!cursor.sees(TexNode::Kind::command) || cursor.rest().front().extent > 1)
    return nested(cursor.argument(), style);
  const Nesting nesting(*state_.job);
  MathList list(state_, style);
  list.read(cursor);
  return list.finish();
}

TexBox MathList::fraction(TexNodes above, TexNodes below, MathStyle style,
                          std::optional<double> bar, char32_t left, char32_t right) const {
  const MathBoxes maker(state_, style);
  const TexBox top = nested(above, style.numerator()).box;
  return maker.fraction(top, nested(below, style.denominator()).box,
                        bar.value_or(maker.rule_thickness()), left, right);
}

/// Reads what follows `\left`. The parts between the delimiters are set first, to learn their size.
void MathList::read_fenced(TexCursor& cursor) {
  std::vector<char32_t> delimiters{read_delimiter(cursor)};
  std::vector<TexBox> parts;
  TexBox all;
  for (bool is_closed = false; !is_closed;) {
    const TexNodes rest = cursor.rest();
    const std::size_t end = find_at_top_level(
        rest, [](const std::string& name) { return name == "right" || name == "middle"; });
    if (end == rest.size()) throw Error("the label has a `\\left` without a `\\right`");
    is_closed = rest[end].text == "right";
    cursor = TexCursor(rest.subspan(end + 1));
    parts.push_back(nested(rest.first(end), style_).box);
    all.overlay({0, parts.back().height, parts.back().depth}, {0, 0});
    delimiters.push_back(read_delimiter(cursor));
  }
  const double extent = boxes().fence_for(all);
  TexBox box = boxes().delimiter(delimiters[0], extent);
  for (std::size_t i = 0; i < parts.size(); ++i) {
    box.append(parts[i]);
    box.append(boxes().delimiter(delimiters[i + 1], extent));
  }
  add({std::move(box), AtomClass::inner});
}

/// Obeys a command that makes no atom.
bool MathList::obey_switch(const std::string& name, TexCursor& cursor) {
  if (const auto* level = row_named(level_switches, name)) {
    style_.level = level->value;
  } else if (const auto* alphabet = row_named(alphabet_switches, name)) {
    style_.alphabet = alphabet->value;
  } else if (name == "limits" || name == "nolimits") {
    if (atoms_.empty() || atoms_.back().role != AtomClass::operation)
      throw Error("the label has a `\\" + name + "` that follows no operator");
    atoms_.back().has_limits = name == "limits";
  } else if (const double size = state_.math_size; obey_declaration(name, cursor, state_)) {
    state_.math_size = size;  // As in LaTeX, a formula keeps the size that it began in.
  } else {
    return is_one_of(name, {"/", "nonumber", "notag", "allowbreak", "nobreak"});
  }
  return true;
}

void MathList::obey(const std::string& name, TexCursor& cursor) {
  if (const auto symbol = math_symbol_named(name)) {
    add(boxes().symbol(*symbol));
    atoms_.back().has_limits =
        symbol->role == AtomClass::operation && style_.is_display() && takes_limits(name);
  } else if (const MathCommand command = math_command_named(name)) {
    add(command(*this, cursor));
  } else if (obey_switch(name, cursor)) {
    return;
  } else if (is_function_name(name)) {
    Atom atom = MathBoxes(state_, {style_.level, false, Alphabet::upright, style_.bold})
                    .word(from_utf8(name));
    add({std::move(atom.box), AtomClass::operation, false,
         style_.is_display() && takes_limits(name)});
  } else if (const char32_t accent = math_accent_named(name)) {
    add(as_ordinary(
        boxes().accented(field(cursor, style_.made_cramped()), accent, name.starts_with("wide"))));
  } else if (name == "left") {
    read_fenced(cursor);
  } else if (is_matrix(name)) {
    add_table(read_matrix(name, cursor, state_));
  } else if (is_phantom(name)) {
    add({read_phantom(name, cursor, [&] { return field(cursor, style_).box; })});
  } else if (const auto glue = read_space(name, cursor, state_, boxes().quad())) {
    if (glue->stretch_order > 0) throw_unsupported("`\\" + name + "` in the middle of a formula");
    add({{.width = glue->width}, std::nullopt});
  } else if (const BoxCommand box_command = box_command_named(name)) {
    add({box_command(cursor, state_),
         name == "strut" ? std::nullopt : std::optional(AtomClass::ordinary)});
  } else if (!declaration_of(name).empty() || name == "text") {
    TexState text = state_;
    text.font.size *= boxes().size() / boxes().text_size();
    text.math_size = boxes().size();
    declare(declaration_of(name), text);
    add({lay_out_text(cursor.argument(), text)});
  } else if (name == " " || text_symbol_named(name) != 0) {
    const TexNode node{TexNode::Kind::command, name};
    add({lay_out_text({&node, 1}, state_),
         name == " " ? std::nullopt : std::optional(AtomClass::ordinary)});
  } else if (name == "right" || name == "middle") {
    throw Error("the label has a `\\" + name + "` without a `\\left`");
  } else if (name == "\\") {
    throw Error("the label has a `\\\\` in a formula, outside any matrix",
                "put the lines in `\\begin{gathered}...\\end{gathered}`");
  } else {
    throw_unsupported("`\\" + name + "` in a formula");
  }
}

TexBox lay_out_formula(TexNodes nodes, const TexState& state) {
  if (const std::string& package = state.job->math_package; !package.empty())
    state.job->warn("the built-in typesetter sets formulas in Latin Modern, not in the fonts of `" +
                    package + '`');
  return MathList(state, {.bold = state.bold_math}).set(nodes).box;
}

bool is_math_command(std::string_view name) {
  return math_symbol_named(name) || math_command_named(name) != nullptr || is_function_name(name) ||
         math_accent_named(name) != 0 || is_matrix(name) ||
         row_named(level_switches, name) != nullptr || row_named(fraction_signs, name) != nullptr ||
         is_one_of(name, {"left", "right", "middle", "limits", "nolimits", "cal", "mit"});
}

}  // namespace bezpost::builtin
