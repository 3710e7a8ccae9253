#include "output/png_options.hpp"

#include <cmath>
#include <cstdint>
#include <span>
#include <string>

namespace bezpost {

PngOptions::PngOptions(std::string_view text) {
  const std::string spaced = ' ' + std::string(text) + ' ';
  const auto has = [&](const std::string& word) {
    return spaced.find(' ' + word + ' ') != std::string::npos;
  };
  transparent = !has("format=rgb") && !has("format=gray");
  grey = has("format=gray") || has("format=graya");
  if (has("antialias=none")) antialias = CAIRO_ANTIALIAS_NONE;
}

void PngOptions::finish(cairo_surface_t* image) const {
  if (transparent && !grey) return;
  cairo_surface_flush(image);
  const std::size_t count = static_cast<std::size_t>(cairo_image_surface_get_width(image)) *
                            static_cast<std::size_t>(cairo_image_surface_get_height(image));
  auto* pixels = reinterpret_cast<std::uint32_t*>(cairo_image_surface_get_data(image));
  // A pixel is alpha, red, green and blue, with the colours already multiplied by alpha.
  for (std::uint32_t& pixel : std::span(pixels, count)) {
    const auto channel = [&](int shift) { return pixel >> shift & 0xFFU; };
    if (!transparent) pixel += (0xFFU - channel(24)) * 0x01010101U;
    if (!grey) continue;
    const double luminance = 0.2126 * channel(16) + 0.7152 * channel(8) + 0.0722 * channel(0);
    pixel = (pixel & 0xFF000000U) | static_cast<std::uint32_t>(std::lround(luminance)) * 0x010101U;
  }
  cairo_surface_mark_dirty(image);
}

}  // namespace bezpost
