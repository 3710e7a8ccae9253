// Paints a picture with Cairo.
#pragma once

#include <cairo.h>

#include <memory>

#include "picture/picture.hpp"

namespace bezpost {

template <class T, void (*destroy)(T*)>
struct CairoDeleter {
  void operator()(T* object) const { destroy(object); }
};
template <class T, void (*destroy)(T*)>
using CairoPointer = std::unique_ptr<T, CairoDeleter<T, destroy>>;

struct Canvas {
  cairo_surface_t* surface;
  geometry::Transform to_device;
  double hairline;  ///< The width, in points, of a stroke whose pen has none.
  bool text_as_outlines = false;
  cairo_antialias_t antialias = CAIRO_ANTIALIAS_DEFAULT;
};

/// Throws Error if Cairo fails.
void paint(const Picture& picture, const Canvas& canvas);
void require_success(cairo_status_t status);

}  // namespace bezpost
