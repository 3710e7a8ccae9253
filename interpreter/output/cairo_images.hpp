// Images as Cairo knows them. Each has its file attached, which PDF and SVG take as it is if they
// can.
#pragma once

#include <map>

#include "output/cairo_objects.hpp"

namespace bezpost {

class CairoImages {
 public:
  /// Makes the image the source. `map` leads from its pixels to the device.
  void set_source(cairo_t* cr, const Image& image, const geometry::Transform& map,
                  bool is_for_bitmap);
  bool empty() const { return surfaces_.empty(); }

 private:
  std::map<const Image*, CairoSurface> surfaces_;
};

}  // namespace bezpost
