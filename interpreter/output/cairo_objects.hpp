// Cairo's objects, streams and failures in C++'s terms.
#pragma once

#include <cairo.h>

#include <memory>
#include <new>
#include <string>

#include "base/error.hpp"
#include "bezpost/geometry/plane.hpp"

namespace bezpost {

template <class T, void (*destroy)(T*)>
struct CairoDeleter {
  void operator()(T* object) const { destroy(object); }
};
template <class T, void (*destroy)(T*)>
using CairoPointer = std::unique_ptr<T, CairoDeleter<T, destroy>>;

using CairoSurface = CairoPointer<cairo_surface_t, cairo_surface_destroy>;

inline void require_success(cairo_status_t status) {
  if (status != CAIRO_STATUS_SUCCESS) {
    throw Error(std::string("cannot draw the figure: ") + cairo_status_to_string(status));
  }
}

/// A `cairo_write_func_t` for a std::string, which must outlive the surface.
inline cairo_status_t append_to_string(void* text, const unsigned char* bytes,
                                       unsigned size) noexcept {
  try {
    static_cast<std::string*>(text)->append(reinterpret_cast<const char*>(bytes), size);
    return CAIRO_STATUS_SUCCESS;
  } catch (const std::bad_alloc&) {
    return CAIRO_STATUS_NO_MEMORY;
  }
}

inline cairo_matrix_t matrix_of(const geometry::Transform& map) {
  return {map.xx, map.yx, map.xy, map.yy, map.tx, map.ty};
}

}  // namespace bezpost
