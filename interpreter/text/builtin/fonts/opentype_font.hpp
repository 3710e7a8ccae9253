// OpenType faces as the fonts of a picture.
#pragma once

#include <functional>
#include <memory>

#include "text/builtin/fonts/faces.hpp"

namespace bezpost::builtin {

class OpenTypeFont final : public Font {
 public:
  /// Gives a string's glyphs.
  using Shaper = std::function<std::vector<Glyph>(std::string_view)>;

  /// `faces` keeps the glyphs' faces open. `lack` is what is missing whatever the string.
  OpenTypeFont(std::string name, double size, Shaper shaper, std::shared_ptr<const Faces> faces,
               std::string lack = {})
      : name_(std::move(name)),
        size_(size),
        shaper_(std::move(shaper)),
        faces_(std::move(faces)),
        lack_(std::move(lack)) {}

  const std::string& name() const override { return name_; }
  double design_size() const override { return size_; }
  TextExtent measure(std::string_view text) const override;
  std::vector<std::string> missing(std::string_view text) const override;
  std::vector<PlacedGlyph> glyphs(std::string_view text) const override;
  std::vector<geometry::Path> outlines(std::string_view text) const override;
  std::optional<PostScriptFont> postscript(std::string_view /*text*/) const override { return {}; }
  std::optional<std::vector<geometry::Path>> outline_of(const GlyphKey& which) const override;

 private:
  std::vector<Glyph> glyphs_named(const std::string& name) const;

  std::string name_;
  double size_;
  Shaper shaper_;
  std::shared_ptr<const Faces> faces_;
  std::string lack_;
};

// These give null if there is no font of that name.

/// In place of one of TeX's usual fonts. A `size` other than 0 overrides the design size.
std::shared_ptr<const Font> stand_in_font(const std::shared_ptr<Faces>& faces,
                                          std::string_view name, double size);
std::shared_ptr<const Font> installed_font(const std::shared_ptr<Faces>& faces,
                                           std::string_view name);

/// A label's glyph that none of TeX's fonts has gets a font of its own, named as in
/// `latinmodern-math#2817`, in which every character is that glyph. So `glyph` and `infont` work on
/// each part of a label, although MetaPost knows only bytes.
std::shared_ptr<const Font> one_glyph_font(const std::shared_ptr<Faces>& faces, const Glyph& glyph);
std::shared_ptr<const Font> one_glyph_font(const std::shared_ptr<Faces>& faces,
                                           std::string_view name);

}  // namespace bezpost::builtin
