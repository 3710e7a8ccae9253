// A Type 1 font file, through FreeType.
#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "picture/font.hpp"

struct FT_LibraryRec_;
struct FT_FaceRec_;

namespace bezpost {

class Type1Face {
 public:
  /// Throws Error.
  explicit Type1Face(std::string path);

  const FaceFile& file() const { return file_; }

  // Glyph 0 stands for none.
  unsigned glyph_named(const std::string& name) const;
  unsigned glyph_in_own_encoding(int code) const;

  /// What the glyph's name says that it shows, in UTF-8; empty if that is not known.
  std::string text_of(unsigned glyph) const;

  // On an em of one unit.
  double advance(unsigned glyph) const;
  std::vector<geometry::Path> outline(unsigned glyph) const;

 private:
  struct Close {
    void operator()(FT_LibraryRec_* library) const;
  };

  FaceFile file_;
  std::unique_ptr<FT_LibraryRec_, Close> library_;
  FT_FaceRec_* face_ = nullptr;  // The library's.
  std::map<unsigned, char32_t> unicode_;
};

}  // namespace bezpost
