// TeX font metrics: the sizes of the characters. Ligatures and kerns are TeX's own business.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "picture/font.hpp"

namespace bezpost {

struct FontMetrics {
  double design_size = 0;                                 ///< In bp.
  std::array<std::optional<TextExtent>, 256> characters;  ///< As shares of the font's size.
};

/// Throws Error.
FontMetrics parse_tfm(std::string_view bytes);

}  // namespace bezpost
