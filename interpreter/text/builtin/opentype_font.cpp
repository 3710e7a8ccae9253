#include "text/builtin/opentype_font.hpp"

#include <algorithm>

#include "base/utf8.hpp"

namespace bezpost {

using geometry::Path;
using geometry::Transform;

/// Calls `visit(glyph, placement)` for each glyph that exists, and returns the whole width.
template <class Visit>
double OpenTypeFont::place(std::string_view text, Visit visit) const {
  double x = 0;
  for (const Glyph& glyph : shaper_(text)) {
    if (glyph.id == 0) continue;
    visit(glyph,
          Transform{(x + glyph.offset.x) * size_, glyph.offset.y * size_, size_, 0, 0, size_});
    x += glyph.advance;
  }
  return x * size_;
}

TextExtent OpenTypeFont::measure(std::string_view text) const {
  TextExtent whole;
  whole.width = place(text, [&](const Glyph& glyph, const Transform& placement) {
    const TextExtent one = glyph.face->extent(glyph.id);
    whole.height = std::max(whole.height, one.height * size_ + placement.ty);
    whole.depth = std::max(whole.depth, one.depth * size_ - placement.ty);
  });
  return whole;
}

std::vector<std::string> OpenTypeFont::missing(std::string_view text) const {
  std::vector<std::string> names;
  for (const Glyph& glyph : shaper_(text)) {
    if (glyph.id != 0 || glyph.text.empty()) continue;
    const char32_t code = from_utf8(glyph.text).front();
    names.push_back(code < ' ' ? "character " + std::to_string(code)
                               : "character `" + glyph.text + '`');
  }
  return names;
}

std::vector<PlacedGlyph> OpenTypeFont::glyphs(std::string_view text) const {
  std::vector<PlacedGlyph> placed;
  place(text, [&](const Glyph& glyph, const Transform& placement) {
    placed.push_back({&glyph.face->file(), glyph.id, placement, glyph.text});
  });
  return placed;
}

std::vector<Path> OpenTypeFont::outlines(std::string_view text) const {
  std::vector<Path> contours;
  place(text, [&](const Glyph& glyph, const Transform& placement) {
    for (Path& contour : glyph.face->outline(glyph.id))
      contours.push_back(transformed(std::move(contour), placement));
  });
  return contours;
}

std::optional<std::vector<Path>> OpenTypeFont::outline_of(const GlyphKey& which) const {
  constexpr char32_t last_code_point = 0x10FFFF;
  const auto* name = std::get_if<std::string>(&which);
  const auto code = static_cast<char32_t>(name != nullptr ? ' ' : std::get<int>(which));
  const std::vector<Glyph> shaped = shaper_(to_utf8({&code, code <= last_code_point ? 1U : 0U}));
  if (shaped.empty()) return std::nullopt;
  const Face& face = *shaped.front().face;
  const std::uint32_t id = name != nullptr ? face.glyph_named(*name) : shaped.front().id;
  return id != 0 ? std::optional(face.outline(id)) : std::nullopt;
}

}  // namespace bezpost
