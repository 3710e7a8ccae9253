// The ways of drawing that scripts set through internal quantities and pictures.
#pragma once

#include "language/values/internals.hpp"
#include "picture/picture.hpp"

namespace bezpost {

inline geometry::Pen null_pen() { return {geometry::Transform::scale(0, 0)}; }

geometry::StrokeStyle stroke_style(const Internals& internals);
Color::Model default_color_model(const Internals& internals);

/// What `dashed` makes of a picture; null if the picture is empty. Throws Error.
Ref<Shared<DashPattern>> dash_pattern(const Value& picture);

}  // namespace bezpost
