#include "text/type1_face.hpp"

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_OUTLINE_H
#include FT_TYPE1_TABLES_H

#include <cmath>
#include <numbers>

#include "base/error.hpp"
#include "text/builtin/outline_builder.hpp"
#include "text/tex_encoding.hpp"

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

}  // namespace

void append_contours(std::vector<geometry::Path>& all, std::vector<geometry::Path> contours,
                     const geometry::Transform& placement) {
  for (geometry::Path& contour : contours)
    all.push_back(transformed(std::move(contour), placement));
}

void Type1Face::Close::operator()(FT_LibraryRec_* library) const { FT_Done_FreeType(library); }

Type1Face::Type1Face(std::string path) : file_{std::move(path)} {
  FT_Library library = nullptr;
  if (FT_Init_FreeType(&library) == 0) library_.reset(library);
  if (!library_ || FT_New_Face(library, file_.path.c_str(), 0, &face_) != 0 ||
      face_->units_per_EM == 0) {
    throw Error("cannot read the font file `" + file_.path + '`');
  }
  glyphs_.resize(face_->num_glyphs);
  if (FT_Select_Charmap(face_, FT_ENCODING_ADOBE_CUSTOM) != 0)
    FT_Select_Charmap(face_, FT_ENCODING_ADOBE_STANDARD);
  for (std::size_t code = 0; code < own_encoding_.size(); ++code)
    own_encoding_[code] = FT_Get_Char_Index(face_, code);

  // FreeType makes this map from the names of the glyphs. It stays selected, for `glyph_of`.
  if (FT_Select_Charmap(face_, FT_ENCODING_UNICODE) != 0) return;
  FT_UInt glyph = 0;
  for (FT_ULong code = FT_Get_First_Char(face_, &glyph); glyph != 0;
       code = FT_Get_Next_Char(face_, code, &glyph)) {
    if (glyphs_.at(glyph).character == 0) glyphs_[glyph].character = code;
  }
}

unsigned Type1Face::glyph_named(const std::string& name) const {
  return FT_Get_Name_Index(face_, name.c_str());
}

unsigned Type1Face::glyph_in_own_encoding(int code) const { return own_encoding_.at(code); }

unsigned Type1Face::glyph_of(char32_t character) const {
  return FT_Get_Char_Index(face_, character);
}

std::string Type1Face::text_of(unsigned glyph) const {
  const char32_t character = glyphs_.at(glyph).character;
  std::array<char, 32> name{};
  if (character != 0 || FT_Get_Glyph_Name(face_, glyph, name.data(), name.size()) != 0)
    return spelled_out(character);
  // Newer fonts name a ligature by its letters, as in `f_f_i`.
  std::string letters;
  for (std::size_t i = 0; i + 1 < name.size() && name[i] != 0; i += 2) {
    letters += name[i];
    if (name[i + 1] != '_') return name[i + 1] == 0 || name[i + 1] == '.' ? letters : "";
  }
  return "";
}

double Type1Face::advance(unsigned glyph) const {
  std::optional<double>& known = glyphs_.at(glyph).advance;
  if (!known) {
    const bool is_loaded = FT_Load_Glyph(face_, glyph, FT_LOAD_NO_SCALE) == 0;
    known = is_loaded ? static_cast<double>(face_->glyph->advance.x) / face_->units_per_EM : 0;
  }
  return *known;
}

geometry::Box Type1Face::ink(unsigned glyph) const {
  FT_BBox box{};
  if (FT_Load_Glyph(face_, glyph, FT_LOAD_NO_SCALE) == 0)
    FT_Outline_Get_CBox(&face_->glyph->outline, &box);
  const auto ems = [&](FT_Pos units) { return static_cast<double>(units) / face_->units_per_EM; };
  return {{ems(box.xMin), ems(box.yMin)}, {ems(box.xMax), ems(box.yMax)}};
}

double Type1Face::slant() const {
  PS_FontInfoRec info{};
  if (FT_Get_PS_Font_Info(face_, &info) != 0) return 0;
  return -std::tan(static_cast<double>(info.italic_angle) * std::numbers::pi / 180);
}

std::vector<geometry::Path> Type1Face::outline(unsigned glyph) const {
  OutlineBuilder builder;
  if (FT_Load_Glyph(face_, glyph, FT_LOAD_NO_SCALE) == 0) {
    FT_Outline_Decompose(&face_->glyph->outline, &outline_callbacks, &builder);
  }
  return builder.finish(1.0 / face_->units_per_EM);
}

}  // namespace bezpost
