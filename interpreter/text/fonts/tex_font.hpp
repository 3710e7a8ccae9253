// A font as TeX and mpost know it: metrics from a TFM file, and glyphs from a Type 1 file.
#pragma once

#include <memory>

#include "text/fonts/glyph_names.hpp"
#include "text/fonts/tfm.hpp"
#include "text/fonts/type1_font.hpp"

namespace bezpost {

/// What Font::missing says of a string of character codes in a font with these metrics.
std::vector<std::string> missing_from(const FontMetrics& metrics, std::string_view text);

class TexFont final : public Font {
 public:
  /// The nearest that Latin Modern comes to the font.
  struct StandIn {
    FontMaker make;
    bool is_same_design = false;  ///< If so, it takes over a whole string of UTF-8.
  };

  TexFont(std::string name, FontMetrics metrics, PostScriptFont postscript, StandIn stand_in,
          std::shared_ptr<GlyphNames> glyph_names);

  const std::string& name() const override { return name_; }
  double design_size() const override { return metrics_.design_size; }
  TextExtent measure(std::string_view text) const override;
  std::vector<std::string> missing(std::string_view text) const override;
  std::vector<PlacedGlyph> glyphs(std::string_view text) const override;
  std::vector<geometry::Path> outlines(std::string_view text) const override;
  std::optional<PostScriptFont> postscript(std::string_view text) const override;
  std::optional<std::vector<geometry::Path>> outline_of(const GlyphKey& which) const override;

  /// The part of `missing` that holds even for character codes that TeX has chosen.
  std::vector<std::string> missing_outlines(std::string_view text) const;
  /// Whether the font has some other character at the code of this ASCII sign.
  bool lacks_sign(char sign) const;

 private:
  const Font& stand_in() const;
  const Font& for_unicode() const;
  /// What the stand-in sets for a code, where there is no Type 1 file.
  std::string borrowed_text(unsigned char code) const;
  /// Puts that in the middle of the room that the metrics give it.
  double borrowed_shift(unsigned char code) const;
  const Type1Face* face() const;
  unsigned glyph_at(int code) const;
  std::string text_of(unsigned char code, unsigned glyph) const;
  double rounding_of(unsigned char code, unsigned glyph) const;
  geometry::Transform distortion() const {
    return {0, 0, postscript_.extend, postscript_.slant, 0, 1};
  }

  std::string name_;
  FontMetrics metrics_;
  PostScriptFont postscript_;
  StandIn latin_modern_;
  std::shared_ptr<GlyphNames> glyph_names_;
  // Opened on first use: measuring, and most EPS, need none of them.
  mutable std::shared_ptr<const Font> stand_in_, for_unicode_;
  mutable std::shared_ptr<const Type1Face> face_;
};

}  // namespace bezpost
