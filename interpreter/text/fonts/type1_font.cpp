#include "text/fonts/type1_font.hpp"

#include <algorithm>

#include "base/utf8.hpp"

namespace bezpost {

using geometry::Path;
using geometry::Transform;

namespace {

struct Accent {
  char32_t combining;
  const char* glyph;
  std::u32string_view letters;  ///< With the accent,
  std::string_view bases;       ///< and without it.
  bool is_above = true;
};

constexpr Accent type1_accents[] = {
    {0x300, "grave", U"ÀÈÌÒÙàèìòùẀẁỲỳ", "AEIOUaeiouWwYy"},
    {0x301, "acute", U"ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźẂẃ", "AEIOUYaeiouyCcLlNnRrSsZzWw"},
    {0x302, "circumflex", U"ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ", "AEIOUaeiouCcGgHhJjSsWwYy"},
    {0x303, "tilde", U"ÃÑÕãñõĨĩŨũ", "ANOanoIiUu"},
    {0x304, "macron", U"ĀāĒēĪīŌōŪū", "AaEeIiOoUu"},
    {0x306, "breve", U"ĂăĔĕĞğĬĭŎŏŬŭ", "AaEeGgIiOoUu"},
    {0x307, "dotaccent", U"ĊċĖėĠġİŻż", "CcEeGgIZz"},
    {0x308, "dieresis", U"ÄËÏÖÜäëïöüÿŸ", "AEIOUaeiouyY"},
    {0x30A, "ring", U"ÅåŮů", "AaUu"},
    {0x30B, "hungarumlaut", U"ŐőŰű", "OoUu"},
    {0x30C, "caron", U"ČčĎĚěŇňŘřŠšŤŽž", "CcDEeNnRrSsTZz"},
    {0x327, "cedilla", U"ÇçŞşŢţ", "CcSsTt", false},
    {0x328, "ogonek", U"ĄąĘęĮįŲų", "AaEeIiUu", false}};

bool is_combining(char32_t code) { return 0x300 <= code && code < 0x370; }

/// These scripts are ordered and joined only if the stand-in sees the whole string.
bool runs_right_to_left(char32_t code) {
  return (0x590 <= code && code < 0x900) || (0xFB1D <= code && code < 0xFF00);
}

/// The base letter and the accent of a letter that has one; any other letter as it is.
std::u32string decomposed(char32_t letter) {
  for (const Accent& accent : type1_accents) {
    const std::size_t at = accent.letters.find(letter);
    if (at != std::u32string_view::npos)
      return {static_cast<char32_t>(accent.bases[at]), accent.combining};
  }
  return {letter};
}

}  // namespace

Type1Font::Type1Font(std::string name, double size, std::shared_ptr<const Type1Face> face,
                     Transform distortion, FontMaker stand_in)
    : name_(std::move(name)),
      size_(size),
      face_(std::move(face)),
      distortion_(distortion),
      make_stand_in_(std::move(stand_in)) {}

const Font& Type1Font::stand_in() const {
  if (!stand_in_) stand_in_ = make_stand_in_();
  return *stand_in_;
}

std::vector<PlacedGlyph> Type1Font::compose(std::u32string_view letter) const {
  const auto placed = [&](unsigned glyph, geometry::Point at, std::string text) {
    return PlacedGlyph{&face_->file(), glyph, Transform::shift(at), std::move(text)};
  };
  if (const unsigned whole = letter.size() == 1 ? face_->glyph_of(letter[0]) : 0)
    return {placed(whole, {}, face_->text_of(whole))};

  const std::u32string parts = decomposed(letter[0]).append(letter.substr(1));
  const auto* accent =
      std::find_if(std::begin(type1_accents), std::end(type1_accents),
                   [&](const Accent& one) { return one.combining == parts.back(); });
  if (parts.size() != 2 || accent == std::end(type1_accents)) return {};
  const bool loses_dot = accent->is_above && (parts[0] == 'i' || parts[0] == 'j');
  const unsigned base = !loses_dot ? face_->glyph_of(parts[0])
                                   : face_->glyph_named(parts[0] == 'i' ? "dotlessi" : "dotlessj");
  const unsigned mark = face_->glyph_named(accent->glyph);
  if (base == 0 || mark == 0) return {};

  // As in TeX, an accent is drawn for a letter as high as `x`, and rises along the font's slant.
  const double x_height = face_->ink(face_->glyph_of('x')).high.y;
  const double rise = accent->is_above ? std::max(face_->ink(base).high.y - x_height, 0.0) : 0;
  const double to_the_middle = (face_->advance(base) - face_->advance(mark)) / 2;
  return {placed(base, {}, to_utf8(letter)),
          placed(mark, {to_the_middle + rise * face_->slant(), rise}, "")};
}

Type1Font::Layout Type1Font::lay_out(std::string_view text) const {
  Layout layout;
  std::string lacking;
  const auto borrow_what_is_lacking = [&] {
    if (lacking.empty()) return;
    layout.borrowed.push_back({std::exchange(lacking, {}), layout.width});
    layout.width += stand_in().measure(layout.borrowed.back().text).width;
  };
  const std::u32string codes = from_utf8(text);
  const bool is_all_borrowed = std::any_of(codes.begin(), codes.end(), runs_right_to_left);
  for (auto first = codes.begin(), last = first; first != codes.end(); first = last) {
    last = std::find_if_not(first + 1, codes.end(), is_combining);
    const std::u32string_view letter(first, last);
    std::vector<PlacedGlyph> glyphs =
        is_all_borrowed ? std::vector<PlacedGlyph>() : compose(letter);
    if (glyphs.empty()) {
      lacking += to_utf8(letter);
      continue;
    }
    borrow_what_is_lacking();
    const Transform to_text = distortion_.then({layout.width, 0, size_, 0, 0, size_});
    layout.width += face_->advance(glyphs.front().index) * to_text.xx;
    for (PlacedGlyph& glyph : glyphs) {
      glyph.placement = glyph.placement.then(to_text);
      layout.own.push_back(std::move(glyph));
    }
  }
  borrow_what_is_lacking();
  return layout;
}

TextExtent Type1Font::measure(std::string_view text) const {
  const Layout layout = lay_out(text);
  TextExtent whole{layout.width, 0, 0};
  const auto include = [&](double height, double depth) {
    whole = {whole.width, std::max(whole.height, height), std::max(whole.depth, depth)};
  };
  for (const PlacedGlyph& glyph : layout.own) {
    const geometry::Box ink = face_->ink(glyph.index);
    include(glyph.placement(ink.high).y, -glyph.placement(ink.low).y);
  }
  for (const BorrowedRun& run : layout.borrowed) {
    const TextExtent extent = stand_in().measure(run.text);
    include(extent.height, extent.depth);
  }
  return whole;
}

std::vector<std::string> Type1Font::missing(std::string_view text) const {
  std::vector<std::string> names;
  for (const BorrowedRun& run : lay_out(text).borrowed) {
    for (std::string& name : stand_in().missing(run.text)) names.push_back(std::move(name));
  }
  return names;
}

std::vector<PlacedGlyph> Type1Font::glyphs(std::string_view text) const {
  const Layout layout = lay_out(text);
  // In the order of reading, for those who copy the text.
  std::vector<PlacedGlyph> placed;
  auto own = layout.own.begin();
  for (const BorrowedRun& run : layout.borrowed) {
    for (; own != layout.own.end() && own->placement.tx < run.x; ++own) placed.push_back(*own);
    for (PlacedGlyph& glyph : stand_in().glyphs(run.text)) {
      glyph.placement.tx += run.x;
      placed.push_back(std::move(glyph));
    }
  }
  placed.insert(placed.end(), own, layout.own.end());
  return placed;
}

std::vector<Path> Type1Font::outlines(std::string_view text) const {
  const Layout layout = lay_out(text);
  std::vector<Path> contours;
  for (const PlacedGlyph& glyph : layout.own)
    append_contours(contours, face_->outline(glyph.index), glyph.placement);
  for (const BorrowedRun& run : layout.borrowed)
    append_contours(contours, stand_in().outlines(run.text), Transform::shift({run.x, 0}));
  return contours;
}

std::optional<std::vector<Path>> Type1Font::outline_of(const GlyphKey& which) const {
  const auto* name = std::get_if<std::string>(&which);
  const unsigned glyph =
      name != nullptr ? face_->glyph_named(*name) : face_->glyph_of(std::get<int>(which));
  if (glyph == 0) return std::nullopt;
  std::vector<Path> contours;
  append_contours(contours, face_->outline(glyph), distortion_);
  return contours;
}

}  // namespace bezpost
