// Reads the pages of a DVI file, with virtual fonts replaced by the real ones that they stand for.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "picture/picture.hpp"
#include "text/fonts/tfm.hpp"

namespace bezpost {

/// A run of characters or a rule. Lengths are in bp, with y up.
struct DviMark {
  geometry::Point at{};  ///< The start of the baseline, or the lower left corner.
  Color color = {};
  std::string font = {};  ///< Empty for a rule.
  double size = 0;
  std::string characters = {};
  geometry::Point extent{};  ///< Of a rule.
};

struct DviSpecial {
  geometry::Point at;
  std::string text;
};

struct DviPage {
  std::vector<DviMark> marks;
  std::vector<DviSpecial> specials;  ///< Other than those for colour.
  double unit = 0;                   ///< TeX's scaled point in bp, with any magnification.
  std::string font_definitions;      ///< The commands that define fonts, as they stand in the page.
};

struct DviFontReference {
  std::string name;
  double size;  ///< In the units of the file that refers to it.
};

struct VirtualFont {
  std::map<std::int64_t, DviFontReference> fonts;
  std::int64_t first_font = 0;
  std::map<std::int64_t, std::string> programs;  ///< DVI commands, by character code.
};

/// Throws Error.
VirtualFont parse_virtual_font(std::string_view bytes);

/// What it returns stays valid while the DVI file is read.
class DviFonts {
 public:
  /// Throws Error if there is no such font.
  virtual const FontMetrics& metrics(const std::string& name) = 0;
  /// Null for a real font.
  virtual const VirtualFont* virtual_font(const std::string& name) = 0;

 protected:
  ~DviFonts() = default;
};

/// Throws Error.
std::vector<DviPage> read_dvi(std::string_view bytes, DviFonts& fonts);

/// What a character of a font at this size in bp is made of, with its origin at the origin. Throws
/// Error.
std::vector<DviMark> marks_of_character(const std::string& font, double size, unsigned char code,
                                        DviFonts& fonts);

/// All that comes before the first page of a file that `read_dvi` accepts.
std::string_view dvi_preamble(std::string_view bytes);

/// Ends a page, and then the file as far as `read_dvi` reads it.
constexpr std::string_view dvi_ending = "\x8C\xF8";

}  // namespace bezpost
