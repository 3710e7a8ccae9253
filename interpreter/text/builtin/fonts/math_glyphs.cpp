#include "text/builtin/fonts/math_glyphs.hpp"

#include <array>
#include <cmath>

#include "base/utf8.hpp"
#include "text/builtin/fonts/text_style.hpp"

namespace bezpost::builtin {

namespace {

/// How much wider for its size Computer Modern is at 5, 6, 7, 8, 9 and 10 points than at 10.
constexpr std::array design_widths{1.39, 1.24, 1.14, 1.06, 1.03, 1.0};
/// The same for the forms that Latin Modern Math has for text, scripts, and scripts of scripts.
constexpr std::array form_widths{1.0, 1.14, 1.24};

/// Symbols that TeX's metrics box otherwise than by their ink, by enough to move a label.
struct TexMetrics {
  std::u32string_view codes;
  double width, height, depth;
};
constexpr TexMetrics tex_metrics[] = {{U"−×÷±∓⊕⊖⊗⊘⊙", 0.778, 0.583, 0.083},
                                      {U"⋅", 0.278, 0.444, 0},
                                      {U"∘∙⋄", 0.5, 0.444, 0},
                                      {U"∗⋆", 0.5, 0.465, 0},
                                      {U"∪∩⊎∧∨⊔⊓", 0.667, 0.556, 0},
                                      {U"∼", 0.778, 0.367, 0},
                                      {U"≤≥⊆⊇⪯⪰", 0.778, 0.636, 0.136},
                                      {U"≠", 0.778, 0.694, 0.194},
                                      {U"→←↔⇒⇐⇔↼↽⇀⇁↦", 1, 0.367, 0},
                                      {U"↪↩", 1.111, 0.367, 0},
                                      {U"⟶⟵⟹⟸⟼", 1.611, 0.367, 0},
                                      {U"⟷⟺", 1.833, 0.367, 0},
                                      {U"↑↓", 0.5, 0.694, 0.194},
                                      {U"′", 0.275, 0.556, 0},
                                      {U"△▽", 0.889, 0.694, 0.194},
                                      {U"‖∥", 0.5, 0.75, 0.25},
                                      {U"∀", 0.556, 0.694, 0},
                                      {U"ℂℕℝℜℑ", 0.722, 0.689, 0}};

void centre_in(Glyph& glyph, double width) {
  glyph.offset.x += (width - glyph.advance) / 2;
  glyph.advance = width;
}

double along(geometry::Point point, Axis axis) {
  return axis == Axis::vertical ? point.y : point.x;
}

double ink_length(const Face& face, std::uint32_t id, Axis axis) {
  const geometry::Box ink = face.ink(id);
  return along(ink.high - ink.low, axis);
}

/// The glyph, scaled along the axis so that its ink reaches from `start` to `start + length`.
Glyph spanning(const Face& face, std::uint32_t id, Axis axis, double start, double length) {
  Glyph glyph = face.glyph(id);
  const double natural = ink_length(face, id, axis);
  const double scale = natural > 0 ? length / natural : 1;
  const double shift = start - scale * along(face.ink(id).low, axis);
  if (axis == Axis::vertical) {
    glyph.stretch.y = scale;
    glyph.offset.y = shift;
    glyph.height = start + length;
    glyph.depth = -start;
  } else {
    glyph.stretch.x = scale;
    glyph.offset.x = shift;
    glyph.advance = start + length;
  }
  return glyph;
}

/// Each piece overlaps the next a little, so that no seam shows. The pieces that repeat are
/// straight, so they are scaled to fill what the others leave. Empty if those leave nothing.
std::vector<Glyph> assembled(const Face& face, std::uint32_t id, Axis axis, double length) {
  constexpr double overlap = 0.02, most_repeats = 16;
  const std::vector<Face::Piece> pieces = face.pieces(id, axis);
  double spare = length - overlap;
  int gaps = 0;
  for (const Face::Piece& piece : pieces) {
    gaps += piece.repeats ? 1 : 0;
    spare -= piece.repeats ? 0 : ink_length(face, piece.id, axis) - overlap;
  }
  std::vector<Glyph> glyphs;
  if (gaps == 0 || spare <= 0) return glyphs;
  double start = 0;
  for (const Face::Piece& piece : pieces) {
    const double natural = ink_length(face, piece.id, axis) - overlap;
    const double whole = piece.repeats ? spare / gaps : natural;
    const int count = static_cast<int>(std::clamp(std::round(whole / natural), 1.0, most_repeats));
    for (int i = 0; i < count; ++i, start += whole / count)
      glyphs.push_back(spanning(face, piece.id, axis, start, whole / count + overlap));
  }
  return glyphs;
}

}  // namespace

int math_design_points(double size) {
  return static_cast<int>(std::clamp(std::round(size / pt), 5.0, 10.0));
}

Glyph math_glyph(const Face& face, char32_t code, int design_points) {
  // The prime of the text size is already raised, and TeX's is not.
  const int level = design_points <= 5 ? 2 : design_points <= 7 || code == U'′' ? 1 : 0;
  const std::vector<Glyph> shaped = face.shape({&code, 1}, {.script_level = level});
  Glyph glyph = shaped.size() == 1 ? shaped[0] : face.glyph(0, to_utf8({&code, 1}));
  double form_width = glyph.id != face.id_for(code) ? form_widths.at(level) : 1;
  for (const auto& [codes, width, height, depth] : tex_metrics) {
    if (codes.find(code) == std::u32string_view::npos) continue;
    glyph.height = height;
    glyph.depth = depth;

    centre_in(glyph, width);
    form_width = 1;
  }
  centre_in(glyph,
            glyph.advance * design_widths.at(std::clamp(design_points, 5, 10) - 5) / form_width);
  return glyph;
}

Glyph large_operator(const Face& face, char32_t code, bool is_display) {
  const std::vector<std::uint32_t> forms = face.variants(face.id_for(code), Axis::vertical);
  Glyph glyph = face.glyph(is_display ? forms.back() : forms.front(), to_utf8({&code, 1}));
  if (is_display && (code < U'∫' || code > U'∮')) {
    // TeX leaves room above and below all but the integrals.
    const double room = (1.6 - glyph.height - glyph.depth) / 2;
    glyph.height += room;
    glyph.depth += room;
  }
  return glyph;
}

Glyph fitted_glyph(const Face& face, char32_t code, Axis axis, double length) {
  const std::vector<std::uint32_t> forms = face.variants(face.id_for(code), axis);
  const auto misfit = [&](std::uint32_t id) {
    return std::abs(ink_length(face, id, axis) - length);
  };
  const std::uint32_t nearest = *std::min_element(
      forms.begin(), forms.end(), [&](auto a, auto b) { return misfit(a) < misfit(b); });
  Glyph glyph = spanning(face, nearest, axis, 0, length);
  glyph.text = to_utf8({&code, 1});
  return glyph;
}

TexBox stretched(const Face& face, char32_t code, Axis axis, double length, double size) {
  const std::uint32_t id = face.id_for(code);
  const double ems = length / size;
  // Scaling an arrow would distort its head, so it is put together as soon as it can be.
  const bool is_arrow = U'←' <= code && code <= U'⇿';
  std::vector<Glyph> glyphs;
  if (is_arrow || ems > 1.02 * ink_length(face, face.variants(id, axis).back(), axis))
    glyphs = assembled(face, id, axis, ems);
  if (glyphs.empty()) glyphs.push_back(fitted_glyph(face, code, axis, ems));
  glyphs.front().text = to_utf8({&code, 1});

  TexBox box;
  for (const Glyph& glyph : glyphs) {
    box.overlay(TexBox::of(glyph, size), {0, 0});
    box.width = std::max(box.width, glyph.advance * size);
  }
  return box;
}

}  // namespace bezpost::builtin
