// Finds Latin Modern and the system's fonts, and keeps each face open once it has been used.
#pragma once

#include <map>
#include <memory>
#include <optional>

#include "text/builtin/face.hpp"

namespace bezpost {

constexpr double ten_points = 10 * bp_per_tex_point;

struct TextStyle {
  enum class Family : std::uint8_t { roman, sans, mono };
  enum class Shape : std::uint8_t { upright, italic, slanted, small_caps };

  Family family = Family::roman;
  Shape shape = Shape::upright;
  bool bold = false;
  double size = ten_points;  ///< In bp.
};

/// The nearest that Latin Modern comes to one of TeX's usual fonts.
std::optional<TextStyle> style_of_tex_font(std::string_view name);

class Faces {
 public:
  // These throw Error if Latin Modern is not installed.
  const Face& text(const TextStyle& style);
  const Face& math();

  /// By family, full or PostScript name; null if there is none.
  const Face* installed(const std::string& name);

  /// What `face` lacks comes from Latin Modern Math, or else from any installed font.
  std::vector<Glyph> shape(const Face& face, std::u32string_view text);

 private:
  const Face* open(const FaceFile& file);
  const Face* latin_modern(const std::string& file_name);
  const Face* any_with(char32_t character);

  std::map<std::pair<std::string, int>, std::unique_ptr<Face>> open_;
  std::map<std::string, const Face*> by_file_name_;
};

}  // namespace bezpost
