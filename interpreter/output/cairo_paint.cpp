#include "output/cairo_paint.hpp"

#include "curves/axes.hpp"
#include "output/cairo_objects.hpp"
#include "picture/gradient.hpp"

namespace bezpost {

using geometry::Point;
using geometry::Transform;

cairo_operator_t operator_of(BlendMode mode) {
  constexpr std::array modes{
      CAIRO_OPERATOR_OVER,          CAIRO_OPERATOR_MULTIPLY,       CAIRO_OPERATOR_SCREEN,
      CAIRO_OPERATOR_OVERLAY,       CAIRO_OPERATOR_SOFT_LIGHT,     CAIRO_OPERATOR_HARD_LIGHT,
      CAIRO_OPERATOR_COLOR_DODGE,   CAIRO_OPERATOR_COLOR_BURN,     CAIRO_OPERATOR_DARKEN,
      CAIRO_OPERATOR_LIGHTEN,       CAIRO_OPERATOR_DIFFERENCE,     CAIRO_OPERATOR_EXCLUSION,
      CAIRO_OPERATOR_HSL_HUE,       CAIRO_OPERATOR_HSL_SATURATION, CAIRO_OPERATOR_HSL_COLOR,
      CAIRO_OPERATOR_HSL_LUMINOSITY};
  return modes.at(static_cast<std::size_t>(mode));
}

void set_color(cairo_t* cr, const Color& color, double opacity) {
  cairo_set_source_rgba(cr, color.parts[0], color.parts[1], color.parts[2], opacity);
}

void set_gradient(cairo_t* cr, const Gradient& gradient, double opacity, const Transform& to_device,
                  const std::function<Color(const Color&)>& rgb_for) {
  if (is_flat(gradient)) return set_color(cr, rgb_for(gradient.stops.back().color), opacity);
  // The pattern gets about the device's unit, so that its numbers survive being rounded.
  const Transform map = gradient.placement.then(to_device);
  const double unit = axes_of(map).major;
  const Point to = unit * (gradient.to - gradient.from);
  const CairoPointer<cairo_pattern_t, cairo_pattern_destroy> pattern(
      gradient.shape == Gradient::Shape::linear
          ? cairo_pattern_create_linear(0, 0, to.x, to.y)
          : cairo_pattern_create_radial(0, 0, unit * gradient.from_radius, to.x, to.y,
                                        unit * gradient.to_radius));
  for (const auto& [offset, color] : gradient.stops) {
    const auto rgb = rgb_for(color).parts;
    cairo_pattern_add_color_stop_rgba(pattern.get(), offset, rgb[0], rgb[1], rgb[2], opacity);
  }
  const cairo_matrix_t matrix = matrix_of(inverse_of(
      Transform::scale(1 / unit, 1 / unit).then(Transform::shift(gradient.from)).then(map)));
  cairo_pattern_set_matrix(pattern.get(), &matrix);
  cairo_set_source(cr, pattern.get());
}

}  // namespace bezpost
