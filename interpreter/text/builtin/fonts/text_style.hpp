// Which font a piece of text is in.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "picture/font.hpp"

namespace bezpost::builtin {

/// TeX's point, in the bp that all lengths are kept in.
constexpr double pt = bp_per_tex_point;

/// Those before `times` are Latin Modern's.
enum class Family : std::uint8_t {
  roman,
  sans,
  mono,
  demibold,
  dunhill,
  unslanted,
  condensed_sans,
  quotation_sans,
  proportional_mono,
  times,
  palatino,
  schoolbook,
  bookman,
  helvetica,
  avant_garde,
  courier,
  chancery,
  charter,
  utopia,
  tx_typewriter
};

enum class Shape : std::uint8_t { upright, italic, slanted, small_caps };

/// What the character codes of one of TeX's fonts stand for.
enum class Encoding : std::uint8_t {
  knuth,
  cork,
  latin,
  math_italic,
  math_symbols,
  math_extension
};

struct TextStyle {
  Family family = Family::roman;
  Shape shape = Shape::upright;
  bool bold = false;
  double size = 10 * pt;
  int design_points = 0;  ///< The size that the letters were drawn for; 0 follows `size`.
  Encoding encoding = Encoding::knuth;

  bool leans() const { return shape == Shape::italic || shape == Shape::slanted; }
  bool is_latin_modern() const { return family < Family::times; }
  bool is_for_math() const { return encoding >= Encoding::math_italic; }
  bool is_typewriter() const {
    return family == Family::mono || family == Family::courier || family == Family::tx_typewriter;
  }
};

/// The style of one of TeX's usual fonts, such as `cmbx12`, `ec-lmr10` or `ptmri8r`.
std::optional<TextStyle> style_of_tex_font(std::string_view name);

/// The name of the Computer Modern font of that style and design size. It is empty if there is
/// none.
std::string tex_font_of(const TextStyle& style);

/// The family that LaTeX calls `cmss`, `ptm` and so on.
std::optional<Family> family_coded(std::string_view code);

}  // namespace bezpost::builtin
