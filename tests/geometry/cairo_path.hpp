// Hands a cycle to Cairo, the peer in a test and a benchmark.
#pragma once

#include <cairo.h>

#include <memory>

#include "bezpost/geometry/path.hpp"

namespace bezpost::geometry {

using CairoCanvas = std::unique_ptr<cairo_t, decltype(&cairo_destroy)>;

/// An 8-bit canvas whose current path is `cycle`, to be flattened to within `tolerance`.
inline CairoCanvas canvas_with(const Path& cycle, std::size_t width, std::size_t height,
                               double tolerance) {
  cairo_surface_t* surface = cairo_image_surface_create(CAIRO_FORMAT_A8, static_cast<int>(width),
                                                        static_cast<int>(height));
  CairoCanvas canvas(cairo_create(surface), cairo_destroy);
  cairo_surface_destroy(surface);
  cairo_set_tolerance(canvas.get(), tolerance);
  cairo_move_to(canvas.get(), cycle.knots.front().point.x, cycle.knots.front().point.y);
  for (std::size_t i = 0; i < cycle.segment_count(); ++i) {
    const Cubic c = cycle.segment(i);
    cairo_curve_to(canvas.get(), c.p1.x, c.p1.y, c.p2.x, c.p2.y, c.p3.x, c.p3.y);
  }
  cairo_close_path(canvas.get());
  return canvas;
}

}  // namespace bezpost::geometry
