#include "output/cairo_text.hpp"

#include <algorithm>

#include "output/cairo_workarounds.hpp"
#include "output/ink.hpp"

namespace bezpost {

using geometry::Point;
using geometry::Transform;

namespace {

/// Cairo's glyphs have y pointing down.
Transform em_of(const PlacedGlyph& glyph, const Transform& map) {
  Transform em = Transform::scale(1, -1).then(glyph.placement).then(map);
  em.tx = em.ty = 0;
  return em;
}

void turn_off_hinting(cairo_t* cr) {
  const CairoPointer<cairo_font_options_t, cairo_font_options_destroy> options(
      cairo_font_options_create());
  cairo_font_options_set_hint_style(options.get(), CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_hint_metrics(options.get(), CAIRO_HINT_METRICS_OFF);
  cairo_set_font_options(cr, options.get());
}

}  // namespace

bool CairoText::show(cairo_t* cr, const Graphic& text, const Transform& map, double smallest_em) {
  const std::vector<PlacedGlyph>& glyphs = glyphs_.at(&text);
  for (const PlacedGlyph& glyph : glyphs) {
    const Transform em = em_of(glyph, map);
    const geometry::Axes axes = axes_of(em);
    if (!cairo_workarounds::can_set_text(em) || axes.minor < smallest_em ||
        is_too_uneven_for_text(axes))
      return false;
  }
  turn_off_hinting(cr);
  for (auto first = glyphs.begin(); first != glyphs.end();) {
    const auto last = std::find_if(first, glyphs.end(), [&](const PlacedGlyph& glyph) {
      return glyph.face != first->face || em_of(glyph, map) != em_of(*first, map);
    });
    show_run(cr, {std::exchange(first, last), last}, map);
  }
  return true;
}

/// The glyphs differ only in where they stand.
void CairoText::show_run(cairo_t* cr, std::span<const PlacedGlyph> run, const Transform& map) {
  std::vector<cairo_glyph_t> glyphs;
  std::vector<cairo_text_cluster_t> clusters;
  std::string characters;
  const CairoFaces::Face& face = faces_.face_of(*run.front().face);
  for (const PlacedGlyph& glyph : run) {
    const Point at = map(glyph.placement({0, 0}));
    if (!(std::abs(at.x) + std::abs(at.y) <= 2 * cairo_workarounds::reach)) continue;
    // Poppler takes a baseline that is exactly on the page's edge to be off the page.
    glyphs.push_back({face.index_of(glyph.index), at.x + 1e-3, at.y - 1e-3});
    clusters.push_back({static_cast<int>(glyph.text.size()), 1});
    characters += glyph.text;
  }
  if (glyphs.empty()) return;
  const cairo_matrix_t matrix =
      matrix_of(cairo_workarounds::distinct_em(em_of(run.front(), map), runs_++));
  cairo_set_font_face(cr, face.face.get());
  cairo_set_font_matrix(cr, &matrix);
  cairo_show_text_glyphs(cr, characters.data(), static_cast<int>(characters.size()), glyphs.data(),
                         static_cast<int>(glyphs.size()), clusters.data(),
                         static_cast<int>(clusters.size()), {});
}

}  // namespace bezpost
