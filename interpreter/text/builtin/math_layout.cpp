// Reads a formula into atoms, and sets them in a row.
#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "base/utf8.hpp"
#include "text/builtin/layout.hpp"
#include "text/builtin/math_boxes.hpp"

namespace bezpost {

namespace {

using Kind = TexNode::Kind;
using Nodes = std::span<const TexNode>;
using Level = MathStyle::Level;
using enum AtomClass;

/// In eighteenths of an em, by the classes on the left and the right. A letter is a space that
/// scripts do without: a for 3, b for 4 and c for 5.
constexpr std::array<std::string_view, 8> spaces{"03bc000a", "330c000a", "bb00b00b", "cc00c00c",
                                                 "00000000", "03bc000a", "aa0aaaaa", "a3bca0aa"};

template <class T, std::size_t size>
std::optional<T> look_up(const std::pair<std::string_view, T> (&table)[size],
                         std::string_view name) {
  for (const auto& [key, value] : table) {
    if (key == name) return value;
  }
  return std::nullopt;
}

constexpr std::pair<std::string_view, Alphabet> alphabets[] = {
    {"rm", Alphabet::upright},  {"it", Alphabet::italic},     {"mit", Alphabet::italic},
    {"bf", Alphabet::bold},     {"sf", Alphabet::sans},       {"tt", Alphabet::mono},
    {"cal", Alphabet::script},  {"bb", Alphabet::blackboard}, {"frak", Alphabet::fraktur},
    {"normal", Alphabet::usual}};
constexpr std::pair<std::string_view, Level> levels[] = {
    {"displaystyle", Level::display},
    {"textstyle", Level::text},
    {"scriptstyle", Level::script},
    {"scriptscriptstyle", Level::scriptscript}};
constexpr std::pair<std::string_view, AtomClass> classes[] = {
    {"mathord", ordinary}, {"mathop", operation}, {"mathbin", binary}, {"mathrel", relation}};
constexpr std::pair<std::string_view, double> big_sizes[] = {
    {"big", 1.2}, {"Big", 1.8}, {"bigg", 2.4}, {"Bigg", 3}};

/// A binary operator with nothing on one side is only a sign.
void demote_signs(std::vector<Atom>& atoms) {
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

char32_t read_delimiter(TexCursor& cursor) {
  cursor.skip_spaces();
  const TexNode& node = cursor.take();
  if (node.is('<') || node.is('>')) return node.is('<') ? U'⟨' : U'⟩';
  if (node.kind == Kind::character) return from_utf8(node.text).front();
  const auto symbol = math_symbol_named(node.text);
  if (!symbol) throw_unsupported("the delimiter `\\" + node.text + '`');
  return symbol->code;
}

/// Up to the first node outside `\left...\right` that `is_wanted`.
template <class Test>
std::size_t find_at_top_level(Nodes nodes, Test is_wanted) {
  std::size_t nesting = 0;
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    if (nesting == 0 && is_wanted(nodes[i])) return i;
    if (nodes[i].is_command("left")) ++nesting;
    if (nodes[i].is_command("right") && nesting > 0) --nesting;
  }
  return nodes.size();
}

class MathLayout {
 public:
  MathLayout(const TextStyle& text, const LayoutContext& context, MathStyle style, int depth)
      : text_(text), context_(context), style_(style), depth_(depth) {
    if (depth > 100) throw Error("the label's formula is nested too deeply");
  }

  /// A list of one plain character stays that character, so that scripts and accents sit well.
  Atom set(Nodes nodes) {
    const std::size_t bar = find_at_top_level(nodes, [](const TexNode& node) {
      return node.is_command("over") || node.is_command("atop") || node.is_command("choose");
    });
    if (bar < nodes.size())
      return {fraction(nodes.first(bar), nodes.subspan(bar + 1), nodes[bar].text, style_)};

    for (TexCursor cursor(nodes); !cursor.at_end();) read(cursor);
    if (atoms_.size() == 1 && atoms_[0].is_character && !atoms_[0].superscript &&
        !atoms_[0].subscript) {
      atoms_[0].role = ordinary;
      return std::move(atoms_[0]);
    }
    return {in_a_row()};
  }

 private:
  MathBoxes boxes(MathStyle style) const { return {context_.faces.math(), text_.size, style}; }
  MathBoxes boxes() const { return boxes(style_); }
  Atom nested(Nodes nodes, MathStyle style) const {
    return MathLayout(text_, context_, style, depth_ + 1).set(nodes);
  }

  void add(Atom atom) {
    atom.style = style_;
    atoms_.push_back(std::move(atom));
  }

  TexBox in_a_row() {
    demote_signs(atoms_);
    TexBox row;
    std::optional<AtomClass> previous;
    for (const Atom& atom : atoms_) {
      const MathBoxes maker = boxes(atom.style);
      if (previous && atom.role) {
        const char space =
            spaces.at(static_cast<std::size_t>(*previous))[static_cast<std::size_t>(*atom.role)];
        const int units = space < 'a'                      ? space - '0'
                          : atom.style.script_level() == 0 ? space - 'a' + 3
                                                           : 0;
        row.width += units * maker.size() / 18;
      }
      if (atom.role) previous = atom.role;
      row.append(maker.with_scripts(atom));
    }
    return row;
  }

  void read(TexCursor& cursor) {
    const TexNode& node = cursor.take();
    if (node.kind == Kind::command) return obey(node.text, cursor);
    if (node.kind == Kind::group) return add(nested(node.children, style_));
    if (node.kind == Kind::math) throw Error("the label has a `$` inside a formula");
    if (node.kind == Kind::space) return;
    if (node.is('^') || node.is('_') || node.is('\'')) return read_script(node, cursor);
    if (node.is('&') || node.is('#')) throw_unsupported("the bare `" + node.text + '`');
    if (node.is('~')) return add({{.width = text_.size / 3}, std::nullopt});
    add(boxes().symbol(math_symbol_for(from_utf8(node.text).front())));
  }

  void read_script(const TexNode& sign, TexCursor& cursor) {
    if (atoms_.empty() || !atoms_.back().role) add({});
    auto& script = sign.is('_') ? atoms_.back().subscript : atoms_.back().superscript;
    if (script) throw Error("the label has two scripts in one place");
    const MathStyle small =
        sign.is('_') ? style_.superscript().made_cramped() : style_.superscript();
    script.emplace();
    if (sign.is('\'')) {
      do {
        script->append(boxes(small).symbol({U'′'}).box);
      } while (cursor.accept('\''));
      if (!cursor.accept('^')) return;
    }
    script->append(read_field(cursor, small).box);
  }

  /// A group, a symbol, or one command with its own arguments.
  Atom read_field(TexCursor& cursor, MathStyle style) const {
    cursor.skip_spaces();
    if (cursor.at_end() || cursor.rest().front().kind != Kind::command)
      return nested(cursor.argument(), style);
    MathLayout field(text_, context_, style, depth_ + 1);
    field.read(cursor);
    return field.set({});
  }

  TexBox fraction(Nodes above, Nodes below, std::string_view kind, MathStyle style) const {
    const bool is_binomial = kind == "choose" || kind == "binom";
    const TexBox top = nested(above, style.numerator()).box;
    const TexBox bottom = nested(below, style.numerator().made_cramped()).box;
    TexBox box = boxes(style).fraction(top, bottom, !is_binomial && kind != "atop");
    if (!is_binomial) return box;
    const double margin = (box.width - std::max(top.width, bottom.width)) / 2;
    TexBox bare{.width = box.width - 2 * margin};
    bare.overlay(box, {-margin, 0});
    return boxes(style).fenced('(', bare, ')');
  }

  void obey(const std::string& name, TexCursor& cursor) {
    if (const auto level = look_up(levels, name)) {
      style_.level = *level;
    } else if (const auto alphabet = look_up(alphabets, name)) {
      style_.alphabet = *alphabet;
    } else if (name == "limits" || name == "nolimits") {
      if (!atoms_.empty()) atoms_.back().has_limits = name == "limits";
    } else if (const auto box =
                   lay_out_common_command(name, cursor, text_style_for(name), context_)) {
      add({*box, box->glyphs.empty() ? std::nullopt : std::optional(ordinary)});
    } else if (auto atom = named_atom(name)) {
      atom->has_limits = atom->role == operation && style_.is_display() && takes_limits(name);
      add(std::move(*atom));
    } else {
      add(construct(name, cursor));
    }
  }

  /// `\hbox` keeps the size of the text around the formula.
  TextStyle text_style_for(std::string_view name) const {
    TextStyle style = text_;
    if (!name.ends_with("box")) style.size = boxes().size();
    return style;
  }

  Atom upright_word(std::string_view word, AtomClass role) const {
    return {lay_out_text(parse_tex(word), {.size = boxes().size()}, context_), role};
  }

  std::optional<Atom> named_atom(const std::string& name) const {
    if (const auto symbol = math_symbol_named(name)) return boxes().symbol(*symbol);
    if (is_function_name(name)) {
      return upright_word(
          name.size() == 6 && name.starts_with("lim") ? "lim\\," + name.substr(3) : name,
          operation);
    }
    if (name == "bmod") return upright_word("mod", relation);
    if (name != "ldots" && name != "dots" && name != "cdots") return std::nullopt;
    Atom dots{{}, inner};
    for (int i = 0; i < 3; ++i) {
      dots.box.width += i > 0 ? boxes().size() / 6 : 0;
      dots.box.append(boxes().symbol({name == "cdots" ? U'⋅' : U'.'}).box);
    }
    return dots;
  }

  Atom construct(const std::string& name, TexCursor& cursor) const {
    const auto field = [&](MathStyle style) { return read_field(cursor, style); };
    if (name == "frac" || name == "dfrac" || name == "tfrac" || name == "binom") {
      MathStyle style = style_;
      if (name[0] == 'd' || name[0] == 't')
        style.level = name[0] == 'd' ? Level::display : Level::text;
      const Nodes above = cursor.argument();
      return {fraction(above, cursor.argument(), name, style)};
    }
    if (name == "sqrt") {
      const TexBox degree = nested(cursor.option(), {Level::scriptscript}).box;
      return {boxes().radical(field(style_.made_cramped()).box, degree)};
    }
    if (const char32_t accent = math_accent_named(name)) {
      Atom atom = field(style_.made_cramped());
      atom.box = boxes().accented(std::move(atom.box), accent,
                                  name.starts_with("wide") || name.starts_with("over"));
      return atom;
    }
    if (name == "overline") return {boxes().overlined(field(style_.made_cramped()).box)};
    if (name == "underline") return {boxes().underlined(field(style_).box)};
    if (name == "left") return {read_fenced(cursor), inner};
    if (name == "ensuremath") return field(style_);
    if (name == "operatorname") return upright_word(plain_text(cursor.argument()), operation);
    if (name == "boldsymbol" || name == "bm")
      return field({style_.level, style_.cramped, Alphabet::bold_italic});
    if (const auto alphabet =
            name.starts_with("math") ? look_up(alphabets, name.substr(4)) : std::nullopt) {
      return field({style_.level, style_.cramped, *alphabet});
    }
    if (const auto role = look_up(classes, name)) return {field(style_).box, role};
    if (name == "not") {
      Atom atom{field(style_).box, relation};
      const TexBox slash = boxes().symbol({'/'}).box;
      atom.box.overlay(slash, {(atom.box.width - slash.width) / 2, 0});
      return atom;
    }
    if (name.ends_with("phantom") && name.size() <= 8) {
      const TexBox box = field(style_).box;
      return {{name[0] == 'v' ? 0 : box.width, name[0] == 'h' ? 0 : box.height,
               name[0] == 'h' ? 0 : box.depth}};
    }
    const bool is_sided = name.ends_with('l') || name.ends_with('r');
    if (const auto ems = look_up(big_sizes, name.substr(0, name.size() - (is_sided ? 1 : 0)))) {
      return {boxes().delimiter(read_delimiter(cursor), *ems * text_.size - 0.1),
              !is_sided             ? ordinary
              : name.ends_with('l') ? opening
                                    : closing};
    }
    if (name == "right") throw Error("the label has a `\\right` without a `\\left`");
    throw_unsupported("`\\" + name + '`');
  }

  TexBox read_fenced(TexCursor& cursor) const {
    const char32_t left = read_delimiter(cursor);
    const Nodes rest = cursor.rest();
    const std::size_t end =
        find_at_top_level(rest, [](const TexNode& node) { return node.is_command("right"); });
    if (end == rest.size()) throw Error("the label has a `\\left` without a `\\right`");
    cursor = TexCursor(rest.subspan(end + 1));
    return boxes().fenced(left, nested(rest.first(end), style_).box, read_delimiter(cursor));
  }

  const TextStyle& text_;
  const LayoutContext& context_;
  MathStyle style_;
  int depth_;
  std::vector<Atom> atoms_;
};

}  // namespace

TexBox lay_out_formula(std::span<const TexNode> nodes, const TextStyle& style,
                       const LayoutContext& context) {
  return MathLayout(style, context, {}, 0).set(nodes).box;
}

}  // namespace bezpost
