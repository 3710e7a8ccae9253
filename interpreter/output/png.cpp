#include "output/png.hpp"

#include <algorithm>
#include <cstring>

#include "base/name_table.hpp"
#include "base/scanning.hpp"
#include "output/cairo_objects.hpp"
#include "output/page_frame.hpp"
#include "output/painter.hpp"
#include "output/png_encoder.hpp"

namespace bezpost {

namespace {

using geometry::Point;

Point pixels_per_point(const ShippedFigure& figure, const RenderOptions& options) {
  constexpr double points_per_inch = 72;
  const double by_flag = options.dpi / points_per_inch;
  const Point scale =
      by_flag > 0 ? Point{by_flag, by_flag} : Point{1 / figure.hppp, 1 / figure.vppp};
  if (!(scale.x > 0 && scale.y > 0)) throw Error("`hppp` and `vppp` must be positive");
  return scale;
}

/// The part of the picture that the image shows, in whole pixels.
struct PixelFrame {
  PixelFrame(const ShippedFigure& figure, const RenderOptions& options)
      : scale(pixels_per_point(figure, options)), corner(figure.box.low) {
    // Rounding noise must not add a row of pixels, or take one away.
    constexpr double noise = 1e-6;
    if (options.as_mpost && options.dpi == 0) {
      // mpost takes the box in whole points, and drops the last part of a pixel, below and right.
      const Point top_right{std::ceil(figure.box.high.x), std::ceil(figure.box.high.y)};
      corner = {std::floor(corner.x), std::floor(corner.y)};
      width = std::max(std::floor((top_right.x - corner.x) * scale.x + noise), 1.0);
      height = std::max(std::floor((top_right.y - corner.y) * scale.y + noise), 1.0);
      corner.y = top_right.y - height / scale.y;
    } else {
      width = std::max(std::ceil(figure.box.width() * scale.x - noise), 1.0);
      height = std::max(std::ceil(figure.box.height() * scale.y - noise), 1.0);
    }
  }

  Point scale, corner;
  double width, height;
};

PngLayout layout_of(const PixelFrame& frame, const RenderOptions& options, const PngOptions& png) {
  constexpr double longest_side = 32767;  // Cairo's limit.
  const auto [scale, corner, width, height] = frame;
  if (!std::isfinite(scale.x * scale.y) || width > longest_side || height > longest_side ||
      width * height > static_cast<double>(options.most_pixels)) {
    throw Error("the PNG would be too large: the limits are " +
                    std::to_string(options.most_pixels) + " pixels, and 32767 a side",
                "lower --dpi, raise `hppp` and `vppp`, or raise --max-pixels");
  }
  return {static_cast<std::size_t>(width), static_cast<std::size_t>(height), scale, png.grey,
          png.transparent};
}

/// The rows of the image that are being painted.
class Strip final : public Sheets {
 public:
  Strip(const Picture& picture, const PngLayout& layout, const RenderOptions& options)
      : width_(layout.width) {
    // Cairo may need as much again for a group, and more for its masks.
    constexpr std::size_t usual_bytes = 8 << 20;
    const std::size_t bytes =
        options.most_bytes > 0 ? std::min(usual_bytes, options.most_bytes / 4) : usual_bytes;
    height_ = std::clamp<std::size_t>(bytes / sizeof(std::uint32_t) / width_, 1, layout.height);
    pixels_.resize(width_ * height_);
    if (height_ == layout.height) return;
    for (const Graphic& graphic : picture.graphics) {
      options.check();
      inked_.push_back(graphic.paints() ? ink_bounds(graphic) : geometry::Box{});
    }
  }

  std::size_t height() const { return height_; }

  /// Clears the strip, to paint what lies between these heights in the picture.
  void move_to(double low, double high) {
    if (surface_) std::memset(pixels_.data(), 0, pixels_.size() * sizeof(std::uint32_t));
    surface_.reset();
    low_ = low;
    high_ = high;
  }

  std::span<const std::uint32_t> row(std::size_t index) const {
    return std::span(pixels_).subspan(index * width_, width_);
  }

 private:
  cairo_surface_t* open() override {
    surface_.reset(cairo_image_surface_create_for_data(
        reinterpret_cast<unsigned char*>(pixels_.data()), CAIRO_FORMAT_ARGB32,
        static_cast<int>(width_), static_cast<int>(height_),
        static_cast<int>(width_ * sizeof(std::uint32_t))));
    return surface_.get();
  }

  void close(const Mixing& /*mixing*/) override { cairo_surface_flush(surface_.get()); }

  bool may_show(std::size_t index) const override {
    return inked_.empty() || (inked_[index].low.y <= high_ && inked_[index].high.y >= low_);
  }

  std::size_t width_, height_;
  std::vector<std::uint32_t> pixels_;
  CairoSurface surface_;              ///< Null while the strip is blank.
  std::vector<geometry::Box> inked_;  ///< For each graphic, unless one strip is the whole image.
  double low_ = 0, high_ = 0;
};

}  // namespace

PngOptions::PngOptions(std::string_view text) {
  for (const std::string_view word : words_of(text)) {
    if (is_one_of(word, {"format=rgba", "format=rgb", "format=graya", "format=gray"})) {
      transparent = word.ends_with('a');
      grey = word.starts_with("format=gray");
    } else if (is_one_of(word, {"antialias=none", "antialias=fast", "antialias=good",
                                "antialias=best"})) {
      antialiased = word != "antialias=none";
    } else {
      unknown.emplace_back(word);
    }
  }
}

void write_png(const ShippedFigure& figure, const RenderOptions& options, const ByteSink& sink) {
  const PngOptions png(figure.format_options);
  const PixelFrame frame(figure, options);
  const PngLayout layout = layout_of(frame, options, png);
  const Picture& picture = figure.picture->value;
  Strip strip(picture, layout, options);
  const Point scale = layout.pixels_per_point;
  const double pixel = 1 / std::min(scale.x, scale.y);
  Canvas canvas{.size = {static_cast<double>(layout.width), static_cast<double>(strip.height())},
                .thin_lines = {.hairline = pixel,
                               .thinnest = png.antialiased ? pixel / 4 : pixel,
                               .negligible = std::min(hairline_pen, pixel / 16)},
                .is_bitmap = true,
                .antialias = png.antialiased ? CAIRO_ANTIALIAS_DEFAULT : CAIRO_ANTIALIAS_NONE};

  PngEncoder encoder(layout, sink);
  for (std::size_t rows_left = layout.height; rows_left > 0;) {
    const double top = frame.corner.y + static_cast<double>(rows_left) / scale.y;
    strip.move_to(top - canvas.size.y / scale.y - 2 * pixel, top + 2 * pixel);
    canvas.to_device = onto_surface(frame.corner, static_cast<double>(rows_left), scale);
    paint(figure, canvas, strip, options);
    for (std::size_t row = 0; row < strip.height() && rows_left > 0; ++row, --rows_left) {
      options.check();
      encoder.add_row(strip.row(row));
    }
  }
  encoder.finish();
}

}  // namespace bezpost
