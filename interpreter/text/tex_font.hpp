// A font as TeX and mpost know it: metrics from a TFM file, and glyphs from a Type 1 file.
#pragma once

#include <functional>
#include <memory>

#include "text/tfm.hpp"
#include "text/type1_face.hpp"

namespace bezpost {

class TexFont final : public Font {
 public:
  /// `for_unicode` gives the font that takes over a string of UTF-8, or lends its glyphs if there
  /// is no Type 1 file.
  TexFont(std::string name, const FontMetrics& metrics, PostScriptFont postscript,
          std::function<std::shared_ptr<const Font>()> for_unicode);

  const std::string& name() const override { return name_; }
  double design_size() const override { return metrics_.design_size; }
  TextExtent measure(std::string_view text) const override;
  std::vector<std::string> missing(std::string_view text) const override;
  std::vector<PlacedGlyph> glyphs(std::string_view text) const override;
  std::vector<geometry::Path> outlines(std::string_view text) const override;
  std::optional<PostScriptFont> postscript(std::string_view text) const override;
  std::optional<std::vector<geometry::Path>> outline_of(const GlyphKey& which) const override;

 private:
  const Font& stand_in() const;
  template <class Visit>
  void place(std::string_view text, Visit visit) const;
  const Font* substitute_for(std::string_view text) const;
  const Type1Face* face() const;
  unsigned glyph_at(int code) const;
  double rounding_of(unsigned char code, unsigned glyph) const;
  geometry::Transform distortion() const {
    return {0, 0, postscript_.extend, postscript_.slant, 0, 1};
  }

  std::string name_;
  FontMetrics metrics_;
  PostScriptFont postscript_;
  std::function<std::shared_ptr<const Font>()> for_unicode_;
  // Opened on first use: measuring, and most EPS, need neither.
  mutable std::shared_ptr<const Font> unicode_font_;
  mutable std::unique_ptr<Type1Face> face_;
};

}  // namespace bezpost
