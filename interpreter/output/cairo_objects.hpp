// Cairo's objects, streams and failures in C++'s terms.
#pragma once

#include <cairo.h>

#include <exception>
#include <memory>
#include <string>

#include "base/error.hpp"
#include "bezpost/geometry/plane.hpp"
#include "output/render.hpp"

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

/// What a surface writes. It must outlive the surface.
class CairoOutput {
 public:
  explicit CairoOutput(const RenderOptions& options) : options_(options) {}

  /// A `cairo_write_func_t`. No exception may pass through Cairo, so one waits for `rethrow`.
  static cairo_status_t append(void* self, const unsigned char* more, unsigned size) noexcept {
    auto& output = *static_cast<CairoOutput*>(self);
    try {
      std::string& bytes = output.bytes;
      if (bytes.size() + size > bytes.capacity()) output.options_.check(bytes.size() + size);
      bytes.append(reinterpret_cast<const char*>(more), size);
      return CAIRO_STATUS_SUCCESS;
    } catch (...) {
      output.failure_ = std::current_exception();
      return CAIRO_STATUS_WRITE_ERROR;
    }
  }

  /// Throws what has gone wrong with the surface, if anything has.
  void rethrow(cairo_surface_t* surface) const {
    if (failure_) std::rethrow_exception(failure_);
    require_success(cairo_surface_status(surface));
  }

  std::string bytes;

 private:
  const RenderOptions& options_;
  std::exception_ptr failure_;
};

inline cairo_matrix_t matrix_of(const geometry::Transform& map) {
  return {map.xx, map.yx, map.xy, map.yy, map.tx, map.ty};
}

}  // namespace bezpost
