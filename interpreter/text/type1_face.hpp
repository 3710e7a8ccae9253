// A Type 1 font file, through FreeType.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "picture/font.hpp"

struct FT_LibraryRec_;
struct FT_FaceRec_;

namespace bezpost {

/// Adds the contours of a glyph or a text to `all`, put in their place.
void append_contours(std::vector<geometry::Path>& all, std::vector<geometry::Path> contours,
                     const geometry::Transform& placement);

class Type1Face {
 public:
  /// Throws Error.
  explicit Type1Face(std::string path);

  const FaceFile& file() const { return file_; }

  // Glyph 0 stands for none.
  unsigned glyph_named(const std::string& name) const;
  unsigned glyph_in_own_encoding(int code) const;
  unsigned glyph_of(char32_t character) const;

  /// What the glyph's name says that it shows, in UTF-8; empty if that is not known.
  std::string text_of(unsigned glyph) const;

  // On an em of one unit.
  double advance(unsigned glyph) const;
  geometry::Box ink(unsigned glyph) const;
  std::vector<geometry::Path> outline(unsigned glyph) const;

  /// How far the letters lean to the right for each unit of height.
  double slant() const;

 private:
  struct Close {
    void operator()(FT_LibraryRec_* library) const;
  };

  struct Glyph {
    char32_t character = 0;
    std::optional<double> advance;  ///< Found when first needed, as that runs the glyph's program.
  };

  FaceFile file_;
  std::unique_ptr<FT_LibraryRec_, Close> library_;
  FT_FaceRec_* face_ = nullptr;  // The library's.
  mutable std::vector<Glyph> glyphs_;
  std::array<unsigned, 256> own_encoding_{};
};

}  // namespace bezpost
