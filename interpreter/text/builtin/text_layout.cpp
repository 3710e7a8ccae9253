#include "base/error.hpp"
#include "base/utf8.hpp"
#include "text/builtin/layout.hpp"
#include "text/builtin/symbols.hpp"

namespace bezpost {

namespace {

using Kind = TexNode::Kind;
using enum TextStyle::Family;
using enum TextStyle::Shape;

/// Takes the two letters of `\bf`, `\bfseries` or `\textbf`.
bool change_font(TextStyle& style, std::string_view code) {
  if (code == "bf" || code == "md") {
    style.bold = code == "bf";
  } else if (code == "rm" || code == "sf" || code == "tt") {
    style.family = code == "rm" ? roman : code == "sf" ? sans : mono;
  } else if (code == "it" || code == "sl" || code == "sc" || code == "up") {
    style.shape = code == "it"   ? italic
                  : code == "sl" ? slanted
                  : code == "sc" ? small_caps
                                 : upright;
  } else if (code == "em") {
    style.shape = style.shape == upright ? italic : upright;
  } else {
    return false;
  }
  return true;
}

/// Obeys a command that holds to the end of its group.
bool switch_style(TextStyle& style, std::string_view name, double normal_size) {
  constexpr std::pair<std::string_view, double> sizes[] = {
      {"tiny", 0.5},     {"scriptsize", 0.7}, {"footnotesize", 0.8}, {"small", 0.9},
      {"normalsize", 1}, {"large", 1.2},      {"Large", 1.44},       {"LARGE", 1.728},
      {"huge", 2.074},   {"Huge", 2.488},     {"fiverm", 0.5},       {"sevenrm", 0.7},
      {"tenrm", 1}};
  for (const auto& [command, share] : sizes) {
    if (name != command) continue;
    style.size = share * normal_size;
    return true;
  }
  const std::string_view ending = name.substr(std::min<std::size_t>(2, name.size()));
  if (ending == "series" || ending == "family" || ending == "shape")
    return change_font(style, name.substr(0, 2));
  // Plain TeX's switches do not combine.
  TextStyle alone = name == "em" ? style : TextStyle{.size = style.size};
  if (name != "normalfont" && !change_font(alone, name)) return false;
  style = alone;
  return true;
}

/// With LaTeX's 3 pt of room and 0.4 pt of rule.
TexBox framed(const TexBox& inside) {
  constexpr double rule = 0.4 * bp_per_tex_point, margin = 3 * bp_per_tex_point + rule;
  const geometry::Point size{inside.width + 2 * margin, inside.height + inside.depth + 2 * margin};
  const double bottom = -inside.depth - margin;
  TexBox box{.width = size.x};
  box.overlay(inside, {margin, 0});
  for (const double x : {0.0, size.x - rule}) box.add_rule({x, bottom}, {rule, size.y});
  for (const double y : {0.0, size.y - rule}) box.add_rule({0, bottom + y}, {size.x, rule});
  return box;
}

class TextLayout {
 public:
  TextLayout(const TextStyle& style, const LayoutContext& context)
      : style_(style), context_(context) {}

  TexBox set(std::span<const TexNode> nodes) {
    for (TexCursor cursor(nodes); !cursor.at_end();) {
      const TexNode& node = cursor.take();
      switch (node.kind) {
        case Kind::character: add_character(node); break;
        case Kind::space: add_space(); break;
        case Kind::command: obey(node.text, cursor); break;
        case Kind::group: add(lay_out_text(node.children, style_, context_)); break;
        case Kind::math: add(lay_out_formula(node.children, style_, context_)); break;
      }
    }
    flush();
    return std::move(box_);
  }

 private:
  void add_character(const TexNode& node) {
    if (node.is('^') || node.is('_'))
      throw Error("the label has a `" + node.text + "` outside `$...$`");
    if (node.is('&') || node.is('#')) throw_unsupported("the bare `" + node.text + '`');
    constexpr std::pair<std::u32string_view, char32_t> ligatures[] = {
        {U"--", U'–'}, {U"–-", U'—'}, {U"‘`", U'“'}, {U"’'", U'”'}, {U"`", U'‘'}, {U"'", U'’'}};
    word_ += node.is('~') ? U" " : from_utf8(node.text);
    for (const auto& [typed, shown] : ligatures) {
      if (style_.family == mono || !word_.ends_with(typed)) continue;
      word_.replace(word_.size() - typed.size(), typed.size(), 1, shown);
    }
  }

  /// The end of a sentence gets a third more, unless it follows a capital.
  void add_space() {
    const std::size_t size = word_.size();
    const bool ends_sentence =
        size > 1 && std::u32string_view(U".?!:").find(word_.back()) != std::u32string_view::npos &&
        (word_[size - 2] < 'A' || word_[size - 2] > 'Z');
    word_ += ' ';
    if (ends_sentence) add({.width = style_.size / 9});
  }

  void obey(const std::string& name, TexCursor& cursor) {
    if (const char32_t accent = text_accent_named(name)) {
      const std::string base = plain_text(cursor.argument());
      word_ += from_utf8(base.empty() ? " " : base) + accent;
    } else if (const char32_t symbol = text_symbol_named(name)) {
      word_ += symbol;
    } else if (TextStyle style = style_; switch_style(style, name, context_.normal_size)) {
      flush();
      style_ = style;
    } else if (name == "ensuremath") {
      add(lay_out_formula(cursor.argument(), style_, context_));
    } else if (name == "underline" || name == "underbar") {
      TexBox box = lay_out_text(cursor.argument(), style_, context_);
      const double thickness = 0.04 * style_.size;
      box.add_rule({0, -box.depth - 4 * thickness}, {box.width, thickness});
      box.depth += thickness;
      add(box);
    } else if (name == "TeX" || name == "LaTeX") {
      const TexList logo = parse_tex(
          std::string(name == "TeX" ? ""
                                    : R"(L\kern-.36em\raise.47ex\hbox{\scriptsize A}\kern-.15em)") +
          R"(T\kern-.1667em\lower.5ex\hbox{E}\kern-.125em X)");
      add(lay_out_text(logo, style_, context_));
    } else if (const auto box = lay_out_common_command(name, cursor, style_, context_)) {
      add(*box);
    } else if (math_symbol_named(name) || math_accent_named(name) != 0 || name == "frac" ||
               name == "sqrt") {
      throw Error("the label has `\\" + name + "` outside `$...$`");
    } else {
      throw_unsupported("`\\" + name + '`');
    }
  }

  void add(const TexBox& box) {
    flush();
    box_.append(box);
  }

  void flush() {
    if (word_.empty()) return;
    for (const Glyph& glyph : context_.faces.shape(context_.faces.text(style_), word_)) {
      box_.append(TexBox::of(glyph, style_.size));
    }
    word_.clear();
  }

  TextStyle style_;
  const LayoutContext& context_;
  std::u32string word_;  // Shaped in one piece, for its kerns and ligatures.
  TexBox box_;
};

}  // namespace

TexBox lay_out_text(std::span<const TexNode> nodes, const TextStyle& style,
                    const LayoutContext& context) {
  return TextLayout(style, context).set(nodes);
}

std::optional<TexBox> lay_out_common_command(const std::string& name, TexCursor& cursor,
                                             const TextStyle& style, const LayoutContext& context) {
  const double em = style.size;
  if (const auto ems = space_named(name)) return TexBox{.width = *ems * em};
  if (name == "kern" || name == "hskip" || name == "mkern" || name == "mskip")
    return TexBox{.width = cursor.length(em)};
  if (name == "hspace") {
    cursor.accept('*');
    return TexBox{.width = TexCursor(cursor.argument()).length(em)};
  }
  if (name == "rule" && !cursor.accept('[')) {
    const double width = TexCursor(cursor.argument()).length(em);
    TexBox box{.width = width};
    box.add_rule({0, 0}, {width, TexCursor(cursor.argument()).length(em)});
    return box;
  }
  if ((name == "fbox" || name == "framebox") && !cursor.accept('[')) {
    return framed(lay_out_text(cursor.argument(), style, context));
  }
  if (name == "strut")
    return context.is_latex ? TexBox{0, 0.84 * em, 0.36 * em} : TexBox{0, 0.85 * em, 0.35 * em};
  if (name == "mathstrut") return TexBox{0, 0.75 * em, 0.25 * em};
  if (name == "raise" || name == "lower") {
    const double distance = cursor.length(em);
    if (!cursor.take().is_command("hbox")) throw_unsupported("`\\" + name + "` without `\\hbox`");
    TexBox box;
    box.append(lay_out_text(cursor.argument(), style, context),
               name == "raise" ? distance : -distance);
    return box;
  }

  TextStyle inner = name == "textnormal" ? TextStyle{.size = em} : style;
  const bool is_box = name == "hbox" || name == "mbox" || name == "text" || name == "textnormal" ||
                      name == "rlap" || name == "llap";
  if (!is_box && !(name.starts_with("text") && change_font(inner, name.substr(4))) &&
      !(name == "emph" && change_font(inner, "em"))) {
    return std::nullopt;
  }
  cursor.skip_spaces();
  if (!cursor.at_end() && cursor.rest().front().kind != Kind::group && name == "hbox")
    throw_unsupported("`\\hbox to`");
  TexBox box = lay_out_text(cursor.argument(), inner, context);
  if (!name.ends_with("lap")) return box;
  TexBox lapped;
  lapped.overlay(box, {name == "llap" ? -box.width : 0, 0});
  return lapped;
}

}  // namespace bezpost
