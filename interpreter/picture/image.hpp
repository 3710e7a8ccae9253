// A photograph, or any other image of pixels, and its place in a picture.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "bezpost/geometry/plane.hpp"

namespace bezpost {

struct Image {
  enum class Encoding : std::uint8_t { png, jpeg };

  /// From the pixels as they are stored, with y pointing down, to the upright unit square.
  geometry::Transform to_unit_square() const {
    return geometry::Transform::scale(1.0 / width, 1.0 / height).then(orientation);
  }

  std::string file;  ///< Its bytes.
  Encoding encoding = Encoding::png;
  int width = 0, height = 0;
  /// Row by row from the top: alpha, red, green and blue, the colours multiplied by alpha.
  std::vector<std::uint32_t> pixels = {};
  int channels = 3;  ///< Of colour: 1, 3, or 4 for CMYK.
  bool has_alpha = false;
  bool can_be_embedded =
      true;  ///< Whether every reader of PDF and PostScript knows its kind of JPEG.

  static constexpr geometry::Transform as_stored{0, 1, 1, 0, 0, -1};
  geometry::Transform orientation = as_stored;  ///< A camera may have been held sideways.
  geometry::Point size{};                       ///< Upright, in points.
};

struct PlacedImage {
  /// From the stored pixels to the picture.
  geometry::Transform from_pixels() const { return image->to_unit_square().then(placement); }

  std::shared_ptr<const Image> image;
  geometry::Transform placement;  ///< Of the unit square.
};

}  // namespace bezpost
