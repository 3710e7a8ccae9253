// An OpenType font file, through HarfBuzz. All lengths are in ems.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "picture/font.hpp"

struct hb_font_t;

namespace bezpost::builtin {

class Face;

/// The height and the depth are measured after the glyph has been stretched and offset.
struct Glyph {
  const Face* face;
  std::uint32_t id;  ///< 0 if the face has none for the text.
  std::string text;  ///< What a search of the PDF finds.
  double advance = 0, height = 0, depth = 0;
  geometry::Point offset{};
  geometry::Point stretch{1, 1};
};

struct Shaping {
  bool joins_letters = true;  ///< By kerns and optional ligatures, which `infont` does without.
  bool right_to_left = false;
  int script_level = 0;  ///< In a math font, 1 and 2 pick the forms for small sizes.
};

enum class Axis : std::uint8_t { horizontal, vertical };

class Face {
 public:
  /// A part of a glyph that can be made as long as one likes.
  struct Piece {
    std::uint32_t id;
    bool repeats;
  };

  explicit Face(FaceFile file);

  const FaceFile& file() const { return file_; }
  /// The file's name, without its folder and its extension.
  std::string stem() const;
  bool is_usable() const;

  /// The glyphs for text of one script and one direction, from left to right.
  std::vector<Glyph> shape(std::u32string_view text, const Shaping& shaping = {}) const;
  /// Overshoots are left out of its height and depth, as they are from TeX's metrics.
  Glyph glyph(std::uint32_t id, std::string text = {}) const;

  // These give 0 if there is no such glyph.
  std::uint32_t id_for(char32_t character) const;
  std::uint32_t id_named(const std::string& name) const;

  geometry::Box ink(std::uint32_t id) const;
  std::vector<geometry::Path> outline(std::uint32_t id) const;

  // The MATH table.
  bool is_for_math() const;
  double italic_correction(std::uint32_t id) const;
  double accent_position(std::uint32_t id) const;
  /// The glyph itself and its ready-made larger forms, the smallest first.
  std::vector<std::uint32_t> variants(std::uint32_t id, Axis axis) const;
  /// From the left, or from the bottom. Some glyphs have none.
  std::vector<Piece> pieces(std::uint32_t id, Axis axis) const;

 private:
  double ems(double units) const { return units / units_per_em_; }

  FaceFile file_;
  std::unique_ptr<hb_font_t, void (*)(hb_font_t*)> font_;
  double units_per_em_;
};

}  // namespace bezpost::builtin
