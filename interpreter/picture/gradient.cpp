#include "picture/gradient.hpp"

#include <algorithm>
#include <cmath>

namespace bezpost {

Color in_rgb(const Color& color) {
  using enum Color::Model;
  const auto [a, b, c, black] = color.parts;
  if (color.model == grey) return {rgb, {a, a, a}};
  if (color.model != cmyk) return {rgb, {a, b, c}};
  return {
      rgb,
      {1 - std::min(1.0, a + black), 1 - std::min(1.0, b + black), 1 - std::min(1.0, c + black)}};
}

Color color_at(std::span<const Gradient::Stop> stops, double offset) {
  const auto next = std::find_if(stops.begin(), stops.end(),
                                 [&](const Gradient::Stop& stop) { return stop.offset > offset; });
  if (next == stops.begin()) return stops.front().color;
  if (next == stops.end()) return stops.back().color;
  const Gradient::Stop& last = next[-1];
  const bool same_model = last.color.model == next->color.model;
  Color mix = same_model ? last.color : in_rgb(last.color);
  const Color target = same_model ? next->color : in_rgb(next->color);
  const double share = (offset - last.offset) / (next->offset - last.offset);
  for (std::size_t i = 0; i < mix.parts.size(); ++i) {
    mix.parts[i] += share * (target.parts[i] - mix.parts[i]);
  }
  return mix;
}

bool is_flat(const Gradient& gradient) {
  const double extent = gradient.shape == Gradient::Shape::linear
                            ? length(gradient.to - gradient.from)
                            : gradient.to_radius - gradient.from_radius;
  const geometry::Transform& map = gradient.placement;
  const double stretch = map.xx * map.xx + map.xy * map.xy + map.yx * map.yx + map.yy * map.yy;
  return !std::isnormal(extent * extent * stretch) || std::abs(map.determinant()) < 1e-9 * stretch;
}

}  // namespace bezpost
