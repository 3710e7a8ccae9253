// What the two decoders share. Each fills in an Image from its `file`.
#pragma once

#include <optional>

#include "picture/images/decode_image.hpp"

namespace bezpost {

/// What a file says about how it is to be shown.
struct ImageNotes {
  std::optional<geometry::Point> dots_per_inch = {};
  int orientation = 1;  ///< As Exif numbers them.
};

ImageNotes decode_png(Image& image, const ImageLimits& limits);
ImageNotes decode_jpeg(Image& image, const ImageLimits& limits);

/// From the TIFF structure that follows "Exif". What cannot be read is left out.
ImageNotes read_exif(std::string_view tiff);

/// Sets the size, if the limits allow it. `working_bytes` are the decoder's own, for each pixel.
void make_room(Image& image, std::size_t width, std::size_t height, std::size_t working_bytes,
               const ImageLimits& limits);

void require_time(const ImageLimits& limits);

constexpr std::uint32_t pixel_of(unsigned red, unsigned green, unsigned blue,
                                 unsigned alpha = 255) {
  const auto shown = [=](unsigned part) { return (part * alpha + 127) / 255; };
  return alpha << 24 | shown(red) << 16 | shown(green) << 8 | shown(blue);
}

}  // namespace bezpost
