// The few tags of Exif that decide how an image is shown. They are all in its first directory.
#include "picture/images/decoders.hpp"

namespace bezpost {

ImageNotes read_exif(std::string_view tiff) {
  enum Tag : std::uint16_t { orientation = 0x112, across = 0x11A, down = 0x11B, unit = 0x128 };
  constexpr std::size_t entry_size = 12, value_offset = 8, inch = 2, centimetre = 3;

  const bool is_big_endian = tiff.starts_with("MM");
  const auto number = [&](std::size_t at, std::size_t size) {
    std::size_t value = 0;
    for (std::size_t i = 0; i < size && at + size <= tiff.size(); ++i)
      value =
          value << 8 | static_cast<unsigned char>(tiff[at + (is_big_endian ? i : size - 1 - i)]);
    return value;
  };
  const auto ratio = [&](std::size_t at) {
    const std::size_t place = number(at, 4), denominator = number(place + 4, 4);
    return denominator > 0 ? static_cast<double>(number(place, 4)) / denominator : 0;
  };

  ImageNotes notes;
  geometry::Point density{};
  std::size_t its_unit = inch;
  const std::size_t directory = number(4, 4);
  for (std::size_t i = 0; i < number(directory, 2); ++i) {
    const std::size_t entry = directory + 2 + i * entry_size, value = entry + value_offset;
    switch (number(entry, 2)) {
      case orientation: notes.orientation = static_cast<int>(number(value, 2)); break;
      case across: density.x = ratio(value); break;
      case down: density.y = ratio(value); break;
      case unit: its_unit = number(value, 2); break;
      default: break;
    }
  }
  if (notes.orientation < 1 || notes.orientation > 8) notes.orientation = 1;
  if (its_unit == inch) notes.dots_per_inch = density;
  if (its_unit == centimetre) notes.dots_per_inch = 2.54 * density;
  return notes;
}

}  // namespace bezpost
