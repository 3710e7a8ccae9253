// The commands that make an atom of a formula from their arguments.
#include "base/name_table.hpp"
#include "base/utf8.hpp"
#include "text/builtin/layout/math_list.hpp"

namespace bezpost::builtin {

namespace {

using Level = MathStyle::Level;

/// A `level` of -1 keeps the style of the formula.
template <int level, bool is_binomial>
Atom fraction(const MathList& list, TexCursor& cursor) {
  const MathStyle style = level < 0 ? list.style() : list.style().at(static_cast<Level>(level));
  const TexNodes above = cursor.argument();
  const TexNodes below = cursor.argument();
  return {is_binomial ? list.fraction(above, below, style, 0, '(', ')')
                      : list.fraction(above, below, style, {})};
}

Atom root_of_degree(const MathList& list, TexNodes degree, TexCursor& cursor) {
  const TexBox index = list.nested(degree, list.style().at(Level::scriptscript)).box;
  return {list.boxes().radical(list.field(cursor, list.style().made_cramped()).box, index)};
}

Atom square_root(const MathList& list, TexCursor& cursor) {
  return root_of_degree(list, cursor.option().value_or(TexNodes()), cursor);
}

/// Plain TeX's `\root 3 \of x`.
Atom plain_root(const MathList& list, TexCursor& cursor) {
  const TexNodes rest = cursor.rest();
  while (!cursor.take().is_command("of")) continue;
  return root_of_degree(list, rest.first(rest.size() - cursor.rest().size() - 1), cursor);
}

template <Alphabet alphabet>
Atom lettered(const MathList& list, TexCursor& cursor) {
  MathStyle style = list.style();
  style.alphabet = alphabet;
  Atom atom = list.field(cursor, style);
  atom.role = AtomClass::ordinary;
  return atom;
}

Atom bold_symbol(const MathList& list, TexCursor& cursor) {
  MathStyle style = list.style();
  style.bold = true;
  return list.field(cursor, style);
}

template <char32_t code>
Atom slanted_capital(const MathList& list, TexCursor& /*cursor*/) {
  MathStyle style = list.style();
  style.alphabet = Alphabet::math_italic;
  return MathBoxes(list.state(), style).symbol({code});
}

template <AtomClass role>
Atom of_class(const MathList& list, TexCursor& cursor) {
  Atom atom = list.field(cursor, list.style());
  atom.role = role;
  return atom;
}

Atom math_operator(const MathList& list, TexCursor& cursor) {
  const Atom atom = list.field(cursor, list.style());
  const bool is_one_character = atom.is_character && atom.box.marks.size() == 1;
  // Relations are boxed with no depth here, although they already lie on the axis.
  const bool is_centred = is_one_character && atom.role != AtomClass::relation;
  return {is_centred ? list.boxes().on_axis(atom.box) : atom.box, AtomClass::operation, false,
          list.style().is_display()};
}

Atom operator_name(const MathList& list, TexCursor& cursor) {
  const bool has_limits = cursor.accept('*') && list.style().is_display();
  MathStyle style = list.style();
  style.alphabet = Alphabet::upright;
  // A hyphen in a name is not a minus.
  TexList name;
  for (const TexNode& node : cursor.argument()) {
    if (node.is('-')) name.push_back({TexNode::Kind::command, "textup"});
    name.push_back(node);
  }
  return {list.nested(name, style).box, AtomClass::operation, false, has_limits};
}

/// `\overset` and `\underset`, which keep a relation or a binary operator what it is.
template <bool is_above>
Atom stacked(const MathList& list, TexCursor& cursor) {
  const TexBox script = list.nested(cursor.argument(), is_above ? list.style().superscript()
                                                                : list.style().subscript())
                            .box;
  const Atom base = list.nested(cursor.argument(), list.style());
  Atom both{.box = base.box, .has_limits = true};
  (is_above ? both.superscript : both.subscript) = script;
  const bool keeps_class = base.role == AtomClass::relation || base.role == AtomClass::binary;
  return {list.boxes().with_scripts(both), keeps_class ? base.role : AtomClass::ordinary};
}

template <bool is_above>
Atom braced(const MathList& list, TexCursor& cursor) {
  const MathStyle style{Level::display, false, list.style().alphabet, list.style().bold};
  const TexBox inside = list.nested(cursor.argument(), style).box;
  return {MathBoxes(list.state(), style).braced(inside, is_above), AtomClass::operation, false,
          true};
}

/// `\overrightarrow` and its kin.
template <char32_t code, bool is_above>
Atom arrowed(const MathList& list, TexCursor& cursor) {
  const bool is_amsmath = list.state().job->has_amsmath || !is_above;
  const MathStyle style = is_amsmath ? list.style() : list.style().at(Level::display);
  const MathBoxes boxes(list.state(), style);
  const TexBox inside = list.nested(cursor.argument(), style).box;
  const TexBox arrow = boxes.arrow(code, inside.width);
  TexBox box{.width = arrow.width};
  box.overlay_centred(inside, 0);
  box.overlay_centred(arrow, is_above ? inside.height - (is_amsmath ? 0 : pt)
                                      : -inside.depth - 0.13 * boxes.text_size() - arrow.height);
  return {std::move(box)};
}

/// `\xrightarrow[below]{above}` and its kin. The text keeps clear of the heads.
template <char32_t code, bool points_left, bool points_right>
Atom labelled_arrow(const MathList& list, TexCursor& cursor) {
  const MathStyle small = list.style().at(Level::script);
  const double mu = MathBoxes(list.state(), small).quad() / 18;
  const auto below = cursor.option();
  const TexNodes above = cursor.argument();
  Atom atom{.box = {}, .has_limits = true};
  double width = 0;
  const auto set = [&](TexNodes nodes, MathStyle style) {
    TexBox box = list.nested(nodes, style).box;
    width = std::max(width, box.width + ((points_left ? 9 : 5) + (points_right ? 9 : 5)) * mu);
    box.pad(points_left ? 3 * mu : 0, points_right ? 3 * mu : 0);
    return box;
  };
  if (!above.empty()) atom.superscript = set(above, small);
  if (below && !below->empty()) atom.subscript = set(*below, small.made_cramped());
  const MathBoxes boxes(list.state(), list.style().at(Level::text));
  atom.box = boxes.arrow(code, width);
  return {boxes.with_scripts(atom), AtomClass::relation};
}

/// `\big` is size 0, and `\Bigg` size 3.
template <int size, AtomClass role>
Atom big_delimiter(const MathList& list, TexCursor& cursor) {
  const MathBoxes boxes(list.state(), {});
  const double em = list.state().job->has_amsmath ? boxes.size() : 10 * pt;
  return {boxes.delimiter(read_delimiter(cursor), (1.2 + 0.6 * size) * em), role};
}

Atom negated(const MathList& list, TexCursor& cursor) {
  Atom atom{list.field(cursor, list.style()).box, AtomClass::relation};
  TexBox slash = list.boxes().symbol({'/'}).box;
  slash.height = 0.694 * list.boxes().size();
  slash.depth = 0.194 * list.boxes().size();
  atom.box.overlay_centred(slash, 0);
  return atom;
}

Atom three_dots(const MathList& list, char32_t dot) {
  const TexNode node{TexNode::Kind::command, dot == '.' ? "ldotp" : "cdotp"};
  return {list.nested(TexList(3, node), list.style()).box, AtomClass::inner};
}

/// With amsmath, `\dots` rises to the level of an operator or a relation that follows it.
Atom fitting_dots(const MathList& list, TexCursor& cursor) {
  TexCursor ahead = cursor;
  ahead.skip_spaces();
  std::optional<MathSymbol> next;
  if (ahead.sees(TexNode::Kind::command))
    next = math_symbol_named(ahead.take().text);
  else if (ahead.sees(TexNode::Kind::character))
    next = math_symbol_for(from_utf8(ahead.take().text).front());
  const bool rises = list.state().job->has_amsmath && next &&
                     (next->role == AtomClass::binary || next->role == AtomClass::relation);
  return three_dots(list, rises ? U'⋅' : U'.');
}

/// `\vdots` and `\ddots`. The dots are those of text, in any style.
template <bool is_diagonal>
Atom column_of_dots(const MathList& list, TexCursor& /*cursor*/) {
  const MathBoxes boxes(list.state(), {});
  const TexBox dot = boxes.symbol({'.'}).box;
  const double mu = boxes.quad() / 18;
  TexBox box{.width = is_diagonal ? 3 * dot.width + 6 * mu : dot.width};
  for (int i = 0; i < 3; ++i) {
    box.overlay(dot, is_diagonal ? geometry::Point{mu + i * (dot.width + 2 * mu), (7 - 3 * i) * pt}
                                 : geometry::Point{0, (8 - 4 * i) * pt});
  }
  box.height += (is_diagonal ? 7 : 6) * pt;
  return {std::move(box), is_diagonal ? AtomClass::inner : AtomClass::ordinary};
}

template <bool keeps_class>
Atom coloured(const MathList& list, TexCursor& cursor) {
  TexState state = list.state();
  state.color = read_color(cursor, state);
  Atom atom = MathList(state, list.style()).set(cursor.argument());
  if (!keeps_class) atom.role = AtomClass::ordinary;
  return atom;
}

/// amsmath gives it more room than TeX does.
Atom colon(const MathList& list, TexCursor& /*cursor*/) {
  Atom atom = list.boxes().symbol({':', AtomClass::punctuation});
  if (list.state().job->has_amsmath) atom.box.pad(list.boxes().quad() / 9, list.boxes().quad() / 6);
  return atom;
}

Atom unwrapped(const MathList& list, TexCursor& cursor) {
  return list.nested(cursor.argument(), list.style());
}

constexpr Named<MathCommand> math_commands[] = {
    {"frac", fraction<-1, false>},
    {"dfrac", fraction<0, false>},
    {"tfrac", fraction<1, false>},
    {"binom", fraction<-1, true>},
    {"dbinom", fraction<0, true>},
    {"tbinom", fraction<1, true>},
    {"sqrt", square_root},
    {"root", plain_root},
    {"not", negated},
    {"colon", colon},
    {"ensuremath", unwrapped},
    {"textcolor", coloured<false>},
    {"mathcolor", coloured<true>},

    {"mathnormal", lettered<Alphabet::math_italic>},
    {"mathrm", lettered<Alphabet::upright>},
    {"mathit", lettered<Alphabet::italic>},
    {"mathbf", lettered<Alphabet::bold>},
    {"mathsf", lettered<Alphabet::sans>},
    {"mathtt", lettered<Alphabet::mono>},
    {"mathcal", lettered<Alphabet::script>},
    {"mathscr", lettered<Alphabet::script>},
    {"mathbb", lettered<Alphabet::blackboard>},
    {"mathfrak", lettered<Alphabet::fraktur>},
    {"boldsymbol", bold_symbol},
    {"varGamma", slanted_capital<U'Γ'>},
    {"varDelta", slanted_capital<U'Δ'>},
    {"varTheta", slanted_capital<U'Θ'>},
    {"varLambda", slanted_capital<U'Λ'>},
    {"varPi", slanted_capital<U'Π'>},
    {"varSigma", slanted_capital<U'Σ'>},
    {"varPhi", slanted_capital<U'Φ'>},
    {"varPsi", slanted_capital<U'Ψ'>},
    {"varOmega", slanted_capital<U'Ω'>},

    {"mathord", of_class<AtomClass::ordinary>},
    {"mathbin", of_class<AtomClass::binary>},
    {"mathrel", of_class<AtomClass::relation>},
    {"mathopen", of_class<AtomClass::opening>},
    {"mathclose", of_class<AtomClass::closing>},
    {"mathpunct", of_class<AtomClass::punctuation>},
    {"mathinner", of_class<AtomClass::inner>},
    {"mathop", math_operator},
    {"operatorname", operator_name},

    {"overline",
     [](const MathList& list, TexCursor& cursor) {
       return Atom{list.boxes().overlined(list.field(cursor, list.style().made_cramped()).box)};
     }},
    {"underline",
     [](const MathList& list, TexCursor& cursor) {
       return Atom{list.boxes().underlined(list.field(cursor, list.style()).box)};
     }},
    {"overset", stacked<true>},
    {"underset", stacked<false>},
    {"overbrace", braced<true>},
    {"underbrace", braced<false>},
    {"overrightarrow", arrowed<U'→', true>},
    {"overleftarrow", arrowed<U'←', true>},
    {"overleftrightarrow", arrowed<U'↔', true>},
    {"underrightarrow", arrowed<U'→', false>},
    {"underleftarrow", arrowed<U'←', false>},
    {"underleftrightarrow", arrowed<U'↔', false>},
    {"xrightarrow", labelled_arrow<U'→', false, true>},
    {"xleftarrow", labelled_arrow<U'←', true, false>},
    {"xleftrightarrow", labelled_arrow<U'↔', true, true>},
    {"xRightarrow", labelled_arrow<U'⇒', false, true>},
    {"xLeftarrow", labelled_arrow<U'⇐', true, false>},
    {"xLeftrightarrow", labelled_arrow<U'⇔', true, true>},
    {"xmapsto", labelled_arrow<U'↦', false, true>},

    {"big", big_delimiter<0, AtomClass::ordinary>},
    {"bigl", big_delimiter<0, AtomClass::opening>},
    {"bigr", big_delimiter<0, AtomClass::closing>},
    {"bigm", big_delimiter<0, AtomClass::relation>},
    {"Big", big_delimiter<1, AtomClass::ordinary>},
    {"Bigl", big_delimiter<1, AtomClass::opening>},
    {"Bigr", big_delimiter<1, AtomClass::closing>},
    {"Bigm", big_delimiter<1, AtomClass::relation>},
    {"bigg", big_delimiter<2, AtomClass::ordinary>},
    {"biggl", big_delimiter<2, AtomClass::opening>},
    {"biggr", big_delimiter<2, AtomClass::closing>},
    {"biggm", big_delimiter<2, AtomClass::relation>},
    {"Bigg", big_delimiter<3, AtomClass::ordinary>},
    {"Biggl", big_delimiter<3, AtomClass::opening>},
    {"Biggr", big_delimiter<3, AtomClass::closing>},
    {"Biggm", big_delimiter<3, AtomClass::relation>},

    {"ldots", [](const MathList& list, TexCursor&) { return three_dots(list, '.'); }},
    {"cdots", [](const MathList& list, TexCursor&) { return three_dots(list, U'⋅'); }},
    {"dots", fitting_dots},
    {"vdots", column_of_dots<false>},
    {"ddots", column_of_dots<true>}};

}  // namespace

MathCommand math_command_named(std::string_view name) {
  const auto* row = row_named(math_commands, name);
  return row != nullptr ? row->value : nullptr;
}

}  // namespace bezpost::builtin
