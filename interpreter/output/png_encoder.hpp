// Rows of Cairo's pixels to a PNG file, through libpng.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "output/render.hpp"

struct png_struct_def;
struct png_info_def;

namespace bezpost {

struct PngLayout {
  std::size_t width, height;
  geometry::Point pixels_per_point;
  bool grey;
  bool transparent;  ///< Otherwise the image is put on white.
};

class PngEncoder {
 public:
  PngEncoder(const PngLayout& layout, const ByteSink& sink);

  /// From the top. A pixel is alpha, red, green and blue, the colours multiplied by alpha.
  void add_row(std::span<const std::uint32_t> pixels);
  void finish();

 private:
  struct Library {
    Library();
    Library(const Library&) = delete;
    ~Library();

    png_struct_def* png;
    png_info_def* info;
  };

  template <class Calls>
  void call_libpng(Calls calls);

  PngLayout layout_;
  const ByteSink& sink_;
  Library library_;
  std::string unsent_;
  std::vector<std::uint32_t> last_pixels_;
  std::vector<unsigned char> samples_;  ///< Those pixels as the file has them.
};

}  // namespace bezpost
