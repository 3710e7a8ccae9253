// Hands paths to Cairo, the peer in tests and in a benchmark.
#pragma once

#include <cairo.h>

#include <memory>

#include "bezpost/geometry/path.hpp"

namespace bezpost::geometry {

using CairoCanvas = std::unique_ptr<cairo_t, decltype(&cairo_destroy)>;

/// An 8-bit canvas that flattens curves to within `tolerance`.
inline CairoCanvas blank_canvas(std::size_t width, std::size_t height, double tolerance) {
  cairo_surface_t* surface = cairo_image_surface_create(CAIRO_FORMAT_A8, static_cast<int>(width),
                                                        static_cast<int>(height));
  CairoCanvas canvas(cairo_create(surface), cairo_destroy);
  cairo_surface_destroy(surface);
  cairo_set_tolerance(canvas.get(), tolerance);
  return canvas;
}

/// Adds to the canvas's current path.
inline void trace(cairo_t* canvas, const Path& path) {
  cairo_move_to(canvas, path.knots.front().point.x, path.knots.front().point.y);
  for (std::size_t i = 0; i < path.segment_count(); ++i) {
    const Cubic c = path.segment(i);
    if (c == Cubic::line(c.p0, c.p3)) {
      cairo_line_to(canvas, c.p3.x, c.p3.y);
    } else {
      cairo_curve_to(canvas, c.p1.x, c.p1.y, c.p2.x, c.p2.y, c.p3.x, c.p3.y);
    }
  }
  if (path.cyclic) {
    cairo_close_path(canvas);
  }
}

inline CairoCanvas canvas_with(const Path& path, std::size_t width, std::size_t height,
                               double tolerance) {
  CairoCanvas canvas = blank_canvas(width, height, tolerance);
  trace(canvas.get(), path);
  return canvas;
}

}  // namespace bezpost::geometry
