// A Type 1 font that sets UTF-8: an installed one, or the one behind a TeX font.
//
// A character comes from the font if it can, as a glyph or as a letter with an accent over it. Only
// the others come from a stand-in.
#pragma once

#include <functional>
#include <memory>

#include "text/fonts/type1_face.hpp"

namespace bezpost {

/// Makes a font that may never be needed.
using FontMaker = std::function<std::shared_ptr<const Font>()>;

class Type1Font final : public Font {
 public:
  /// `distortion` slants or widens the glyphs.
  Type1Font(std::string name, double size, std::shared_ptr<const Type1Face> face,
            geometry::Transform distortion, FontMaker stand_in);

  const std::string& name() const override { return name_; }
  double design_size() const override { return size_; }
  TextExtent measure(std::string_view text) const override;
  std::vector<std::string> missing(std::string_view text) const override;
  std::vector<PlacedGlyph> glyphs(std::string_view text) const override;
  std::vector<geometry::Path> outlines(std::string_view text) const override;
  std::optional<PostScriptFont> postscript(std::string_view /*text*/) const override { return {}; }
  std::optional<std::vector<geometry::Path>> outline_of(const GlyphKey& which) const override;

 private:
  struct BorrowedRun {
    std::string text;
    double x;
  };

  struct Layout {
    std::vector<PlacedGlyph> own;
    std::vector<BorrowedRun> borrowed;
    double width = 0;
  };

  Layout lay_out(std::string_view text) const;
  /// The glyphs of a letter with its accents, at the origin on an em of one unit; none if the font
  /// lacks any of them.
  std::vector<PlacedGlyph> compose(std::u32string_view letter) const;
  const Font& stand_in() const;

  std::string name_;
  double size_;
  std::shared_ptr<const Type1Face> face_;
  geometry::Transform distortion_;
  FontMaker make_stand_in_;
  mutable std::shared_ptr<const Font> stand_in_;
};

}  // namespace bezpost
