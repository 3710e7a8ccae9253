#include "picture/gradient.hpp"

#include <algorithm>
#include <cmath>

namespace bezpost {

void unify_models(std::span<Gradient::Stop> stops) {
  Color::Model widest = Color::Model::grey;
  for (const Gradient::Stop& stop : stops) widest = std::max(widest, stop.color.model);
  for (Gradient::Stop& stop : stops) stop.color = in_model(stop.color, widest);
}

Color color_at(std::span<const Gradient::Stop> stops, double offset) {
  const auto next = std::find_if(stops.begin(), stops.end(),
                                 [&](const Gradient::Stop& stop) { return stop.offset > offset; });
  if (next == stops.begin()) return stops.front().color;
  if (next == stops.end()) return stops.back().color;
  const Gradient::Stop& last = next[-1];
  Color mix = last.color;
  const double share = (offset - last.offset) / (next->offset - last.offset);
  for (std::size_t i = 0; i < mix.parts.size(); ++i) {
    mix.parts[i] += share * (next->color.parts[i] - mix.parts[i]);
  }
  return mix;
}

std::vector<Gradient::Stop> stops_between(const Color& from, const Color& to, double first,
                                          double last, double exponent) {
  std::array<Gradient::Stop, 2> ends{{{0, from}, {1, to}}};
  unify_models(ends);
  first = std::clamp(first, 0.0, 1.0);
  last = std::clamp(last, first, 1.0);
  // The steps are even in colour, and so lie closest where it changes fastest.
  const int steps = exponent == 1 ? 1 : 32;
  const double least = std::pow(first, exponent), most = std::pow(last, exponent);
  std::vector<Gradient::Stop> stops;
  if (first > 0) stops.push_back({0, color_at(ends, least)});
  for (int i = 0; i <= steps; ++i) {
    const double share = std::lerp(least, most, static_cast<double>(i) / steps);
    stops.push_back({std::pow(share, 1 / exponent), color_at(ends, share)});
  }
  if (last < 1) stops.push_back({1, stops.back().color});
  return stops;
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
