// Font maps, which say what PostScript font stands behind a TeX font, and encoding vectors.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace bezpost {

struct FontMapEntry {
  std::string tex_name;
  std::string postscript_name;
  std::string font_file;
  std::string encoding_file;
  double slant = 0;
  double extend = 1;
};

/// A line in the syntax of dvips. Nothing for a comment or a line that makes no sense.
std::optional<FontMapEntry> parse_font_map_line(std::string_view line);

/// The first entry for the font. A whole map can be megabytes, so no other line is parsed.
std::optional<FontMapEntry> find_in_font_map(std::string_view map, std::string_view tex_name);

struct Encoding {
  std::string name;
  std::vector<std::string> glyphs;  ///< 256 names.
};

/// Throws Error.
Encoding parse_encoding(std::string_view text);

}  // namespace bezpost
