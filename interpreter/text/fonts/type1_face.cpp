#include "text/fonts/type1_face.hpp"

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_ADVANCES_H
#include FT_OUTLINE_H
#include FT_TYPE1_TABLES_H

#include <algorithm>
#include <cmath>
#include <numbers>

#include "base/error.hpp"
#include "base/system/evidence.hpp"
#include "text/fonts/outline_builder.hpp"
#include "text/fonts/tex_encoding.hpp"

namespace bezpost {

namespace {

geometry::Point point_of(const FT_Vector* v) {
  return {static_cast<double>(v->x), static_cast<double>(v->y)};
}
OutlineBuilder& builder_of(void* user) { return *static_cast<OutlineBuilder*>(user); }

using Vector = const FT_Vector*;
constexpr FT_Outline_Funcs outline_callbacks{
    [](Vector to, void* user) { return builder_of(user).move_to(point_of(to)), 0; },
    [](Vector to, void* user) { return builder_of(user).line_to(point_of(to)), 0; },
    [](Vector a, Vector to, void* user) {
      return builder_of(user).quadratic_to(point_of(a), point_of(to)), 0;
    },
    [](Vector a, Vector b, Vector to, void* user) {
      return builder_of(user).curve_to(point_of(a), point_of(b), point_of(to)), 0;
    },
    0,
    0};

/// Newer fonts name a ligature by its letters, as in `f_f_i`. Empty for any other name.
std::string letters_of_ligature(std::string_view name) {
  name = name.substr(0, name.find('.'));
  std::string letters;
  for (std::size_t i = 0; i < name.size(); i += 2) {
    if (i + 1 < name.size() && name[i + 1] != '_') return "";
    letters += name[i];
  }
  return letters;
}

}  // namespace

void append_contours(std::vector<geometry::Path>& all, std::vector<geometry::Path> contours,
                     const geometry::Transform& placement) {
  for (geometry::Path& contour : contours)
    all.push_back(transformed(std::move(contour), placement));
}

void Type1Face::Close::operator()(FT_LibraryRec_* library) const { FT_Done_FreeType(library); }

Type1Face::Type1Face(std::string path) : file_{std::move(path)} {
  const std::string key = "the glyphs of " + file_.path;
  if (const auto record = recall(key)) {
    RecordReader in(*record);
    if (Evidence::read(in).holds()) {
      read_index(in.text());
      return;
    }
  }
  const Moment start = file_clock();
  const std::string index = make_index();
  read_index(index);
  if (const auto evidence = Evidence::gather({{file_.path}, {}}, start)) {
    RecordWriter out;
    evidence->write(out);
    remember(key, out.text(index).bytes());
  }
}

FT_Face Type1Face::opened() const {
  if (face_ != nullptr) return face_;
  FT_Library library = nullptr;
  FT_Face face = nullptr;
  if (FT_Init_FreeType(&library) == 0) library_.reset(library);
  if (!library_ || FT_New_Face(library, file_.path.c_str(), 0, &face) != 0 ||
      face->units_per_EM == 0) {
    throw Error("cannot read the font file `" + file_.path + '`');
  }
  return face_ = face;
}

std::string Type1Face::make_index() const {
  FT_Face face = opened();
  RecordWriter out;
  out.number(face->units_per_EM).number(face->num_glyphs);
  for (FT_UInt glyph = 0; glyph < face->num_glyphs; ++glyph) {
    std::array<char, 128> name{};
    FT_Fixed advance = 0;
    FT_Get_Glyph_Name(face, glyph, name.data(), name.size());
    FT_Get_Advance(face, glyph, FT_LOAD_NO_SCALE, &advance);
    out.text(name.data()).number(advance);
  }

  if (FT_Select_Charmap(face, FT_ENCODING_ADOBE_CUSTOM) != 0)
    FT_Select_Charmap(face, FT_ENCODING_ADOBE_STANDARD);
  for (FT_ULong code = 0; code < own_encoding_.size(); ++code)
    out.number(FT_Get_Char_Index(face, code));

  // FreeType makes this map from the names of the glyphs.
  if (FT_Select_Charmap(face, FT_ENCODING_UNICODE) == 0) {
    FT_UInt glyph = 0;
    for (FT_ULong code = FT_Get_First_Char(face, &glyph); glyph != 0;
         code = FT_Get_Next_Char(face, code, &glyph)) {
      out.number(glyph).number(code);
    }
  }
  return out.number(0).bytes();
}

void Type1Face::read_index(std::string_view index) {
  RecordReader in(index);
  const auto units_per_em = static_cast<double>(in.number());
  glyphs_.resize(in.number());
  for (Glyph& glyph : glyphs_) {
    glyph.name = in.text();
    glyph.advance = static_cast<double>(static_cast<FT_Fixed>(in.number())) / units_per_em;
  }
  for (unsigned& glyph : own_encoding_) glyph = in.number();
  while (const unsigned glyph = in.number()) glyphs_by_character_.emplace_back(in.number(), glyph);
}

unsigned Type1Face::glyph_named(const std::string& name) const {
  const auto found = std::find_if(glyphs_.begin(), glyphs_.end(),
                                  [&](const Glyph& glyph) { return glyph.name == name; });
  return found == glyphs_.end() ? 0 : found - glyphs_.begin();
}

unsigned Type1Face::glyph_of(char32_t character) const {
  const auto found = std::lower_bound(glyphs_by_character_.begin(), glyphs_by_character_.end(),
                                      std::pair(character, 0U));
  return found != glyphs_by_character_.end() && found->first == character ? found->second : 0;
}

std::string Type1Face::text_of(unsigned glyph) const {
  for (const auto& [character, its_glyph] : glyphs_by_character_) {
    if (its_glyph == glyph) return spelled_out(character);
  }
  return letters_of_ligature(glyphs_.at(glyph).name);
}

geometry::Box Type1Face::ink(unsigned glyph) const {
  FT_Face face = opened();
  FT_BBox box{};
  if (FT_Load_Glyph(face, glyph, FT_LOAD_NO_SCALE) == 0)
    FT_Outline_Get_CBox(&face->glyph->outline, &box);
  const auto ems = [&](FT_Pos units) { return static_cast<double>(units) / face->units_per_EM; };
  return {{ems(box.xMin), ems(box.yMin)}, {ems(box.xMax), ems(box.yMax)}};
}

double Type1Face::slant() const {
  PS_FontInfoRec info{};
  if (FT_Get_PS_Font_Info(opened(), &info) != 0) return 0;
  return -std::tan(static_cast<double>(info.italic_angle) * std::numbers::pi / 180);
}

std::vector<geometry::Path> Type1Face::outline(unsigned glyph) const {
  FT_Face face = opened();
  OutlineBuilder builder;
  if (FT_Load_Glyph(face, glyph, FT_LOAD_NO_SCALE) == 0)
    FT_Outline_Decompose(&face->glyph->outline, &outline_callbacks, &builder);
  return builder.finish(1.0 / face->units_per_EM);
}

}  // namespace bezpost
