#include "text/fonts/virtual_tex_font.hpp"

#include <algorithm>
#include <cmath>

#include "base/utf8.hpp"
#include "text/fonts/tex_encoding.hpp"

namespace bezpost {

using geometry::Path;
using geometry::Transform;

namespace {

bool is_rule(const VirtualTexFont::Piece& piece) { return !piece.font; }

}  // namespace

VirtualTexFont::VirtualTexFont(std::string name, FontMetrics metrics, Characters characters,
                               std::shared_ptr<const Font> base)
    : name_(std::move(name)),
      metrics_(std::move(metrics)),
      characters_(std::move(characters)),
      base_(std::move(base)) {}

std::optional<std::string> VirtualTexFont::codes_of(std::string_view text) const {
  if (!is_beyond_ascii(text)) return std::string(text);
  const auto shows = [&](int code, char32_t character) {
    const std::vector<Piece>& pieces = characters_[code];
    if (character == ' ')
      return code == ' ' && metrics_.characters[code] &&
             std::all_of(pieces.begin(), pieces.end(), is_rule);
    return character_at(metrics_.coding_scheme, code) == character && !pieces.empty() &&
           std::none_of(pieces.begin(), pieces.end(), is_rule);
  };
  std::string codes;
  for (const char32_t character : from_utf8(text)) {
    int code = 0;
    while (code < 256 && !shows(code, character)) ++code;
    if (code == 256) return std::nullopt;
    codes += static_cast<char>(code);
  }
  return codes;
}

std::vector<VirtualTexFont::Piece> VirtualTexFont::pieces_of(std::string_view text) const {
  const auto codes = codes_of(text);
  if (!codes)
    return {{base_, std::string(text), Transform::scale(scale_of_base(), scale_of_base())}};
  std::vector<Piece> pieces;
  metrics_.place(*codes, [&](unsigned char code, double x) {
    for (const Piece& piece : characters_[code]) pieces.emplace_back(piece).placement.tx += x;
  });
  return pieces;
}

TextExtent VirtualTexFont::measure(std::string_view text) const {
  if (const auto codes = codes_of(text)) return metrics_.measure(*codes);
  const auto [width, height, depth] = base_->measure(text);
  return {width * scale_of_base(), height * scale_of_base(), depth * scale_of_base()};
}

std::vector<std::string> VirtualTexFont::missing(std::string_view text) const {
  if (is_beyond_ascii(text))
    return codes_of(text) ? std::vector<std::string>() : base_->missing(text);
  std::vector<std::string> names = missing_from(metrics_, text);
  metrics_.place(text, [&](unsigned char code, double /*x*/) {
    // A virtual font has a rule where its real fonts lack a character.
    const std::vector<Piece>& pieces = characters_[code];
    if (code != ' ' && std::any_of(pieces.begin(), pieces.end(), is_rule))
      names.push_back("glyph for its character " + std::to_string(code));
  });
  return names;
}

std::vector<PlacedGlyph> VirtualTexFont::glyphs(std::string_view text) const {
  std::vector<PlacedGlyph> placed;
  for (const Piece& piece : pieces_of(text)) {
    if (!piece.font) continue;
    for (PlacedGlyph& glyph : piece.font->glyphs(piece.characters)) {
      glyph.placement = glyph.placement.then(piece.placement);
      placed.push_back(std::move(glyph));
    }
  }
  return placed;
}

std::vector<Path> VirtualTexFont::outlines(std::string_view text) const {
  std::vector<Path> contours;
  for (const Piece& piece : pieces_of(text)) {
    if (piece.font)
      append_contours(contours, piece.font->outlines(piece.characters), piece.placement);
  }
  return contours;
}

// PostScript can show the string in the base font only if no character of it is moved or replaced.
std::optional<PostScriptFont> VirtualTexFont::postscript(std::string_view text) const {
  const auto is_the_bases_own = [&](char code) {
    const std::vector<Piece>& pieces = characters_[static_cast<unsigned char>(code)];
    if (pieces.size() != 1) return false;
    const auto& [font, characters, placement] = pieces.front();
    return font == base_ && characters == std::string(1, code) && placement.tx == 0 &&
           placement.ty == 0 && std::abs(placement.xx - scale_of_base()) < 1e-6;
  };
  return std::all_of(text.begin(), text.end(), is_the_bases_own) ? base_->postscript(text)
                                                                 : std::nullopt;
}

std::optional<std::vector<Path>> VirtualTexFont::outline_of(const GlyphKey& which) const {
  const int* code = std::get_if<int>(&which);
  if (code == nullptr) return base_->outline_of(which);
  if (*code < 0 || *code > 255 || characters_[*code].empty()) return std::nullopt;
  std::vector<Path> contours;
  append_contours(contours, outlines(std::string(1, static_cast<char>(*code))),
                  Transform::scale(1 / design_size(), 1 / design_size()));
  return contours;
}

}  // namespace bezpost
