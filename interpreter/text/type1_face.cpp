#include "text/type1_face.hpp"

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_OUTLINE_H

#include "base/error.hpp"
#include "base/utf8.hpp"
#include "text/builtin/outline_builder.hpp"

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

void Type1Face::Close::operator()(FT_LibraryRec_* library) const { FT_Done_FreeType(library); }

Type1Face::Type1Face(std::string path) : file_{std::move(path)} {
  FT_Library library = nullptr;
  if (FT_Init_FreeType(&library) == 0) library_.reset(library);
  if (!library_ || FT_New_Face(library, file_.path.c_str(), 0, &face_) != 0 ||
      face_->units_per_EM == 0) {
    throw Error("cannot read the font file `" + file_.path + '`');
  }
  if (FT_Select_Charmap(face_, FT_ENCODING_UNICODE) == 0) {
    FT_UInt glyph = 0;
    for (FT_ULong code = FT_Get_First_Char(face_, &glyph); glyph != 0;
         code = FT_Get_Next_Char(face_, code, &glyph)) {
      unicode_.emplace(glyph, code);
    }
  }
  if (FT_Select_Charmap(face_, FT_ENCODING_ADOBE_CUSTOM) != 0)
    FT_Select_Charmap(face_, FT_ENCODING_ADOBE_STANDARD);
}

unsigned Type1Face::glyph_named(const std::string& name) const {
  return FT_Get_Name_Index(face_, name.c_str());
}

unsigned Type1Face::glyph_in_own_encoding(int code) const { return FT_Get_Char_Index(face_, code); }

std::string Type1Face::text_of(unsigned glyph) const {
  const auto found = unicode_.find(glyph);
  return found == unicode_.end() ? "" : to_utf8({&found->second, 1});
}

double Type1Face::advance(unsigned glyph) const {
  if (FT_Load_Glyph(face_, glyph, FT_LOAD_NO_SCALE) != 0) return 0;
  return static_cast<double>(face_->glyph->advance.x) / face_->units_per_EM;
}

std::vector<geometry::Path> Type1Face::outline(unsigned glyph) const {
  OutlineBuilder builder;
  if (FT_Load_Glyph(face_, glyph, FT_LOAD_NO_SCALE) == 0) {
    FT_Outline_Decompose(&face_->glyph->outline, &outline_callbacks, &builder);
  }
  return builder.finish(1.0 / face_->units_per_EM);
}

}  // namespace bezpost
