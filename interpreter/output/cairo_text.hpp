// Text set in its fonts by Cairo, so that a PDF embeds them and an SVG defines each glyph once.
#pragma once

#include <span>

#include "output/cairo_faces.hpp"
#include "picture/picture.hpp"

namespace bezpost {

class CairoText {
 public:
  /// Fonts that other pictures share cannot be cut down to this one's glyphs.
  CairoText(const Picture& picture, FontPrograms& programs, bool shares_fonts)
      : glyphs_(glyphs_of(picture)), faces_(programs) {
    if (!shares_fonts) faces_.expect_only(glyphs_);
  }

  /// `map` leads from the text's own coordinates to the device's. Returns false, having drawn
  /// nothing, if an em would be below `smallest_em`, or is too large or too uneven.
  bool show(cairo_t* cr, const Graphic& text, const geometry::Transform& map, double smallest_em);

 private:
  void show_run(cairo_t* cr, std::span<const PlacedGlyph> run, const geometry::Transform& map);

  GlyphsByGraphic glyphs_;
  CairoFaces faces_;
  unsigned runs_ = 0;
};

}  // namespace bezpost
