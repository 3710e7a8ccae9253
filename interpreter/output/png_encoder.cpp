#include "output/png_encoder.hpp"

#include <png.h>
#include <zlib.h>

#include <algorithm>
#include <csetjmp>

namespace bezpost {

namespace {

/// Above this many pixels, the time to encode an image matters more than the size of the file.
constexpr std::size_t many_pixels = 2'000'000;

png_uint_32 pixels_per_metre(double pixels_per_point) {
  constexpr double points_per_metre = 72 / 0.0254;
  return static_cast<png_uint_32>(
      std::clamp<double>(std::round(pixels_per_point * points_per_metre), 1, PNG_UINT_31_MAX));
}

void keep_bytes(png_structp png, png_bytep bytes, std::size_t size) {
  try {
    static_cast<std::string*>(png_get_io_ptr(png))->append(reinterpret_cast<char*>(bytes), size);
    return;
  } catch (const std::bad_alloc&) {
    // The jump must not start inside the handler.
  }
  png_longjmp(png, 1);
}

/// Writes one pixel, and returns where the next goes.
unsigned char* put_pixel(std::uint32_t pixel, const PngLayout& layout, unsigned char* out) {
  const unsigned alpha = pixel >> 24;
  const auto channel = [&](int shift) -> unsigned char {
    const unsigned value = pixel >> shift & 0xFFU;
    if (!layout.transparent) return value + 255 - alpha;
    return alpha == 0 || alpha == 255 ? value : (value * 255 + alpha / 2) / alpha;
  };
  if (layout.grey) {
    *out++ = (2126 * channel(16) + 7152 * channel(8) + 722 * channel(0) + 5000) / 10000;
  } else {
    for (const int shift : {16, 8, 0}) *out++ = channel(shift);
  }
  if (layout.transparent) *out++ = alpha;
  return out;
}

}  // namespace

PngEncoder::Library::Library()
    : png(png_create_write_struct(
          PNG_LIBPNG_VER_STRING, nullptr,
          [](png_structp self, const char*) { png_longjmp(self, 1); },
          [](png_structp, const char*) {})),
      info(png_create_info_struct(png)) {}

PngEncoder::Library::~Library() { png_destroy_write_struct(&png, &info); }

/// libpng reports a failure by jumping back here, so `calls` must hold nothing with a destructor.
template <class Calls>
void PngEncoder::call_libpng(Calls calls) {
  constexpr const char* failure = "cannot encode the PNG: there may be too little memory";
  if (library_.info == nullptr) throw Error(failure);
  if (setjmp(png_jmpbuf(library_.png)) != 0) throw Error(failure);
  calls(library_.png, library_.info);
  if (!unsent_.empty()) sink_(unsent_);
  unsent_.clear();
}

PngEncoder::PngEncoder(const PngLayout& layout, const ByteSink& sink)
    : layout_(layout), sink_(sink), samples_(4 * layout.width) {
  call_libpng([&](png_structp png, png_infop info) {
    png_set_write_fn(png, &unsent_, keep_bytes, [](png_structp) {});
    const int type =
        (layout.grey ? 0 : PNG_COLOR_MASK_COLOR) | (layout.transparent ? PNG_COLOR_MASK_ALPHA : 0);
    png_set_IHDR(png, info, layout.width, layout.height, 8, type, PNG_INTERLACE_NONE,
                 PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_set_pHYs(png, info, pixels_per_metre(layout.pixels_per_point.x),
                 pixels_per_metre(layout.pixels_per_point.y), PNG_RESOLUTION_METER);
    if (layout.width * layout.height > many_pixels) {
      // Most of a drawing's row is like the one above it, so their difference is runs of zeros.
      png_set_filter(png, PNG_FILTER_TYPE_BASE, PNG_FILTER_UP);
      png_set_compression_strategy(png, Z_RLE);
    }
    png_write_info(png, info);
  });
}

void PngEncoder::add_row(std::span<const std::uint32_t> pixels) {
  if (!std::equal(pixels.begin(), pixels.end(), last_pixels_.data(),
                  last_pixels_.data() + last_pixels_.size())) {
    last_pixels_.assign(pixels.begin(), pixels.end());
    const PngLayout layout = layout_;  // Unlike the member, a copy cannot be changed through `out`.
    unsigned char* out = samples_.data();
    for (const std::uint32_t pixel : pixels) out = put_pixel(pixel, layout, out);
  }
  call_libpng([&](png_structp png, png_infop) { png_write_row(png, samples_.data()); });
}

void PngEncoder::finish() {
  call_libpng([](png_structp png, png_infop info) { png_write_end(png, info); });
}

}  // namespace bezpost
