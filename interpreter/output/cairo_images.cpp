#include "output/cairo_images.hpp"

#include "curves/axes.hpp"

namespace bezpost {

namespace {

CairoSurface surface_of(const Image& image) {
  // Cairo only reads them.
  auto* const pixels =
      reinterpret_cast<unsigned char*>(const_cast<std::uint32_t*>(image.pixels.data()));
  CairoSurface surface(cairo_image_surface_create_for_data(
      pixels, image.has_alpha ? CAIRO_FORMAT_ARGB32 : CAIRO_FORMAT_RGB24, image.width, image.height,
      image.width * static_cast<int>(sizeof(std::uint32_t))));
  if (image.can_be_embedded) {
    require_success(cairo_surface_set_mime_data(
        surface.get(),
        image.encoding == Image::Encoding::jpeg ? CAIRO_MIME_TYPE_JPEG : CAIRO_MIME_TYPE_PNG,
        reinterpret_cast<const unsigned char*>(image.file.data()), image.file.size(), nullptr,
        nullptr));
  }
  return surface;
}

}  // namespace

void CairoImages::set_source(cairo_t* cr, const Image& image, const geometry::Transform& map,
                             bool is_for_bitmap) {
  CairoSurface& surface = surfaces_[&image];
  if (!surface) surface = surface_of(image);
  const CairoPointer<cairo_pattern_t, cairo_pattern_destroy> pattern(
      cairo_pattern_create_for_surface(surface.get()));
  const cairo_matrix_t matrix = matrix_of(inverse_of(map));
  cairo_pattern_set_matrix(pattern.get(), &matrix);
  // A bitmap's border is that of a fill, and must not fade. A PDF for print may ask for no
  // smoothing.
  cairo_pattern_set_extend(pattern.get(), is_for_bitmap ? CAIRO_EXTEND_PAD : CAIRO_EXTEND_NONE);
  cairo_pattern_set_filter(pattern.get(), is_for_bitmap ? CAIRO_FILTER_GOOD : CAIRO_FILTER_NEAREST);
  cairo_set_source(cr, pattern.get());
}

}  // namespace bezpost
