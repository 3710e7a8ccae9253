#include "text/builtin/fonts/opentype_font.hpp"

#include <algorithm>
#include <charconv>

#include "base/utf8.hpp"
#include "text/builtin/fonts/shaping.hpp"
#include "text/builtin/fonts/tex_encodings.hpp"

namespace bezpost::builtin {

using geometry::Path;
using geometry::Transform;

namespace {

/// Calls `visit(glyph, placement)` for each glyph that exists.
template <class Visit>
void place(const std::vector<Glyph>& glyphs, double size, Visit visit) {
  double x = 0;
  for (const Glyph& glyph : glyphs) {
    if (glyph.id == 0) continue;
    visit(glyph, Transform{(x + glyph.offset.x) * size, glyph.offset.y * size,
                           glyph.stretch.x * size, 0, 0, glyph.stretch.y * size});
    x += glyph.advance;
  }
}

std::vector<Path> contours_of(const std::vector<Glyph>& glyphs, double size) {
  std::vector<Path> contours;
  place(glyphs, size, [&](const Glyph& glyph, const Transform& placement) {
    for (Path& contour : glyph.face->outline(glyph.id))
      contours.push_back(transformed(std::move(contour), placement));
  });
  return contours;
}

}  // namespace

TextExtent OpenTypeFont::measure(std::string_view text) const {
  TextExtent whole;
  for (const Glyph& glyph : shaper_(text)) {
    if (glyph.id == 0) continue;
    whole = {whole.width + glyph.advance * size_, std::max(whole.height, glyph.height * size_),
             std::max(whole.depth, glyph.depth * size_)};
  }
  return whole;
}

std::vector<std::string> OpenTypeFont::missing(std::string_view text) const {
  std::vector<std::string> names;
  for (const Glyph& glyph : shaper_(text)) {
    if (glyph.id != 0 || glyph.text.empty()) continue;
    const char32_t code = from_utf8(glyph.text).front();
    const bool is_code = code < ' ' || (code < 128 && glyph.face->is_for_math());
    names.push_back(is_code ? "character " + std::to_string(code)
                            : "character `" + glyph.text + '`');
  }
  if (!lack_.empty()) names.push_back(lack_);
  return names;
}

std::vector<PlacedGlyph> OpenTypeFont::glyphs(std::string_view text) const {
  std::vector<PlacedGlyph> placed;
  place(shaper_(text), size_, [&](const Glyph& glyph, const Transform& placement) {
    placed.push_back({&glyph.face->file(), glyph.id, placement, glyph.text});
  });
  return placed;
}

std::vector<Path> OpenTypeFont::outlines(std::string_view text) const {
  return contours_of(shaper_(text), size_);
}

std::vector<Glyph> OpenTypeFont::glyphs_named(const std::string& name) const {
  if (from_utf8(name).size() == 1) return shaper_(name);
  const Face& face = *shaper_(" ").at(0).face;
  const std::uint32_t id = face.id_named(name);
  // In Latin Modern Math, `alpha` names the upright letter, and `cmmi10` has the italic one.
  for (int code = 0; id != 0 && face.is_for_math() && code < 128; ++code) {
    std::vector<Glyph> there = shaper_(std::string(1, static_cast<char>(code)));
    const std::u32string codes = there.empty() ? U"" : from_utf8(there[0].text);
    if (codes.size() == 1 && there[0].id != 0 && face.id_for(codes[0]) == id) return there;
  }
  return {face.glyph(id)};
}

std::optional<std::vector<Path>> OpenTypeFont::outline_of(const GlyphKey& which) const {
  constexpr int last_code_point = 0x10FFFF;
  std::vector<Glyph> found;
  if (const auto* name = std::get_if<std::string>(&which)) {
    found = glyphs_named(*name);
  } else if (const int code = std::get<int>(which); 0 <= code && code <= last_code_point) {
    found = shaper_(code < 256 ? std::string(1, static_cast<char>(code))
                               : to_utf8(std::u32string(1, static_cast<char32_t>(code))));
  } else {
    return std::nullopt;
  }
  if (!found.empty() && found[0].id == 0) return std::nullopt;
  return contours_of(found, 1);
}

std::shared_ptr<const Font> stand_in_font(const std::shared_ptr<Faces>& faces,
                                          std::string_view name, double size) {
  const auto style = style_of_tex_font(name);
  if (!style) return nullptr;
  const auto shaper = [&all = *faces, style = *style](std::string_view text) {
    return stand_in_glyphs(all, style, text);
  };
  return std::make_shared<OpenTypeFont>(std::string(name), size > 0 ? size : style->size, shaper,
                                        faces, faces->lack_of(*style));
}

std::shared_ptr<const Font> installed_font(const std::shared_ptr<Faces>& faces,
                                           std::string_view name) {
  const Face* face = faces->installed(std::string(name));
  if (face == nullptr) return nullptr;
  const auto shaper = [&all = *faces, face](std::string_view text) {
    return shape_line(all, *face, {}, from_utf8(text), {});
  };
  return std::make_shared<OpenTypeFont>(std::string(name), 10 * pt, shaper, faces);
}

std::shared_ptr<const Font> one_glyph_font(const std::shared_ptr<Faces>& faces,
                                           const Glyph& glyph) {
  const auto shaper = [plain = glyph.face->glyph(glyph.id, glyph.text)](std::string_view text) {
    const auto starts_character = [](char byte) { return (byte & 0xC0) != 0x80; };
    return std::vector<Glyph>(std::count_if(text.begin(), text.end(), starts_character), plain);
  };
  return std::make_shared<OpenTypeFont>(glyph.face->stem() + '#' + std::to_string(glyph.id),
                                        10 * pt, shaper, faces);
}

std::shared_ptr<const Font> one_glyph_font(const std::shared_ptr<Faces>& faces,
                                           std::string_view name) {
  const std::size_t sign = name.rfind('#');
  const Face* face = sign != std::string_view::npos ? faces->opened(name.substr(0, sign)) : nullptr;
  std::uint32_t id = 0;
  if (face == nullptr || std::from_chars(name.begin() + sign + 1, name.end(), id).ptr != name.end())
    return nullptr;
  return one_glyph_font(faces, face->glyph(id));
}

}  // namespace bezpost::builtin
