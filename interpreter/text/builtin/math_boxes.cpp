#include "text/builtin/math_boxes.hpp"

#include <array>
#include <tuple>

namespace bezpost {

namespace {

// Where the MATH table has no word, or differs from Computer Modern enough to change a label's
// size.
constexpr std::array script_shares{1.0, 0.7, 0.5};
constexpr double high_superscript = 0.42;  // In displays and in scripts.
constexpr double lone_subscript_drop = 0.15;
constexpr double subscript_baseline_drop = 0.05;
constexpr double space_after_script = 0.05;
constexpr double null_delimiter_space = 0.12;
constexpr double limit_padding = 0.1;

}  // namespace

MathBoxes::MathBoxes(const Face& face, double text_size, MathStyle style)
    : face_(face),
      text_size_(text_size),
      style_(style),
      size_(text_size * script_shares.at(style.script_level())) {}

Glyph MathBoxes::glyph(char32_t code) const {
  std::vector<Glyph> shaped = face_.shape({&code, 1}, style_.script_level());
  return shaped.empty() ? Glyph{&face_, 0, {}} : std::move(shaped.back());
}

TexBox MathBoxes::variant(Glyph glyph, double extent, bool vertically) const {
  glyph.id = face_.stretched(glyph.id, extent / size_, vertically);
  glyph.advance = face_.extent(glyph.id).width;
  glyph.offset = {};
  return TexBox::of(glyph, size_);
}

TexBox MathBoxes::on_axis(const TexBox& box) const {
  TexBox centred;
  centred.append(box, get(HB_OT_MATH_CONSTANT_AXIS_HEIGHT) - (box.height - box.depth) / 2);
  return centred;
}

Atom MathBoxes::symbol(MathSymbol symbol) const {
  Atom atom{TexBox::of(glyph(in_alphabet(symbol.code, style_.alphabet)), size_), symbol.role, true};
  if (symbol.role == AtomClass::operation) {
    const double least =
        style_.is_display() ? get(HB_OT_MATH_CONSTANT_DISPLAY_OPERATOR_MIN_HEIGHT) : 0;
    atom.box = on_axis(variant(atom.box.glyphs.front().glyph, least, true));
    atom.is_character = false;
  }
  atom.italic = face_.italic_correction(atom.box.glyphs.front().glyph.id) * size_;
  const bool is_upright_letter = style_.alphabet == Alphabet::upright && symbol.code < 128;
  if (is_upright_letter) atom.italic = 0;
  if (atom.is_character) atom.box.width += atom.italic;
  fit_to_computer_modern(atom.box, symbol);
  return atom;
}

// Latin Modern Math draws Computer Modern's shapes, but boxes some of them differently from TeX's
// metrics, by enough to move a label.
void MathBoxes::fit_to_computer_modern(TexBox& box, MathSymbol symbol) const {
  const auto is_one_of = [&](std::u32string_view codes) {
    return codes.find(symbol.code) != std::u32string_view::npos;
  };
  double width = box.width;
  if (is_one_of(U"−×")) {
    const TexBox plus = TexBox::of(glyph('+'), size_);
    box.height = plus.height;
    box.depth = plus.depth;
  }
  if (is_one_of(U"⋅∘∙")) box.height = 0.444 * size_;
  if (is_one_of(U"→←")) box.height = 0.367 * size_;
  if (is_one_of(U"∘∙")) width = 0.5 * size_;
  if (is_one_of(U"′")) width = 0.33 * size_;
  if (symbol.role == AtomClass::operation && style_.is_display() && !is_one_of(U"∫∬∭∮")) {
    box.height += 0.1 * size_;
    box.depth += 0.1 * size_;
  }
  // The fonts for scripts are wider for their size.
  const int level = style_.script_level();
  if (symbol.role == AtomClass::binary || symbol.role == AtomClass::relation)
    width *= 1 + 0.14 * level;
  if (symbol.role == AtomClass::ordinary && level == 2) width += 0.1 * size_;
  box.glyphs.front().at.x += (width - box.width) / 2;
  box.width = width;
}

TexBox MathBoxes::delimiter(char32_t code, double extent) const {
  if (code == '.') return {.width = null_delimiter_space * text_size_};
  return on_axis(variant(face_.shape({&code, 1}).at(0), extent, true));
}

TexBox MathBoxes::fenced(char32_t left, const TexBox& inside, char32_t right) const {
  const double axis = get(HB_OT_MATH_CONSTANT_AXIS_HEIGHT);
  const double whole = 2 * std::max(inside.height - axis, inside.depth + axis);
  const double extent = std::max(0.901 * whole, whole - 0.5 * text_size_);
  TexBox box = delimiter(left, extent);
  box.append(inside);
  box.append(delimiter(right, extent));
  return box;
}

TexBox MathBoxes::with_limits(const Atom& atom) const {
  const TexBox none;
  const TexBox& above = atom.superscript ? *atom.superscript : none;
  const TexBox& below = atom.subscript ? *atom.subscript : none;
  TexBox box{.width = std::max({atom.box.width, above.width, below.width})};
  const auto stack = [&](const TexBox& part, double shift, double y) {
    box.overlay(part, {(box.width - part.width) / 2 + shift, y});
  };
  stack(atom.box, 0, 0);
  if (atom.superscript) {
    stack(above, atom.italic / 2,
          atom.box.height + std::max(get(HB_OT_MATH_CONSTANT_UPPER_LIMIT_GAP_MIN) + above.depth,
                                     get(HB_OT_MATH_CONSTANT_UPPER_LIMIT_BASELINE_RISE_MIN)));
    box.height += limit_padding * size_;
  }
  if (atom.subscript) {
    stack(below, -atom.italic / 2,
          -atom.box.depth - std::max(get(HB_OT_MATH_CONSTANT_LOWER_LIMIT_GAP_MIN) + below.height,
                                     get(HB_OT_MATH_CONSTANT_LOWER_LIMIT_BASELINE_DROP_MIN)));
    box.depth += limit_padding * size_;
  }
  return box;
}

TexBox MathBoxes::with_scripts(const Atom& atom) const {
  const auto& [above, below] = std::tie(atom.superscript, atom.subscript);
  if (!above && !below) return atom.box;
  if (atom.has_limits) return with_limits(atom);

  double up = atom.is_character
                  ? 0
                  : atom.box.height - get(HB_OT_MATH_CONSTANT_SUPERSCRIPT_BASELINE_DROP_MAX);
  double down = atom.is_character ? 0 : atom.box.depth + subscript_baseline_drop * size_;
  if (above) {
    double usual = get(style_.cramped ? HB_OT_MATH_CONSTANT_SUPERSCRIPT_SHIFT_UP_CRAMPED
                                      : HB_OT_MATH_CONSTANT_SUPERSCRIPT_SHIFT_UP);
    if (!style_.cramped && style_.level != MathStyle::Level::text) usual = high_superscript * size_;
    up = std::max({up, usual, above->depth + get(HB_OT_MATH_CONSTANT_SUPERSCRIPT_BOTTOM_MIN)});
  }
  if (below && !above) {
    down = std::max({down, lone_subscript_drop * size_,
                     below->height - get(HB_OT_MATH_CONSTANT_SUBSCRIPT_TOP_MAX)});
  } else if (below) {
    down = std::max(down, get(HB_OT_MATH_CONSTANT_SUBSCRIPT_SHIFT_DOWN));
    const double lacking = get(HB_OT_MATH_CONSTANT_SUB_SUPERSCRIPT_GAP_MIN) -
                           (up - above->depth + down - below->height);
    if (lacking > 0) {
      const double lift = std::max(
          get(HB_OT_MATH_CONSTANT_SUPERSCRIPT_BOTTOM_MAX_WITH_SUBSCRIPT) - (up - above->depth),
          0.0);
      up += lift;
      down += lacking - lift;
    }
  }

  TexBox box = atom.box;
  if (above) box.overlay(*above, {box.width, up});
  if (below) box.overlay(*below, {box.width - atom.italic, -down});
  const double lowest = -atom.italic;
  box.width +=
      std::max(above ? above->width : lowest, below ? below->width - atom.italic : lowest) +
      space_after_script * text_size_;
  return box;
}

TexBox MathBoxes::fraction(const TexBox& above, const TexBox& below, bool has_bar) const {
  const bool display = style_.is_display();
  const double axis = get(HB_OT_MATH_CONSTANT_AXIS_HEIGHT);
  const double thickness = get(HB_OT_MATH_CONSTANT_FRACTION_RULE_THICKNESS);
  const double clearance =
      thickness / 2 + get(display ? HB_OT_MATH_CONSTANT_FRACTION_NUM_DISPLAY_STYLE_GAP_MIN
                                  : HB_OT_MATH_CONSTANT_FRACTION_NUMERATOR_GAP_MIN);
  const double up = get(display   ? HB_OT_MATH_CONSTANT_FRACTION_NUMERATOR_DISPLAY_STYLE_SHIFT_UP
                        : has_bar ? HB_OT_MATH_CONSTANT_FRACTION_NUMERATOR_SHIFT_UP
                                  : HB_OT_MATH_CONSTANT_STACK_TOP_SHIFT_UP);
  const double down =
      get(display ? HB_OT_MATH_CONSTANT_FRACTION_DENOMINATOR_DISPLAY_STYLE_SHIFT_DOWN
                  : HB_OT_MATH_CONSTANT_FRACTION_DENOMINATOR_SHIFT_DOWN);
  const double width = std::max(above.width, below.width);
  const double margin = null_delimiter_space * text_size_;
  TexBox box{.width = width + 2 * margin};
  box.overlay(above, {(box.width - above.width) / 2, std::max(up, axis + clearance + above.depth)});
  box.overlay(below,
              {(box.width - below.width) / 2, std::min(-down, axis - clearance - below.height)});
  if (has_bar) box.add_rule({margin, axis - thickness / 2}, {width, thickness});
  return box;
}

TexBox MathBoxes::radical(const TexBox& inside, const TexBox& degree) const {
  const double thickness = get(HB_OT_MATH_CONSTANT_RADICAL_RULE_THICKNESS);
  double gap = get(style_.is_display() ? HB_OT_MATH_CONSTANT_RADICAL_DISPLAY_STYLE_VERTICAL_GAP
                                       : HB_OT_MATH_CONSTANT_RADICAL_VERTICAL_GAP);
  const double needed = inside.height + inside.depth + gap + thickness;
  const TexBox sign = variant(glyph(U'√'), needed, true);
  const double extent = sign.height + sign.depth;
  gap += std::max(extent - needed, 0.0) / 2;
  const double top = inside.height + gap + thickness;

  TexBox box;
  if (degree.width > 0) {
    box.width = get(HB_OT_MATH_CONSTANT_RADICAL_KERN_BEFORE_DEGREE);
    box.append(degree, top - 0.4 * extent);
    box.width = std::max(box.width + get(HB_OT_MATH_CONSTANT_RADICAL_KERN_AFTER_DEGREE), 0.0);
  }
  box.append(sign, top - sign.height);
  box.add_rule({box.width, top - thickness}, {inside.width, thickness});
  box.append(inside);
  box.height = std::max(box.height, top + get(HB_OT_MATH_CONSTANT_RADICAL_EXTRA_ASCENDER));
  return box;
}

TexBox MathBoxes::accented(TexBox base, char32_t accent, bool stretches) const {
  const TexBox mark = variant(glyph(accent), stretches ? 0.9 * base.width : 0, false);
  const geometry::Box ink = face_.ink(mark.glyphs.front().glyph.id);
  double centre = base.width / 2;
  if (base.glyphs.size() == 1 && base.glyphs.front().glyph.face == &face_) {
    const auto& [letter, its_size, at] = base.glyphs.front();
    centre = at.x + face_.accent_position(letter.id) * its_size;
  }
  // Computer Modern's accents sit lower, but for the arrows.
  const double lowered = accent == U'\u0304' ? 0.07 : accent < U'\u20D0' ? 0.04 : 0;
  const double raised = std::max(base.height - 0.431 * size_, 0.0) - lowered * size_;
  const double depth = base.depth;
  base.overlay(mark, {centre - (ink.low.x + ink.high.x) / 2 * size_, raised});
  base.depth = depth;
  return base;
}

TexBox MathBoxes::overlined(TexBox box) const {
  box.add_rule({0, box.height + get(HB_OT_MATH_CONSTANT_OVERBAR_VERTICAL_GAP)},
               {box.width, get(HB_OT_MATH_CONSTANT_OVERBAR_RULE_THICKNESS)});
  box.height += get(HB_OT_MATH_CONSTANT_OVERBAR_EXTRA_ASCENDER);
  return box;
}

TexBox MathBoxes::underlined(TexBox box) const {
  const double thickness = get(HB_OT_MATH_CONSTANT_UNDERBAR_RULE_THICKNESS);
  box.add_rule({0, -box.depth - get(HB_OT_MATH_CONSTANT_UNDERBAR_VERTICAL_GAP) - thickness},
               {box.width, thickness});
  box.depth += get(HB_OT_MATH_CONSTANT_UNDERBAR_EXTRA_DESCENDER);
  return box;
}

}  // namespace bezpost
