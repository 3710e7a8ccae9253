// A virtual font in `infont`. Each of its characters is made of characters of real fonts, and
// rules.
#pragma once

#include <array>
#include <memory>

#include "text/fonts/tex_font.hpp"

namespace bezpost {

class VirtualTexFont final : public Font {
 public:
  /// Some characters of a real font. With no font it is a rule, which a string cannot show.
  struct Piece {
    std::shared_ptr<const Font> font;
    std::string characters;
    geometry::Transform placement;
  };
  using Characters = std::array<std::vector<Piece>, 256>;

  /// `base` is the real font that most of its letters come from. It takes over a string that this
  /// font cannot spell.
  VirtualTexFont(std::string name, FontMetrics metrics, Characters characters,
                 std::shared_ptr<const Font> base);

  const std::string& name() const override { return name_; }
  double design_size() const override { return metrics_.design_size; }
  TextExtent measure(std::string_view text) const override;
  std::vector<std::string> missing(std::string_view text) const override;
  std::vector<PlacedGlyph> glyphs(std::string_view text) const override;
  std::vector<geometry::Path> outlines(std::string_view text) const override;
  std::optional<PostScriptFont> postscript(std::string_view text) const override;
  std::optional<std::vector<geometry::Path>> outline_of(const GlyphKey& which) const override;

 private:
  /// The character codes for a string; nothing for UTF-8 that the font's encoding cannot spell.
  std::optional<std::string> codes_of(std::string_view text) const;
  std::vector<Piece> pieces_of(std::string_view text) const;
  double scale_of_base() const { return design_size() / base_->design_size(); }

  std::string name_;
  FontMetrics metrics_;
  Characters characters_;
  std::shared_ptr<const Font> base_;
};

}  // namespace bezpost
