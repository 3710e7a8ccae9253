#include "picture/images/decode_image.hpp"

#include <array>

#include "base/error.hpp"
#include "picture/images/decoders.hpp"

namespace bezpost {

namespace {

/// In Exif's order: as stored, mirrored, upside down and so on. The last four swap the axes.
constexpr std::array<geometry::Transform, 8> orientations{{Image::as_stored,
                                                           {1, 1, -1, 0, 0, -1},
                                                           {1, 0, -1, 0, 0, 1},
                                                           {0, 0, 1, 0, 0, 1},
                                                           {0, 1, 0, 1, -1, 0},
                                                           {1, 1, 0, -1, -1, 0},
                                                           {1, 0, 0, -1, 1, 0},
                                                           {0, 0, 0, 1, 1, 0}}};

double points_of(int pixels, double dots_per_inch) {
  // A resolution that is stored for each metre or centimetre has been rounded.
  const double whole = std::round(dots_per_inch);
  return pixels * 72.0 / (std::abs(dots_per_inch - whole) < 0.02 ? whole : dots_per_inch);
}

}  // namespace

void make_room(Image& image, std::size_t width, std::size_t height, std::size_t working_bytes,
               const ImageLimits& limits) {
  constexpr std::size_t longest_side = 32767;  // Cairo's limit.
  const std::string size =
      "it has " + std::to_string(width) + " by " + std::to_string(height) + " pixels, ";
  if (width > longest_side || height > longest_side)
    throw Error(size + "and a side can have 32767");
  if (width * height > limits.pixels)
    throw Error(size + "and the limit is " + std::to_string(limits.pixels), "raise --max-pixels");
  if (image.file.size() + width * height * (sizeof(std::uint32_t) + working_bytes) > limits.bytes)
    throw Error(size + "which would pass the memory limit", "raise --max-memory");
  image.width = static_cast<int>(width);
  image.height = static_cast<int>(height);
  image.pixels.resize(width * height);
}

void require_time(const ImageLimits& limits) {
  if (!limits.keep_running()) throw Error("stopped by an interrupt or the time limit");
}

Image decode_image(std::string file, const ImageLimits& limits) {
  const bool is_png = file.starts_with("\x89PNG");
  if (!is_png && !file.starts_with("\xFF\xD8")) throw Error("it is neither a PNG nor a JPEG");
  Image image{std::move(file), is_png ? Image::Encoding::png : Image::Encoding::jpeg};
  const ImageNotes notes = is_png ? decode_png(image, limits) : decode_jpeg(image, limits);

  geometry::Point resolution = notes.dots_per_inch.value_or(geometry::Point{});
  if (!(resolution.x >= 1 && resolution.y >= 1)) resolution = {72, 72};
  image.size = {points_of(image.width, resolution.x), points_of(image.height, resolution.y)};
  image.orientation = orientations.at(notes.orientation - 1);
  if (image.orientation.xx == 0) std::swap(image.size.x, image.size.y);
  return image;
}

}  // namespace bezpost
