#include <algorithm>
#include <array>
#include <bit>
#include <csetjmp>
#include <cstdio>

// It needs <cstdio> first.
#include <jpeglib.h>

// Its codes for faults.
#include <jerror.h>

#include "base/error.hpp"
#include "picture/images/decoders.hpp"

namespace bezpost {

namespace {

class JpegReader {
 public:
  JpegReader() {
    jpeg.err = jpeg_std_error(&errors_);
    errors_.error_exit = fail;
    errors_.emit_message = weigh_warning;
    progress_.progress_monitor = count_scans;
    jpeg.client_data = this;
    call([&] { jpeg_create_decompress(&jpeg); });
    jpeg.progress = &progress_;
  }
  JpegReader(const JpegReader&) = delete;
  ~JpegReader() { jpeg_destroy_decompress(&jpeg); }

  /// libjpeg's faults come by a jump, so `calls` must hold nothing that has a destructor.
  template <class Calls>
  void call(Calls calls) {
    if (setjmp(escape_) != 0) throw Error(std::string("it is damaged: ") + fault_.data());
    calls();
  }

  jpeg_decompress_struct jpeg{};

 private:
  static void fail(j_common_ptr jpeg) {
    auto& self = *static_cast<JpegReader*>(jpeg->client_data);
    jpeg->err->format_message(jpeg, self.fault_.data());
    std::longjmp(self.escape_, 1);
  }

  /// After these, libjpeg would go on with grey in place of what is lost.
  static void weigh_warning(j_common_ptr jpeg, int /*level*/) {
    constexpr std::array<int, 4> losses{JWRN_JPEG_EOF, JWRN_HIT_MARKER, JWRN_HUFF_BAD_CODE,
                                        JWRN_MUST_RESYNC};
    if (std::ranges::count(losses, jpeg->err->msg_code) > 0) fail(jpeg);
  }

  /// Each scan takes time, and a small file can have any number of them.
  static void count_scans(j_common_ptr jpeg) {
    constexpr int most_scans = 200;
    if (static_cast<JpegReader*>(jpeg->client_data)->jpeg.input_scan_number <= most_scans) return;
    ERREXIT1(jpeg, JERR_BAD_SCAN_SCRIPT, most_scans);
  }

  jpeg_error_mgr errors_{};
  jpeg_progress_mgr progress_{};
  std::jmp_buf escape_{};
  std::array<char, JMSG_LENGTH_MAX> fault_{};
};

ImageNotes notes_of(const jpeg_decompress_struct& jpeg) {
  constexpr std::string_view exif{"Exif\0\0", 6};
  ImageNotes notes;
  for (auto* marker = jpeg.marker_list; marker != nullptr; marker = marker->next) {
    const std::string_view data(reinterpret_cast<const char*>(marker->data), marker->data_length);
    if (data.starts_with(exif)) notes = read_exif(data.substr(exif.size()));
  }
  const geometry::Point density{static_cast<double>(jpeg.X_density),
                                static_cast<double>(jpeg.Y_density)};
  if (jpeg.density_unit == 1) notes.dots_per_inch = density;
  if (jpeg.density_unit == 2) notes.dots_per_inch = 2.54 * density;
  return notes;
}

/// Adobe's programs store how much of the paper each ink leaves white.
std::uint32_t pixel_of_inks(std::array<std::uint8_t, 4> inks, bool are_inverted) {
  const auto ink = [&](int i) { return are_inverted ? 255 - inks.at(i) : inks.at(i); };
  const auto light = [&](int i) { return std::max(255 - ink(i) - ink(3), 0); };
  return pixel_of(light(0), light(1), light(2));
}

}  // namespace

ImageNotes decode_jpeg(Image& image, const ImageLimits& limits) {
  JpegReader reader;
  jpeg_decompress_struct& jpeg = reader.jpeg;
  bool holds_all_scans = false;
  reader.call([&] {
    jpeg_mem_src(&jpeg, reinterpret_cast<const unsigned char*>(image.file.data()),
                 image.file.size());
    jpeg_save_markers(&jpeg, JPEG_APP0 + 1, 0xFFFF);
    jpeg_read_header(&jpeg, TRUE);
    holds_all_scans = jpeg_has_multiple_scans(&jpeg) != 0;
  });
  const ImageNotes notes = notes_of(jpeg);
  const bool has_inks = jpeg.out_color_space == JCS_CMYK, are_inverted = jpeg.saw_Adobe_marker != 0;
  image.channels = jpeg.num_components;
  image.can_be_embedded = jpeg.arith_code == 0 && (!has_inks || are_inverted);
  make_room(image, jpeg.image_width, jpeg.image_height,
            holds_all_scans ? sizeof(JCOEF) * jpeg.num_components : 0, limits);

  if (!has_inks)
    jpeg.out_color_space = std::endian::native == std::endian::little ? JCS_EXT_BGRA : JCS_EXT_ARGB;
  reader.call([&] { jpeg_start_decompress(&jpeg); });
  for (std::size_t start = 0; start < image.pixels.size(); start += image.width) {
    require_time(limits);
    auto* row = reinterpret_cast<JSAMPROW>(&image.pixels[start]);
    reader.call([&] { jpeg_read_scanlines(&jpeg, &row, 1); });
  }
  if (has_inks) {
    for (std::uint32_t& pixel : image.pixels)
      pixel = pixel_of_inks(std::bit_cast<std::array<std::uint8_t, 4>>(pixel), are_inverted);
  }
  return notes;
}

}  // namespace bezpost
