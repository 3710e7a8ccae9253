// Colours, gradients and blend modes in Cairo's terms.
#pragma once

#include <cairo.h>

#include <functional>

#include "picture/paint.hpp"

namespace bezpost {

cairo_operator_t operator_of(BlendMode mode);

/// The colour is in RGB.
void set_color(cairo_t* cr, const Color& color, double opacity);

/// The context must be in device space.
void set_gradient(cairo_t* cr, const Gradient& gradient, double opacity,
                  const geometry::Transform& to_device,
                  const std::function<Color(const Color&)>& rgb_for);

}  // namespace bezpost
