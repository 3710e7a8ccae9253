// OpenType faces as the fonts of a picture.
#pragma once

#include <functional>
#include <memory>

#include "text/builtin/faces.hpp"

namespace bezpost {

class OpenTypeFont final : public Font {
 public:
  /// A string's glyphs: shaped on demand for `infont`, or fixed for a piece of a label.
  using Shaper = std::function<std::vector<Glyph>(std::string_view)>;

  /// `faces` keeps the glyphs' faces open.
  OpenTypeFont(std::string name, double size, Shaper shaper, std::shared_ptr<const Faces> faces)
      : name_(std::move(name)), size_(size), shaper_(std::move(shaper)), faces_(std::move(faces)) {}

  const std::string& name() const override { return name_; }
  double design_size() const override { return size_; }
  TextExtent measure(std::string_view text) const override;
  std::vector<std::string> missing(std::string_view text) const override;
  std::vector<PlacedGlyph> glyphs(std::string_view text) const override;
  std::vector<geometry::Path> outlines(std::string_view text) const override;
  std::optional<PostScriptFont> postscript(std::string_view /*text*/) const override { return {}; }
  std::optional<std::vector<geometry::Path>> outline_of(const GlyphKey& which) const override;

 private:
  template <class Visit>
  double place(std::string_view text, Visit visit) const;

  std::string name_;
  double size_;
  Shaper shaper_;
  std::shared_ptr<const Faces> faces_;
};

}  // namespace bezpost
