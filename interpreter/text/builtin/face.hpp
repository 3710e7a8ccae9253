// An OpenType font file, through HarfBuzz. All lengths are in ems.
#pragma once

#include <hb-ot.h>

#include <memory>
#include <string>
#include <vector>

#include "picture/font.hpp"

namespace bezpost {

class Face;

struct Glyph {
  const Face* face;
  std::uint32_t id;  ///< 0 if the face has none for the text.
  std::string text;
  double advance = 0;
  geometry::Point offset{};
};

class Face {
 public:
  explicit Face(FaceFile file);

  const FaceFile& file() const { return file_; }
  bool is_usable() const;

  /// With kerns and ligatures. In a math font, `script_level` picks the forms for small sizes.
  std::vector<Glyph> shape(std::u32string_view text, int script_level = 0) const;
  std::uint32_t glyph_named(const std::string& name) const;

  /// Overshoots are left out, as they are from TeX's metrics.
  TextExtent extent(std::uint32_t id) const;
  geometry::Box ink(std::uint32_t id) const;
  std::vector<geometry::Path> outline(std::uint32_t id) const;

  // The MATH table.
  double constant(hb_ot_math_constant_t which) const;
  double italic_correction(std::uint32_t id) const;
  double accent_position(std::uint32_t id) const;
  /// The first variant that is at least `length` high, or wide; otherwise the largest.
  std::uint32_t stretched(std::uint32_t id, double length, bool vertically) const;

 private:
  double ems(double units) const { return units / units_an_em_; }

  FaceFile file_;
  std::unique_ptr<hb_font_t, void (*)(hb_font_t*)> font_;
  double units_an_em_;
};

}  // namespace bezpost
