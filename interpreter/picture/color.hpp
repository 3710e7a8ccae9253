// Colours, and the ways between their models.
#pragma once

#include <array>
#include <compare>
#include <cstdint>
#include <optional>
#include <span>

namespace bezpost {

struct Color {
  /// `unset` is black in the figure's default model; `none` (`withoutcolor`) sets no colour.
  enum class Model : std::uint8_t { unset, none, grey, rgb, cmyk };

  Model model = Model::unset;
  std::array<double, 4> parts{};  ///< Each from 0 to 1.

  /// Those that count in the model.
  std::span<const double> components() const {
    return std::span(parts).first(model == Model::cmyk ? 4 : model == Model::rgb ? 3 : 1);
  }

  friend auto operator<=>(const Color&, const Color&) = default;
};

/// Grey, RGB or CMYK, by how many numbers there are; nothing for any other count.
std::optional<Color> color_of(std::span<const double> numbers);

/// CMYK is converted as PostScript does it, and no colour at all is black.
Color in_rgb(const Color& color);

/// In RGB or CMYK, unless it is in that model already. Grey takes only black ink.
Color in_model(const Color& color, Color::Model model);

}  // namespace bezpost
