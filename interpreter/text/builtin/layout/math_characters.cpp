// The boxes of a formula that come from a font: symbols, and the signs that stretch.
#include <cmath>

#include "base/utf8.hpp"
#include "text/builtin/fonts/math_glyphs.hpp"
#include "text/builtin/fonts/shaping.hpp"
#include "text/builtin/layout/math_boxes.hpp"

namespace bezpost::builtin {

namespace {

bool is_latin_letter(char32_t code) {
  return ('A' <= code && code <= 'Z') || ('a' <= code && code <= 'z');
}
bool is_greek_capital(char32_t code) { return U'Α' <= code && code <= U'Ω'; }
bool is_figure(char32_t code) { return '0' <= code && code <= '9'; }

}  // namespace

MathBoxes MathBoxes::with_alphabet(Alphabet alphabet) const {
  MathBoxes other = *this;
  other.style_.alphabet = alphabet;
  return other;
}

TextStyle MathBoxes::text_font() const {
  const Alphabet alphabet = style_.alphabet;
  return {.family = alphabet == Alphabet::sans   ? Family::sans
                    : alphabet == Alphabet::mono ? Family::mono
                                                 : Family::roman,
          .shape = alphabet == Alphabet::italic    ? Shape::italic
                   : alphabet == Alphabet::slanted ? Shape::slanted
                                                   : Shape::upright,
          .bold = style_.bold || alphabet == Alphabet::bold,
          .size = size_};
}

Atom MathBoxes::word(std::u32string_view letters) const {
  const TextStyle font = text_font();
  Atom atom{.box = {}, .is_character = true};
  const std::vector<Glyph> glyphs =
      shape_line(job_->faces, job_->faces.text(font), font, letters, {});
  for (const Glyph& glyph : glyphs) atom.box.append(TexBox::of(glyph, size_));
  if (!glyphs.empty()) atom.italic = overhang_of(glyphs.back(), font.leans()) * size_;
  atom.box.width += atom.italic;
  return atom;
}

Atom MathBoxes::symbol(MathSymbol symbol) const {
  const char32_t code = symbol.code;
  if (symbol.role == AtomClass::operation) {
    const Glyph glyph = large_operator(face(), code, style_.is_display());
    return {.box = on_axis(TexBox::of(glyph, extension_size_)),
            .role = symbol.role,
            .italic = face().italic_correction(glyph.id) * extension_size_};
  }

  // As in TeX, the text fonts give the figures, the Greek capitals and some of the signs.
  const Alphabet alphabet = style_.alphabet;
  const bool is_alphabetic = is_latin_letter(code) || is_greek_capital(code) || is_figure(code);
  const bool is_sign =
      std::u32string_view(U"()[]+=:;!?%#&$").find(code) != std::u32string_view::npos;
  const bool is_foreign =
      code >= 0xC0 && (face().id_for(code) == 0 || code < 0x250) && code != U'×' && code != U'÷';
  const bool is_upright = (is_figure(code) && alphabet != Alphabet::blackboard) ||
                          (is_greek_capital(code) && alphabet != Alphabet::math_italic);
  if (is_sign || is_foreign || is_upright || (is_alphabetic && alphabet >= Alphabet::upright)) {
    const bool leans = is_foreign && code < 0x250 && alphabet == Alphabet::usual;
    Atom atom = with_alphabet(is_sign ? Alphabet::upright
                              : leans ? Alphabet::italic
                                      : alphabet)
                    .word({&code, 1});
    atom.role = symbol.role;
    return atom;
  }

  Alphabet form = alphabet >= Alphabet::upright ? Alphabet::usual : alphabet;
  if (style_.bold && form < Alphabet::script) form = Alphabet::bold_italic;
  if (style_.bold && form == Alphabet::script) form = Alphabet::bold_script;
  const char32_t styled = in_alphabet(code, form);
  if (style_.bold && styled == code && code != ',' && code != '.')
    job_->warn("the built-in typesetter has no bold `" + to_utf8({&code, 1}) + '`');
  Glyph glyph = math_glyph(face(), styled, math_design_points(size_));
  if (form < Alphabet::blackboard) glyph.text = to_utf8({&code, 1});
  Atom atom{
      .box = TexBox::of(glyph, size_), .role = symbol.role, .is_character = true, .code = code};
  // The font also has corrections for upright symbols, which TeX's fonts do not.
  const auto known = form < Alphabet::script ? tex_italic_correction(code) : std::nullopt;
  if (styled != code) atom.italic = known.value_or(face().italic_correction(glyph.id)) * size_;
  atom.box.width += atom.italic;
  return atom;
}

TexBox MathBoxes::delimiter(char32_t code, double extent) const {
  if (code == '.') return {.width = 1.2 * pt};
  // TeX tries the fonts of this style and the larger ones, and then sizes that grow by 0.6 em.
  for (const double size : {size_, text_size_}) {
    if (extent > size * 1.0001) continue;
    MathBoxes small = *this;
    small.size_ = size;
    small.style_ = {};
    return on_axis(small.symbol({code}).box);
  }
  const double step = 0.6 * extension_size_;
  const double length = step * std::max(std::ceil(extent / step - 1e-4), 2.0);
  TexBox box = stretched(face(), code, Axis::vertical, length, extension_size_);
  // Straight delimiters have one width in TeX, and more room than Latin Modern Math gives them.
  constexpr std::pair<std::u32string_view, double> widths[] = {
      {U"|", 0.333}, {U"‖", 0.556}, {U"↑↓↕", 0.667}, {U"⇑⇓⇕", 0.778}};
  for (const auto& [codes, width] : widths) {
    if (codes.find(code) == codes.npos) continue;
    const double margin = (width * extension_size_ - box.width) / 2;
    box.pad(margin, margin);
  }
  return on_axis(std::move(box));
}

TexBox MathBoxes::arrow(char32_t code, double width) const {
  const TexBox natural = symbol({code}).box;
  const double margin = 0.057 * size_;
  TexBox box{std::max(width, natural.width), natural.height, natural.depth};
  box.draw(stretched(face(), code, Axis::horizontal, box.width - 2 * margin, size_), {margin, 0});
  return box;
}

Atom MathBoxes::accented(Atom base, char32_t accent, bool stretches) const {
  TexBox& box = base.box;
  double centre = box.width / 2;
  if (box.marks.size() == 1 && box.marks[0].glyph && box.marks[0].glyph->face == &face())
    centre =
        box.marks[0].at.x + face().accent_position(box.marks[0].glyph->id) * box.marks[0].size.x;

  TexBox mark;
  if (stretches) {
    mark = stretched(face(), accent, Axis::horizontal, std::max(0.94 * box.width, 0.55 * size_),
                     size_);
    mark.height = (box.width < size_ ? 0.722 : 0.76) * size_;
  } else if (const char32_t alone = spacing_form_of(accent); alone != accent) {
    mark = with_alphabet(Alphabet::upright).word({&alone, 1}).box;
    if (alone == U'¯') mark.raise(0.568 * size_ - mark.height);  // Latin Modern's is higher.
  } else {
    const double natural = face().ink(face().id_for(accent)).width() * size_;
    mark = stretched(face(), accent, Axis::horizontal, natural, size_);
    mark.height = 0.714 * size_;
  }
  const double depth = box.depth;
  box.overlay(mark, {centre - mark.width / 2, std::max(box.height - x_height(), 0.0)});
  box.depth = depth;
  base.code = 0;
  return base;
}

TexBox MathBoxes::braced(const TexBox& inside, bool is_above) const {
  const double gap = 3 * pt, thickness = 0.12 * extension_size_;
  TexBox box{.width = std::max(inside.width, 1.8 * extension_size_)};
  box.overlay_centred(inside, 0);
  TexBox brace =
      stretched(face(), is_above ? U'⏞' : U'⏟', Axis::horizontal, box.width, extension_size_);
  geometry::Box ink;
  for (const Mark& mark : brace.marks) ink.include(face().ink(mark.glyph->id));
  const double middle =
      is_above ? box.height + gap + thickness / 2 : -box.depth - gap - thickness / 2;
  box.draw(brace, {0, middle - (ink.low.y + ink.high.y) / 2 * extension_size_});
  (is_above ? box.height : box.depth) += 2 * gap + thickness;
  return box;
}

TexBox MathBoxes::radical(const TexBox& inside, const TexBox& degree) const {
  double gap = rule_thickness() + (style_.is_display() ? x_height() : rule_thickness()) / 4;
  const double needed = inside.height + inside.depth + gap + rule_thickness();
  const TexBox sign = delimiter(U'√', needed);
  const double extent = sign.height + sign.depth;
  const double thickness = 0.04 * sign.marks.front().size.x;
  gap += std::max(extent - thickness - (inside.height + inside.depth + gap), 0.0) / 2;
  const double top = inside.height + gap + thickness;

  TexBox root;
  root.append(sign, top - sign.height);
  root.draw(TexBox::rule(inside.width, thickness), {root.width, top - thickness});
  root.append(inside);
  root.height = top + thickness;
  if (degree.marks.empty()) return root;
  TexBox box{.width = 5 * quad() / 18};
  box.append(degree, 0.6 * (root.height - root.depth));
  box.width -= 10 * quad() / 18;
  box.append(root);
  return box;
}

}  // namespace bezpost::builtin
