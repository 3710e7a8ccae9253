#include "text/builtin/layout/math_boxes.hpp"

#include <array>
#include <cmath>

#include "text/builtin/fonts/math_glyphs.hpp"

namespace bezpost::builtin {

namespace {

/// The parameters of TeX's symbol fonts, in ems, with the names that The TeXbook gives them.
struct SymbolFont {
  double quad, num1, num2, num3, denom1, denom2, sup1, sup2, sup3, sub1, sub2, sup_drop, sub_drop,
      delim1, delim2;
};

const SymbolFont& symbol_font(double size) {
  // From 5 points to 10.
  static constexpr std::array<SymbolFont, 6> fonts{
      {{1.472, .925, .387, .504, 1.025, .532, .504, .404, .294, .2, .4, .494, .1, 1.98, 1.42},
       {1.278, .813, .392, .485, .864, .429, .503, .42, .287, .167, .333, .412, .083, 1.98, 1.35},
       {1.171, .732, .384, .471, .752, .344, .503, .431, .286, .143, .286, .353, .071, 1.7, 1.157},
       {1.063, .696, .409, .457, .749, .392, .415, .353, .285, .125, .25, .396, .062, 1.49, 1.138},
       {1.028, .647, .41, .45, .678, .339, .48, .425, .287, .111, .176, .352, .056, 2.66, 1.011},
       {1, .677, .394, .444, .686, .345, .413, .363, .289, .15, .247, .386, .05, 2.39, 1.01}}};
  return fonts.at(math_design_points(size) - 5);
}

/// The size of text, of scripts or of their scripts. LaTeX's sizes have ones of their own.
double size_at_level(double text_size, int script_level) {
  constexpr std::array<double, 3> sizes[] = {{5, 5, 5},
                                             {6, 5, 5},
                                             {7, 5, 5},
                                             {8, 6, 5},
                                             {9, 6, 5},
                                             {10.95, 8, 6},
                                             {12, 8, 6},
                                             {14.4, 10, 7},
                                             {17.28, 12, 10},
                                             {20.74, 14.4, 12},
                                             {24.88, 20.74, 17.28}};
  for (const auto& row : sizes) {
    if (std::abs(row[0] * pt - text_size) < 0.01) return row.at(script_level) * pt;
  }
  return text_size * std::array{1.0, 0.7, 0.5}.at(script_level);
}

constexpr double script_space = 0.5 * pt;

}  // namespace

MathBoxes::MathBoxes(const TexState& state, MathStyle style)
    : job_(state.job),

      style_(style),
      text_size_(state.math_size),
      size_(size_at_level(text_size_, style.script_level())),
      extension_size_(job_->has_amsmath ? size_ : 10 * pt) {}

double MathBoxes::quad() const { return symbol_font(size_).quad * size_; }

TexBox MathBoxes::on_axis(TexBox box) const {
  box.centre_on(axis());
  return box;
}

double MathBoxes::fence_for(const TexBox& inside) const {
  const double whole = 2 * std::max(inside.height - axis(), inside.depth + axis());
  return std::max(0.901 * whole, whole - 5 * pt);
}

TexBox MathBoxes::fenced(char32_t left, const TexBox& inside, char32_t right) const {
  TexBox box = delimiter(left, fence_for(inside));
  box.append(inside);
  box.append(delimiter(right, fence_for(inside)));
  return box;
}

TexBox MathBoxes::with_limits(const Atom& atom) const {
  const auto& above = atom.superscript;
  const auto& below = atom.subscript;
  const double em = extension_size_, padding = 0.1 * em;
  TexBox box{.width =
                 std::max({atom.box.width, above ? above->width : 0, below ? below->width : 0})};
  box.overlay_centred(atom.box, 0);
  if (above) {
    const double up = atom.box.height + std::max(em / 9 + above->depth, 0.2 * em);
    box.overlay(*above, {(box.width - above->width + atom.italic) / 2, up});
    box.height += padding;
  }
  if (below) {
    const double down = atom.box.depth + std::max(em / 6 + below->height, 0.6 * em);
    box.overlay(*below, {(box.width - below->width - atom.italic) / 2, -down});
    box.depth += padding;
  }
  return box;
}

TexBox MathBoxes::with_scripts(const Atom& atom) const {
  const auto& above = atom.superscript;
  const auto& below = atom.subscript;
  if (!above && !below) return atom.box;
  if (atom.has_limits) return with_limits(atom);

  const SymbolFont& font = symbol_font(size_);
  const double small = size_at_level(text_size_, style_.superscript().script_level());
  double up = atom.is_character ? 0 : atom.box.height - symbol_font(small).sup_drop * small;
  double down = atom.is_character ? 0 : atom.box.depth + symbol_font(small).sub_drop * small;
  if (above) {
    const double usual = style_.cramped ? font.sup3 : style_.is_display() ? font.sup1 : font.sup2;
    up = std::max({up, usual * size_, above->depth + x_height() / 4});
  }
  if (below && !above) {
    down = std::max({down, font.sub1 * size_, below->height - 0.8 * x_height()});
  } else if (below) {
    down = std::max(down, font.sub2 * size_);
    const double lacking = 4 * rule_thickness() - (up - above->depth + down - below->height);
    if (lacking > 0) {
      const double lift = std::max(0.8 * x_height() - (up - above->depth), 0.0);
      up += lift;
      down += lacking - lift;
    }
  }

  TexBox box = atom.box;
  if (above) box.overlay(*above, {box.width, up});
  if (below) box.overlay(*below, {box.width - atom.italic, -down});
  box.width += std::max(above ? above->width : -atom.italic,
                        below ? below->width - atom.italic : -atom.italic) +
               script_space;
  return box;
}

TexBox MathBoxes::fraction(const TexBox& above, const TexBox& below, double bar, char32_t left,
                           char32_t right) const {
  const SymbolFont& font = symbol_font(size_);
  const bool display = style_.is_display();
  double up = size_ * (display ? font.num1 : bar > 0 ? font.num2 : font.num3);
  double down = size_ * (display ? font.denom1 : font.denom2);
  if (bar > 0) {
    const double clearance = bar / 2 + (display ? 3 : 1) * bar;
    up = std::max(up, axis() + clearance + above.depth);
    down = std::max(down, clearance + below.height - axis());
  } else {
    const double lacking =
        (display ? 7 : 3) * rule_thickness() - (up - above.depth + down - below.height);
    up += std::max(lacking, 0.0) / 2;
    down += std::max(lacking, 0.0) / 2;
  }
  TexBox stack{.width = std::max(above.width, below.width)};
  stack.overlay_centred(above, up);
  stack.draw(TexBox::rule(stack.width, bar), {0, axis() - bar / 2});
  stack.overlay_centred(below, -down);

  const double extent = size_ * (display ? font.delim1 : font.delim2);
  TexBox box = delimiter(left, extent);
  box.append(stack);
  box.append(delimiter(right, extent));
  return box;
}

TexBox MathBoxes::overlined(TexBox box) const {
  const double thickness = rule_thickness();
  box.draw(TexBox::rule(box.width, thickness), {0, box.height + 3 * thickness});
  box.height += 5 * thickness;
  return box;
}

TexBox MathBoxes::underlined(TexBox box) const {
  const double thickness = rule_thickness();
  box.draw(TexBox::rule(box.width, thickness), {0, -box.depth - 4 * thickness});
  box.depth += 5 * thickness;
  return box;
}

}  // namespace bezpost::builtin
