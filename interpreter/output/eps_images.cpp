#include "output/eps_images.hpp"

#include "output/flate.hpp"

namespace bezpost {

namespace {

/// Each line starts with a space, so that none is taken for a comment.
void write_ascii85(PostScriptStream& out, std::string_view bytes, const RenderOptions& options) {
  constexpr std::size_t bytes_per_line = 60;
  for (std::size_t at = 0; at < bytes.size(); at += 4) {
    const std::string_view group = bytes.substr(at, 4);
    std::uint32_t number = 0;
    for (std::size_t i = 0; i < 4; ++i)
      number = number << 8 | (i < group.size() ? static_cast<unsigned char>(group[i]) : 0);
    std::array<char, 5> digits{};
    for (std::size_t i = digits.size(); i-- > 0; number /= 85)
      digits.at(i) = static_cast<char>('!' + number % 85);
    if (at % bytes_per_line == 0) {
      options.check();
      out << "\n ";
    }
    out << std::string_view(digits.data(), group.size() + 1);
  }
  out << "~>\n";
}

/// For each pixel its mask, if the image needs one, and then its grey or its three colours.
std::string samples_of(const Image& image, bool is_grey) {
  std::string samples;
  samples.reserve(image.pixels.size() * ((is_grey ? 1 : 3) + (image.has_alpha ? 1 : 0)));
  for (const std::uint32_t pixel : image.pixels) {
    const std::uint32_t alpha = pixel >> 24;
    if (image.has_alpha) samples += alpha < 128 ? '\xFF' : '\0';
    for (int shift = is_grey ? 0 : 16; shift >= 0; shift -= 8)
      samples += static_cast<char>((pixel >> shift & 0xFF) + 255 - alpha);
  }
  return samples;
}

}  // namespace

void write_image(PostScriptStream& out, const Image& image, const RenderOptions& options) {
  const bool is_jpeg = image.encoding == Image::Encoding::jpeg && image.can_be_embedded;
  const bool is_grey = image.channels == 1, is_cmyk = image.channels == 4 && is_jpeg;
  const auto width = static_cast<double>(image.width), height = static_cast<double>(image.height);
  const auto describe = [&](std::string_view ranges) {
    out << "<< /ImageType 1 /Width " << width << "/Height " << height << "/ImageMatrix [" << width
        << "0 0 " << height << "0 0]\n/BitsPerComponent 8 /Decode [" << ranges << "] ";
  };
  out << (is_grey   ? "/DeviceGray"
          : is_cmyk ? "/DeviceCMYK"
                    : "/DeviceRGB")
      << " setcolorspace\n"
      << "1 dict begin {/encoded currentfile /ASCII85Decode filter def\n";
  if (image.has_alpha) {
    out << "<< /ImageType 3 /InterleaveType 1 /MaskDict\n";
    describe("0 1");
    out << ">> /DataDict\n";
  }
  describe(is_grey ? "0 1" : is_cmyk ? "1 0 1 0 1 0 1 0" : "0 1 0 1 0 1");
  out << "/DataSource encoded " << (is_jpeg ? "/DCTDecode" : "/FlateDecode") << " filter >>\n"
      << (image.has_alpha ? ">> " : "") << "image encoded flushfile end} exec";
  if (is_jpeg) return write_ascii85(out, image.file, options);
  options.check(2 * image.pixels.size() * sizeof(std::uint32_t));
  write_ascii85(out, deflated(samples_of(image, is_grey)), options);
}

}  // namespace bezpost
