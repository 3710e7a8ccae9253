#include "picture/dashing.hpp"

#include <cmath>

namespace bezpost {

bool is_dashed(const Graphic& graphic) {
  constexpr double finest_period = 1e-4;
  const double period = graphic.dash ? graphic.dash->value.period * graphic.dash_scale : 0;
  return period >= finest_period && std::isfinite(period);
}

LineWidth line_width_of(const Graphic& graphic) {
  const geometry::Transform& pen = graphic.pen->value.ellipse;
  const double across = std::hypot(pen.xx, pen.xy);
  const double up = std::hypot(pen.yx, pen.yy);
  geometry::Box hull;
  for (const geometry::Path& contour : graphic.path->contours()) {
    for (const auto& [pre, point, post] : contour.knots) {
      for (const geometry::Point p : {pre, point, post}) hull.include(p);
    }
  }
  // The pen's breadth across the path counts for more where the path is nearly level or upright.
  const double bias = hull.height() <= up ? 10 : hull.width() <= across ? 0.1 : 1;
  const bool is_horizontal = up * bias < across;
  return {is_horizontal ? across : up, is_horizontal};
}

}  // namespace bezpost
