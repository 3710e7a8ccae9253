// TeX font metrics: the sizes of the characters. Ligatures and kerns are TeX's own business.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "picture/font.hpp"

namespace bezpost {

struct FontMetrics {
  /// Calls `visit(code, x)` for each character of the text that the font has, at its design size.
  template <class Visit>
  void place(std::string_view text, Visit visit) const {
    double x = 0;
    for (const char byte : text) {
      const auto code = static_cast<unsigned char>(byte);
      if (!characters[code]) continue;
      visit(code, x);
      x += characters[code]->width * design_size;
    }
  }

  /// As in mpost, a string that stays above the baseline has a negative depth.
  TextExtent measure(std::string_view text) const;

  double design_size = 0;                                 ///< In bp.
  std::array<std::optional<TextExtent>, 256> characters;  ///< As shares of the font's size.
  std::string coding_scheme;                              ///< In capitals; empty if it has none.
};

/// Throws Error.
FontMetrics parse_tfm(std::string_view bytes);

}  // namespace bezpost
