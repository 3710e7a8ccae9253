// A gradient is a family of fronts, one for each offset: parallel lines, or circles whose centre
// and radius change evenly. The family goes on beyond both ends, in the end's colour. A band is
// what lies between two fronts.
#include "output/gradient_bands.hpp"

#include <algorithm>
#include <numbers>

#include "curves/axes.hpp"
#include "picture/gradient.hpp"

namespace bezpost {

namespace {

using geometry::Path;
using geometry::Point;

struct Fronts {
  double first, last;  ///< The offsets between which they sweep over the area.
  double speed;        ///< The furthest that a front moves for one unit of offset.
  std::function<Path(double)> at;
};

Fronts line_fronts(const Gradient& gradient, const std::array<Point, 4>& corners) {
  const Point along = gradient.to - gradient.from;
  const Point across{-along.y, along.x};
  geometry::Box span;
  for (const Point corner : corners) {
    const Point p = corner - gradient.from;
    span.include(Point{dot(p, along), dot(p, across)} / dot(along, along));
  }
  return {span.low.x, span.high.x, length(along), [=, from = gradient.from](double offset) {
            const Point on_axis = from + offset * along;
            return Path::polyline(
                std::array{on_axis + span.low.y * across, on_axis + span.high.y * across}, false);
          }};
}

/// Four cubics, each a quarter of the arc.
Path circular_arc(Point center, double radius, double start, double sweep) {
  const double handle = 4.0 / 3 * std::tan(sweep / 16);
  Path arc;
  for (int i = 0; i <= 4; ++i) {
    const double angle = start + sweep * i / 4;
    const Point spoke = radius * Point{std::cos(angle), std::sin(angle)};
    const Point tangent = handle * Point{-spoke.y, spoke.x};
    arc.knots.push_back({center + spoke - tangent, center + spoke, center + spoke + tangent});
  }
  arc.knots.front().pre = arc.knots.front().point;
  arc.knots.back().post = arc.knots.back().point;
  return arc;
}

Fronts circle_fronts(const Gradient& gradient, const std::array<Point, 4>& corners) {
  using std::numbers::pi;
  const Point drift = gradient.to - gradient.from;
  const double growth = gradient.to_radius - gradient.from_radius;
  const double speed = length(drift) + std::abs(growth);

  // The slowest point of a circle must pass the furthest corner, unless the circle vanishes first.
  double furthest = 0;
  for (const Point corner : corners) furthest = std::max(furthest, length(corner - gradient.from));
  const double slowest = std::max(std::abs(length(drift) - std::abs(growth)), speed / 1000);
  const double far = (furthest + gradient.from_radius) / slowest;
  const double vanishes = -gradient.from_radius / growth;

  // Circles that do not nest sweep out a cone, and pass each point in it twice. The later pass
  // counts, which is that of the trailing arc.
  const double leading = length(drift) > std::abs(growth) ? std::acos(-growth / length(drift)) : 0;
  const double start = std::atan2(drift.y, drift.x) + leading;
  return {growth > 0 ? vanishes : -far, growth > 0 ? far : vanishes, speed,
          [=, from = gradient.from, radius = gradient.from_radius](double offset) {
            return circular_arc(from + offset * drift, radius + offset * growth, start,
                                2 * (pi - leading));
          }};
}

/// Where one band gives way to the next, with the first and the last front.
std::vector<double> band_edges(const Gradient& gradient, const Fronts& fronts, double least_step) {
  constexpr double bands_from_black_to_white = 128;
  std::vector<double> edges{fronts.first};
  for (std::size_t i = 1; i < gradient.stops.size(); ++i) {
    const auto& [start, from] = gradient.stops[i - 1];
    const auto& [end, to] = gradient.stops[i];
    double change = 0;
    for (std::size_t k = 0; k < 3; ++k) {
      change = std::max(change, std::abs(in_rgb(to).parts[k] - in_rgb(from).parts[k]));
    }
    const int count = static_cast<int>(std::ceil(
        std::max(1.0, std::min(change * bands_from_black_to_white, (end - start) / least_step))));
    for (int k = 0; k <= count; ++k) {
      const double edge = std::lerp(start, end, static_cast<double>(k) / count);
      if (edge > edges.back() && edge < fronts.last) edges.push_back(edge);
    }
  }
  edges.push_back(fronts.last);
  return edges;
}

}  // namespace

void for_each_band(const Gradient& gradient, const geometry::Box& area, double narrowest,
                   const std::function<void(const Path&, const Color&)>& visit) {
  const geometry::Transform back = inverse_of(gradient.placement);
  const std::array corners{back(area.low), back({area.high.x, area.low.y}), back(area.high),
                           back({area.low.x, area.high.y})};
  const Fronts fronts = gradient.shape == Gradient::Shape::linear
                            ? line_fronts(gradient, corners)
                            : circle_fronts(gradient, corners);
  const std::vector<double> edges =
      band_edges(gradient, fronts, narrowest / (fronts.speed * axes_of(gradient.placement).major));

  for (std::size_t i = 0; i + 1 < edges.size(); ++i) {
    Path band = fronts.at(edges[i]);
    const Path far_side = reversed(fronts.at(edges[std::min(i + 2, edges.size() - 1)]));
    band.knots.insert(band.knots.end(), far_side.knots.begin(), far_side.knots.end());
    band.cyclic = true;
    visit(transformed(std::move(band), gradient.placement),
          color_at(gradient.stops, (edges[i] + edges[i + 1]) / 2));
  }
}

}  // namespace bezpost
