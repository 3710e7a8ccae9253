#include "text/fonts/tex_font.hpp"

#include <algorithm>

#include "base/utf8.hpp"
#include "text/fonts/tex_encoding.hpp"

namespace bezpost {

using geometry::Path;
using geometry::Transform;

namespace {

constexpr std::string_view signs_often_lacking = "<>_|\\{}\"^~";

bool has_other_sign(const FontMetrics& metrics, char sign) {
  return metrics.coding_scheme.starts_with("TEX TEXT") &&
         signs_often_lacking.find(sign) != std::string_view::npos &&
         character_at(metrics.coding_scheme, sign) != static_cast<char32_t>(sign) &&
         !metrics.coding_scheme.ends_with("TS1");
}

}  // namespace

std::vector<std::string> missing_from(const FontMetrics& metrics, std::string_view text) {
  std::vector<std::string> names;
  for (const char byte : text) {
    const auto code = static_cast<unsigned char>(byte);
    if (!metrics.characters[code]) names.push_back("character " + std::to_string(code));
  }
  const auto is_lacking = [&](char sign) { return has_other_sign(metrics, sign); };
  if (std::none_of(text.begin(), text.end(), is_lacking)) return names;
  // The words are the same for every sign, so that they are said only once.
  std::string signs;
  for (const char sign : signs_often_lacking) {
    if (is_lacking(sign)) signs.append(signs.empty() ? "" : " ").push_back(sign);
  }
  names.push_back(
      '`' + signs +
      "`, and shows other signs for them; use `btex ... etex`, or a font that has them, "
      "as after `defaultfont := \"texnansi-lmr10\";`");
  return names;
}

TexFont::TexFont(std::string name, FontMetrics metrics, PostScriptFont postscript, StandIn stand_in,
                 std::shared_ptr<GlyphNames> glyph_names)
    : name_(std::move(name)),
      metrics_(std::move(metrics)),
      postscript_(std::move(postscript)),
      latin_modern_(std::move(stand_in)),
      glyph_names_(std::move(glyph_names)) {}

const Font& TexFont::stand_in() const {
  if (!stand_in_) stand_in_ = latin_modern_.make();
  return *stand_in_;
}

const Font& TexFont::for_unicode() const {
  if (latin_modern_.is_same_design || face() == nullptr) return stand_in();
  if (!for_unicode_)
    for_unicode_ =
        std::make_shared<Type1Font>(name_, design_size(), face_, distortion(), latin_modern_.make);
  return *for_unicode_;
}

std::string TexFont::borrowed_text(unsigned char code) const {
  return spelled_out(character_at(metrics_.coding_scheme, code));
}

double TexFont::borrowed_shift(unsigned char code) const {
  const double width = metrics_.characters[code]->width * design_size();
  return (width - stand_in().measure(borrowed_text(code)).width) / 2;
}

const Type1Face* TexFont::face() const {
  if (!face_ && !postscript_.file.empty()) face_ = std::make_shared<Type1Face>(postscript_.file);
  return face_.get();
}

unsigned TexFont::glyph_at(int code) const {
  if (face() == nullptr || code < 0 || code > 255) return 0;
  const auto& names = postscript_.encoding;
  return names.empty() ? face_->glyph_in_own_encoding(code) : face_->glyph_named(names[code]);
}

std::string TexFont::text_of(unsigned char code, unsigned glyph) const {
  // The names of these Greek letters and their variants are not always those of Unicode.
  constexpr unsigned char greek_letters = 40;
  if (metrics_.coding_scheme == "TEX MATH ITALIC" && code < greek_letters)
    return spelled_out(math_italic_codes[code]);
  const std::string text = face_->text_of(glyph);
  return text.empty() ? glyph_names_->text_of(face_->name_of(glyph)) : text;
}

/// PostScript's `show` advances by the font program's widths, which are the TFM's to 1/1000 em.
/// A wider gap means that the outlines are another font's, and then the TFM decides.
double TexFont::rounding_of(unsigned char code, unsigned glyph) const {
  const double gap = face_->advance(glyph) * postscript_.extend - metrics_.characters[code]->width;
  return std::abs(gap) < 1e-3 ? gap : 0;
}

TextExtent TexFont::measure(std::string_view text) const {
  return is_beyond_ascii(text) ? for_unicode().measure(text) : metrics_.measure(text);
}

bool TexFont::lacks_sign(char sign) const { return has_other_sign(metrics_, sign); }

std::vector<std::string> TexFont::missing_outlines(std::string_view text) const {
  if (!postscript_.file.empty()) return {};
  std::vector<std::string> names{"Type 1 outlines, so Latin Modern stands in for it"};
  metrics_.place(text, [&](unsigned char code, double /*x*/) {
    const std::string borrowed = borrowed_text(code);
    if (code != ' ' && (borrowed.empty() || !stand_in().missing(borrowed).empty()))
      names.push_back("stand-in for its character " + std::to_string(code));
  });
  return names;
}

std::vector<std::string> TexFont::missing(std::string_view text) const {
  if (is_beyond_ascii(text)) return for_unicode().missing(text);
  std::vector<std::string> names = missing_from(metrics_, text);
  for (std::string& name : missing_outlines(text)) names.push_back(std::move(name));
  return names;
}

std::vector<PlacedGlyph> TexFont::glyphs(std::string_view text) const {
  if (is_beyond_ascii(text)) return for_unicode().glyphs(text);
  std::vector<PlacedGlyph> placed;
  const double size = design_size();
  double drift = 0;
  metrics_.place(text, [&](unsigned char code, double x) {
    if (const unsigned glyph = glyph_at(code)) {
      placed.push_back({&face_->file(), glyph, distortion().then({x + drift, 0, size, 0, 0, size}),
                        text_of(code, glyph)});
      drift += rounding_of(code, glyph) * size;
    } else if (face() == nullptr) {
      for (PlacedGlyph& similar : stand_in().glyphs(borrowed_text(code))) {
        similar.placement.tx += x + borrowed_shift(code);
        placed.push_back(std::move(similar));
      }
    }
  });
  return placed;
}

std::vector<Path> TexFont::outlines(std::string_view text) const {
  if (is_beyond_ascii(text)) return for_unicode().outlines(text);
  std::vector<Path> contours;
  if (face() == nullptr) {
    metrics_.place(text, [&](unsigned char code, double x) {
      append_contours(contours, stand_in().outlines(borrowed_text(code)),
                      Transform::shift({x + borrowed_shift(code), 0}));
    });
  } else {
    for (const PlacedGlyph& glyph : glyphs(text))
      append_contours(contours, face_->outline(glyph.index), glyph.placement);
  }
  return contours;
}

std::optional<PostScriptFont> TexFont::postscript(std::string_view text) const {
  if (is_beyond_ascii(text)) return std::nullopt;
  return postscript_;
}

std::optional<std::vector<Path>> TexFont::outline_of(const GlyphKey& which) const {
  const auto* name = std::get_if<std::string>(&which);
  std::vector<Path> contours;
  if (face() == nullptr) {
    if (name != nullptr) return stand_in().outline_of(which);
    const int code = std::get<int>(which);
    if (code < 0 || code > 255 || borrowed_text(code).empty()) return std::nullopt;
    append_contours(contours, stand_in().outlines(borrowed_text(code)),
                    Transform::scale(1 / design_size(), 1 / design_size()));
    return contours;
  }
  const unsigned glyph =
      name != nullptr ? face_->glyph_named(*name) : glyph_at(std::get<int>(which));
  if (glyph == 0) return std::nullopt;
  append_contours(contours, face_->outline(glyph), distortion());
  return contours;
}

}  // namespace bezpost
