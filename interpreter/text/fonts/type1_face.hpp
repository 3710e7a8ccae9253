// A Type 1 font file, through FreeType.
//
// Opening one takes longer than drawing a small figure, and most text needs only the index of its
// glyphs. So that index is remembered between runs, and the file is opened only for outlines.
#pragma once

#include <array>
#include <memory>
#include <string>
#include <vector>

#include "picture/font.hpp"

struct FT_LibraryRec_;
struct FT_FaceRec_;

namespace bezpost {

/// Adds the contours of a glyph or a text to `all`, put in their place.
void append_contours(std::vector<geometry::Path>& all, std::vector<geometry::Path> contours,
                     const geometry::Transform& placement);

/// Glyph 0 stands for none, and lengths are on an em of one unit. Any of these may throw Error.
class Type1Face {
 public:
  explicit Type1Face(std::string path);

  const FaceFile& file() const { return file_; }

  unsigned glyph_named(const std::string& name) const;
  unsigned glyph_in_own_encoding(int code) const { return own_encoding_.at(code); }
  unsigned glyph_of(char32_t character) const;

  /// What the glyph's name says that it shows, in UTF-8; empty if that is not known.
  std::string text_of(unsigned glyph) const;

  const std::string& name_of(unsigned glyph) const { return glyphs_.at(glyph).name; }
  double advance(unsigned glyph) const { return glyphs_.at(glyph).advance; }
  geometry::Box ink(unsigned glyph) const;
  std::vector<geometry::Path> outline(unsigned glyph) const;

  /// How far the letters lean to the right for each unit of height.
  double slant() const;

 private:
  struct Close {
    void operator()(FT_LibraryRec_* library) const;
  };

  struct Glyph {
    std::string name;
    double advance;
  };

  FT_FaceRec_* opened() const;
  std::string make_index() const;
  void read_index(std::string_view index);

  FaceFile file_;
  std::vector<Glyph> glyphs_;
  std::array<unsigned, 256> own_encoding_{};
  std::vector<std::pair<char32_t, unsigned>> glyphs_by_character_;  ///< Sorted.
  mutable std::unique_ptr<FT_LibraryRec_, Close> library_;
  mutable FT_FaceRec_* face_ = nullptr;  ///< The library's.
};

}  // namespace bezpost
