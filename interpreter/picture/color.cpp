#include "picture/color.hpp"

#include <algorithm>

namespace bezpost {

std::optional<Color> color_of(std::span<const double> numbers) {
  using enum Color::Model;
  if (numbers.size() != 1 && numbers.size() != 3 && numbers.size() != 4) return std::nullopt;
  Color color{numbers.size() == 1 ? grey : numbers.size() == 3 ? rgb : cmyk};
  std::ranges::transform(numbers, color.parts.begin(),
                         [](double part) { return std::clamp(part, 0.0, 1.0); });
  return color;
}

Color in_rgb(const Color& color) {
  using enum Color::Model;
  const auto [a, b, c, black] = color.parts;
  if (color.model == grey) return {rgb, {a, a, a}};
  if (color.model != cmyk) return {rgb, {a, b, c}};
  return {
      rgb,
      {1 - std::min(1.0, a + black), 1 - std::min(1.0, b + black), 1 - std::min(1.0, c + black)}};
}

Color in_model(const Color& color, Color::Model model) {
  if (color.model == model) return color;
  if (model != Color::Model::cmyk) return in_rgb(color);
  const auto [red, green, blue, unused] = in_rgb(color).parts;
  const double most = std::max({red, green, blue});
  return {model, {most - red, most - green, most - blue, 1 - most}};
}

}  // namespace bezpost
