// A font as pictures and writers see it. The implementations are in text/.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "bezpost/geometry/path.hpp"

namespace bezpost {

constexpr double bp_per_tex_point = 72 / 72.27;

/// In PostScript points, with the start of the baseline at the origin.
struct TextExtent {
  double width = 0, height = 0, depth = 0;
};

/// A font file that FreeType can open.
struct FaceFile {
  std::string path;
  int index = 0;
};

struct PlacedGlyph {
  const FaceFile* face;           ///< Lives as long as the font.
  std::uint32_t index;            ///< FreeType's glyph index.
  geometry::Transform placement;  ///< From a one-unit em to the text's own coordinates.
  std::string text;               ///< What selecting the glyph copies, in UTF-8.
};

/// How PostScript sets a TeX font: its line of the font map.
struct PostScriptFont {
  std::string name;
  std::string file;                   ///< The Type 1 program, or empty if there is none to embed.
  std::vector<std::string> encoding;  ///< 256 glyph names, or none for the font's own encoding.
  double slant = 0;
  double extend = 1;
};

/// A character code, or a glyph's name.
using GlyphKey = std::variant<int, std::string>;

/// Any of these may throw Error.
class Font {
 public:
  virtual ~Font() = default;

  virtual const std::string& name() const = 0;
  virtual double design_size() const = 0;
  virtual TextExtent measure(std::string_view text) const = 0;

  /// The characters of `text` that cannot be shown, each as a message would name it.
  virtual std::vector<std::string> missing(std::string_view text) const = 0;

  virtual std::vector<PlacedGlyph> glyphs(std::string_view text) const = 0;

  /// The contours of `glyphs(text)`, to fill by the nonzero rule.
  virtual std::vector<geometry::Path> outlines(std::string_view text) const = 0;

  /// One glyph on an em of one unit; nothing if there is no such glyph.
  virtual std::optional<std::vector<geometry::Path>> outline_of(const GlyphKey& which) const = 0;

  /// Set if each byte of `text` is a character code of one TeX font. PostScript gets any other
  /// text as outlines.
  virtual std::optional<PostScriptFont> postscript(std::string_view text) const = 0;
};

}  // namespace bezpost
