// `outputformatoptions`, as in "format=rgb antialias=none".
#pragma once

#include <cairo.h>

#include <string_view>

namespace bezpost {

struct PngOptions {
  /// What is not understood is ignored.
  explicit PngOptions(std::string_view text);

  /// Puts a painted image on white, and turns it grey, if that is asked for.
  void finish(cairo_surface_t* image) const;

  bool transparent = true;
  bool grey = false;
  cairo_antialias_t antialias = CAIRO_ANTIALIAS_DEFAULT;
};

}  // namespace bezpost
