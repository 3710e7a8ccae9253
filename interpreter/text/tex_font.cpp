#include "text/tex_font.hpp"

#include <algorithm>

#include "base/utf8.hpp"

namespace bezpost {

using geometry::Path;
using geometry::Transform;

namespace {

/// Where TeX's text encodings agree with Latin-1, as far as they do; elsewhere nothing.
std::string as_latin_1(char32_t code) {
  return (' ' < code && code < 0x7F) || code >= 0xC0 ? to_utf8({&code, 1}) : "";
}

}  // namespace

TexFont::TexFont(std::string name, const FontMetrics& metrics, PostScriptFont postscript,
                 std::function<std::shared_ptr<const Font>()> for_unicode)
    : name_(std::move(name)),
      metrics_(metrics),
      postscript_(std::move(postscript)),
      for_unicode_(std::move(for_unicode)) {}

const Font& TexFont::stand_in() const {
  if (!unicode_font_) unicode_font_ = for_unicode_();
  return *unicode_font_;
}

const Font* TexFont::substitute_for(std::string_view text) const {
  return is_beyond_ascii(text) ? &stand_in() : nullptr;
}

/// Calls `visit(code, x)` for each character that the font has.
template <class Visit>
void TexFont::place(std::string_view text, Visit visit) const {
  double x = 0;
  for (const char byte : text) {
    const auto code = static_cast<unsigned char>(byte);
    if (!metrics_.characters[code]) continue;
    visit(code, x);
    x += metrics_.characters[code]->width * design_size();
  }
}

const Type1Face* TexFont::face() const {
  if (!face_ && !postscript_.file.empty()) face_ = std::make_unique<Type1Face>(postscript_.file);
  return face_.get();
}

unsigned TexFont::glyph_at(int code) const {
  if (face() == nullptr || code < 0 || code > 255) return 0;
  const auto& names = postscript_.encoding;
  return names.empty() ? face_->glyph_in_own_encoding(code) : face_->glyph_named(names[code]);
}

/// PostScript's `show` advances by the font program's widths, which are the TFM's to 1/1000 em.
/// A wider gap means that the outlines are another font's, and then the TFM decides.
double TexFont::rounding_of(unsigned char code, unsigned glyph) const {
  const double gap = face_->advance(glyph) * postscript_.extend - metrics_.characters[code]->width;
  return std::abs(gap) < 1e-3 ? gap : 0;
}

// As in mpost, a string that stays above the baseline has a negative depth.
TextExtent TexFont::measure(std::string_view text) const {
  if (const Font* other = substitute_for(text)) return other->measure(text);
  constexpr double lowest = std::numeric_limits<double>::lowest();
  TextExtent whole{0, lowest, lowest};
  for (const char code : text) {
    if (const auto& one = metrics_.characters[static_cast<unsigned char>(code)]) {
      whole = {whole.width + one->width, std::max(whole.height, one->height),
               std::max(whole.depth, one->depth)};
    }
  }
  if (whole.height < -whole.depth) whole.height = whole.depth = 0;
  const double size = design_size();
  return {whole.width * size, whole.height * size, whole.depth * size};
}

std::vector<std::string> TexFont::missing(std::string_view text) const {
  if (const Font* other = substitute_for(text)) return other->missing(text);
  std::vector<std::string> names;
  for (const char byte : text) {
    const auto code = static_cast<unsigned char>(byte);
    if (!metrics_.characters[code]) names.push_back("character " + std::to_string(code));
  }
  if (postscript_.file.empty())
    names.emplace_back("Type 1 outlines, so Latin Modern stands in for it");
  return names;
}

std::vector<PlacedGlyph> TexFont::glyphs(std::string_view text) const {
  if (const Font* other = substitute_for(text)) return other->glyphs(text);
  std::vector<PlacedGlyph> placed;
  const double size = design_size();
  double drift = 0;
  place(text, [&](unsigned char code, double x) {
    if (const unsigned glyph = glyph_at(code)) {
      placed.push_back({&face_->file(), glyph, distortion().then({x + drift, 0, size, 0, 0, size}),
                        face_->text_of(glyph)});
      drift += rounding_of(code, glyph) * size;
    } else if (face() == nullptr) {
      for (PlacedGlyph& similar : stand_in().glyphs(as_latin_1(code))) {
        similar.placement.tx += x;
        placed.push_back(std::move(similar));
      }
    }
  });
  return placed;
}

std::vector<Path> TexFont::outlines(std::string_view text) const {
  if (const Font* other = substitute_for(text)) return other->outlines(text);
  std::vector<Path> contours;
  const auto add = [&](std::vector<Path> glyph, const Transform& placement) {
    for (Path& contour : glyph) contours.push_back(transformed(std::move(contour), placement));
  };
  if (face() == nullptr) {
    place(text, [&](unsigned char code, double x) {
      add(stand_in().outlines(as_latin_1(code)), Transform::shift({x, 0}));
    });
  } else {
    for (const PlacedGlyph& glyph : glyphs(text)) add(face_->outline(glyph.index), glyph.placement);
  }
  return contours;
}

std::optional<PostScriptFont> TexFont::postscript(std::string_view text) const {
  if (is_beyond_ascii(text)) return std::nullopt;
  return postscript_;
}

std::optional<std::vector<Path>> TexFont::outline_of(const GlyphKey& which) const {
  if (face() == nullptr) return std::nullopt;
  const auto* name = std::get_if<std::string>(&which);
  const unsigned glyph =
      name != nullptr ? face_->glyph_named(*name) : glyph_at(std::get<int>(which));
  if (glyph == 0) return std::nullopt;
  std::vector<Path> contours = face_->outline(glyph);
  for (Path& contour : contours) contour = transformed(std::move(contour), distortion());
  return contours;
}

}  // namespace bezpost
