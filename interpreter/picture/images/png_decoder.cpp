#include <png.h>

#include <array>
#include <bit>
#include <cstring>

#include "base/error.hpp"
#include "picture/images/decoders.hpp"

namespace bezpost {

namespace {

class PngReader {
 public:
  explicit PngReader(std::string_view file)
      : rest_(file),
        png(png_create_read_struct(PNG_LIBPNG_VER_STRING, this, fail, ignore)),
        info(png_create_info_struct(png)) {
    if (info == nullptr) throw std::bad_alloc();
    png_set_read_fn(png, this, supply);
  }
  PngReader(const PngReader&) = delete;
  ~PngReader() { png_destroy_read_struct(&png, &info, nullptr); }

  /// libpng reports a fault by a jump, so `calls` must hold nothing that has a destructor.
  template <class Calls>
  void call(Calls calls) {
    if (setjmp(png_jmpbuf(png)) != 0) throw Error(std::string("it is damaged: ") + fault_.data());
    calls();
  }

 private:
  static void supply(png_structp png, png_bytep bytes, std::size_t size) {
    std::string_view& rest = static_cast<PngReader*>(png_get_io_ptr(png))->rest_;
    if (size > rest.size()) png_error(png, "it ends too soon");
    std::memcpy(bytes, rest.data(), size);
    rest.remove_prefix(size);
  }
  static void fail(png_structp png, const char* message) {
    auto& fault = static_cast<PngReader*>(png_get_error_ptr(png))->fault_;
    std::string_view(message).copy(fault.data(), fault.size() - 1);
    png_longjmp(png, 1);
  }
  static void ignore(png_structp /*png*/, const char* /*warning*/) {}

  std::string_view rest_;
  std::array<char, 200> fault_{};

 public:
  png_structp png;
  png_infop info;
};

}  // namespace

ImageNotes decode_png(Image& image, const ImageLimits& limits) {
  PngReader reader(image.file);
  png_structp png = reader.png;
  png_infop info = reader.info;
  int passes = 1;
  reader.call([&] {
    // Of the optional chunks only the resolution matters, and another may claim any amount of
    // memory.
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, nullptr, -1);
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_AS_DEFAULT,
                                reinterpret_cast<png_const_bytep>("pHYs"), 1);
    png_read_info(png, info);
  });
  make_room(image, png_get_image_width(png, info), png_get_image_height(png, info), 0, limits);
  image.channels = (png_get_color_type(png, info) & PNG_COLOR_MASK_COLOR) != 0 ? 3 : 1;
  reader.call([&] {
    png_set_expand(png);
    png_set_scale_16(png);
    png_set_gray_to_rgb(png);
    png_set_add_alpha(png, 255, PNG_FILLER_AFTER);
    passes = png_set_interlace_handling(png);
    png_read_update_info(png, info);
  });
  for (int pass = 0; pass < passes; ++pass) {
    for (std::size_t start = 0; start < image.pixels.size(); start += image.width) {
      require_time(limits);
      reader.call(
          [&] { png_read_row(png, reinterpret_cast<png_bytep>(&image.pixels[start]), nullptr); });
    }
  }
  reader.call([&] { png_read_end(png, nullptr); });
  for (std::uint32_t& pixel : image.pixels) {
    const auto [red, green, blue, alpha] = std::bit_cast<std::array<std::uint8_t, 4>>(pixel);
    pixel = pixel_of(red, green, blue, alpha);
    image.has_alpha = image.has_alpha || alpha != 255;
  }

  constexpr double metres_per_inch = 0.0254;
  return {metres_per_inch *
          geometry::Point{static_cast<double>(png_get_x_pixels_per_meter(png, info)),
                          static_cast<double>(png_get_y_pixels_per_meter(png, info))}};
}

}  // namespace bezpost
