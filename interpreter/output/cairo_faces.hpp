// The fonts of one picture, as Cairo knows them.
//
// FreeType and Cairo both go through the whole of a Type 1 font, for each figure and however few of
// its glyphs that shows. With Latin Modern that is most of a small PDF's time. So they are given a
// copy that has only the picture's glyphs.
#pragma once

#include <map>
#include <set>
#include <vector>

#include "output/cairo_objects.hpp"
#include "output/copied_text.hpp"
#include "output/render.hpp"

namespace bezpost {

class CairoFaces {
 public:
  struct Face {
    /// Cairo's number for a glyph of the font file.
    std::uint32_t index_of(std::uint32_t glyph) const;

    CairoPointer<cairo_font_face_t, cairo_font_face_destroy> face;
    std::vector<std::uint32_t> kept;  ///< In order. Empty if the font is whole.
  };

  explicit CairoFaces(FontPrograms& programs) : programs_(programs) {}

  /// Lets the fonts be cut down. No other glyph may be shown after this.
  void expect_only(const GlyphsByGraphic& texts);

  const Face& face_of(const FaceFile& file);

 private:
  FontPrograms& programs_;
  std::map<std::string, std::set<std::uint32_t>> expected_;  ///< By the font's path.
  std::map<std::pair<std::string, int>, Face> faces_;
};

}  // namespace bezpost
