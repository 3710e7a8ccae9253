#include "output/cairo_faces.hpp"

#include <cairo-ft.h>

#include <algorithm>

#include "base/system/files.hpp"
#include "output/type1_program.hpp"

namespace bezpost {

namespace {

/// A pattern that names a file needs none of fontconfig's configuration.
cairo_font_face_t* face_from_file(const FaceFile& file) {
  const CairoPointer<FcPattern, FcPatternDestroy> pattern(FcPatternCreate());
  FcPatternAddString(pattern.get(), FC_FILE, reinterpret_cast<const FcChar8*>(file.path.c_str()));
  FcPatternAddInteger(pattern.get(), FC_INDEX, file.index);
  return cairo_ft_font_face_create_for_pattern(pattern.get());
}

/// Cairo keeps a face for as long as it likes, and this lives as long.
struct FontInMemory {
  ~FontInMemory() { FT_Done_FreeType(library); }

  std::string bytes;
  FT_Library library = nullptr;
};

/// Null if FreeType does not find just so many glyphs in it.
cairo_font_face_t* face_from_bytes(std::string bytes, std::size_t glyph_count) {
  static const cairo_user_data_key_t key{};
  auto font = std::make_unique<FontInMemory>();
  font->bytes = std::move(bytes);
  FT_Face opened = nullptr;
  if (FT_Init_FreeType(&font->library) != 0 ||
      FT_New_Memory_Face(font->library, reinterpret_cast<const FT_Byte*>(font->bytes.data()),
                         std::ssize(font->bytes), 0, &opened) != 0 ||
      static_cast<std::size_t>(opened->num_glyphs) != glyph_count) {
    return nullptr;
  }
  CairoPointer<cairo_font_face_t, cairo_font_face_destroy> face(
      cairo_ft_font_face_create_for_ft_face(opened, 0));
  require_success(cairo_font_face_set_user_data(face.get(), &key, font.release(), [](void* owned) {
    delete static_cast<FontInMemory*>(owned);
  }));
  return face.release();
}

}  // namespace

std::uint32_t CairoFaces::Face::index_of(std::uint32_t glyph) const {
  return kept.empty() ? glyph : std::ranges::lower_bound(kept, glyph) - kept.begin();
}

void CairoFaces::expect_only(const GlyphsByGraphic& texts) {
  for (const auto& [graphic, glyphs] : texts) {
    for (const PlacedGlyph& glyph : glyphs) {
      if (glyph.face->path.ends_with(".pfb")) expected_[glyph.face->path].insert({0, glyph.index});
    }
  }
}

const CairoFaces::Face& CairoFaces::face_of(const FaceFile& file) {
  Face& face = faces_[{file.path, file.index}];
  if (face.face) return face;
  if (const auto glyphs = expected_.find(file.path); glyphs != expected_.end()) {
    const auto [program, is_new] = programs_.try_emplace(file.path);
    if (is_new) program->second = Type1Program::read(read_file(file.path).value_or(""));
    if (auto bytes = program->second ? program->second->with_only(glyphs->second) : std::nullopt) {
      face.face.reset(face_from_bytes(std::move(*bytes), glyphs->second.size()));
      if (face.face) face.kept.assign(glyphs->second.begin(), glyphs->second.end());
    }
  }
  if (!face.face) face.face.reset(face_from_file(file));
  return face;
}

}  // namespace bezpost
