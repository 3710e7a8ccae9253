#include "output/render.hpp"

#include <cairo-pdf.h>
#include <cairo-svg.h>

#include <algorithm>
#include <charconv>
#include <exception>

#include "base/error.hpp"
#include "output/eps.hpp"
#include "output/painter.hpp"
#include "output/png_options.hpp"

namespace bezpost {

namespace {

using geometry::Point;
using geometry::Transform;
using Surface = CairoPointer<cairo_surface_t, cairo_surface_destroy>;

constexpr double points_an_inch = 72;

/// Carries the sink's exceptions across Cairo's C code.
class Stream {
 public:
  explicit Stream(const ByteSink& sink) : sink_(sink) {}

  static cairo_status_t write(void* self, const unsigned char* bytes, unsigned size) {
    auto& stream = *static_cast<Stream*>(self);
    try {
      if (!stream.thrown_) stream.sink_({reinterpret_cast<const char*>(bytes), size});
    } catch (...) {
      stream.thrown_ = std::current_exception();
    }
    return CAIRO_STATUS_SUCCESS;
  }

  void finish(cairo_surface_t* surface) const {
    cairo_surface_finish(surface);
    if (thrown_) std::rethrow_exception(thrown_);
    require_success(cairo_surface_status(surface));
  }

 private:
  const ByteSink& sink_;
  std::exception_ptr thrown_;
};

/// A format cannot have an empty page.
Point page_size(const ShippedFigure& figure) {
  constexpr double largest_side = 2e6;
  const Point size{std::max(figure.box.width(), 1.0), std::max(figure.box.height(), 1.0)};
  if (size.x > largest_side || size.y > largest_side) {
    throw Error("the figure is too large: a side is longer than 2,000,000 bp",
                "scale it down, or write it as EPS");
  }
  return size;
}

/// To a page with its origin at the top left.
Transform onto_page(const ShippedFigure& figure, double height, Point scale) {
  return Transform::shift(-figure.box.low).then({0, height * scale.y, scale.x, 0, 0, -scale.y});
}

/// Cairo rounds to 1/256 of a unit, which can show in a figure whose sides are all below `small`.
/// That is drawn large, and placed on the page by a matrix. `height` is the page's.
void paint_page(const ShippedFigure& figure, cairo_surface_t* page, double height, double hairline,
                double small) {
  constexpr double enlargement = 16;
  const Point size{page_size(figure).x, height};
  const Picture& picture = figure.picture->value;
  if (std::max(size.x, size.y) >= small) {
    return paint(picture, {page, onto_page(figure, size.y, {1, 1}), hairline});
  }
  const cairo_rectangle_t extent{0, 0, std::ceil(size.x) * enlargement,
                                 std::ceil(size.y) * enlargement};
  const Surface large(cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, &extent));
  paint(picture, {large.get(), onto_page(figure, size.y, {enlargement, enlargement}), hairline});
  const CairoPointer<cairo_t, cairo_destroy> context(cairo_create(page));
  cairo_scale(context.get(), 1 / enlargement, 1 / enlargement);
  cairo_set_source_surface(context.get(), large.get(), 0, 0);
  cairo_paint(context.get());
}

void write_svg(const ShippedFigure& figure, const ByteSink& sink) {
  constexpr double hairline = 0.1;
  constexpr double small = 16;  // People edit SVG, where the extra group is in the way.
  const Point size = page_size(figure);
  Stream stream(sink);
  const Surface surface(
      cairo_svg_surface_create_for_stream(Stream::write, &stream, size.x, size.y));
  paint_page(figure, surface.get(), size.y, hairline, small);
  stream.finish(surface.get());
}

void write_png(const ShippedFigure& figure, const RenderOptions& options, const ByteSink& sink) {
  constexpr double longest_side = 32767;  // Cairo's limit.
  const double by_flag = options.dpi / points_an_inch;
  const Point scale =
      by_flag > 0 ? Point{by_flag, by_flag} : Point{1 / figure.hppp, 1 / figure.vppp};
  if (!(scale.x > 0 && scale.y > 0)) throw Error("`hppp` and `vppp` must be positive");

  // Rounding noise must not add a row of pixels.
  const auto pixels = [](double length) { return std::max(std::ceil(length - 1e-6), 1.0); };
  const double width = pixels(figure.box.width() * scale.x);
  const double height = pixels(figure.box.height() * scale.y);
  if (!std::isfinite(scale.x * scale.y) || width > longest_side || height > longest_side ||
      width * height > static_cast<double>(options.most_pixels)) {
    throw Error("the PNG would be too large: the limits are " +
                    std::to_string(options.most_pixels) + " pixels, and 32767 a side",
                "lower --dpi, raise `hppp` and `vppp`, or raise --max-pixels");
  }
  const Surface surface(cairo_image_surface_create(CAIRO_FORMAT_ARGB32, static_cast<int>(width),
                                                   static_cast<int>(height)));
  const PngOptions png(figure.format_options);
  paint(figure.picture->value, {surface.get(), onto_page(figure, height / scale.y, scale),
                                1 / scale.x, true, png.antialias});
  png.finish(surface.get());
  Stream stream(sink);
  require_success(cairo_surface_write_to_png_stream(surface.get(), Stream::write, &stream));
  stream.finish(surface.get());
}

void write_pdf(std::span<const ShippedFigure> figures, Point (*size_of)(const ShippedFigure&),
               const RenderOptions& options, const ByteSink& sink) {
  // Viewers draw so fine a line one pixel wide, as PostScript does a line of no width.
  constexpr double hairline = 0.001;
  constexpr double small = 400;
  Stream stream(sink);
  const Point first = size_of(figures.front());
  const Surface surface(
      cairo_pdf_surface_create_for_stream(Stream::write, &stream, first.x, first.y));
  cairo_pdf_surface_set_metadata(surface.get(), CAIRO_PDF_METADATA_CREATOR, "bezpost");
  if (std::tm utc{}; options.creation_time && gmtime_r(&*options.creation_time, &utc) != nullptr) {
    std::array<char, 64> date{};
    std::strftime(date.data(), date.size(), "%Y-%m-%dT%H:%M:%SZ", &utc);
    cairo_pdf_surface_set_metadata(surface.get(), CAIRO_PDF_METADATA_CREATE_DATE, date.data());
  }
  for (const ShippedFigure& figure : figures) {
    const Point size = size_of(figure);
    if (&figure != figures.data()) cairo_pdf_surface_set_size(surface.get(), size.x, size.y);
    paint_page(figure, surface.get(), size.y, hairline, small);
    cairo_surface_show_page(surface.get());
  }
  stream.finish(surface.get());
}

/// Larger than the page, and at least as long when written out.
Point roomy_size(const ShippedFigure& figure) {
  constexpr double six_decimals = 1.0 / 64;
  const Point size = page_size(figure);
  return {std::ceil(size.x) + six_decimals, std::ceil(size.y) + six_decimals};
}

/// Overwrites each MediaBox in place, which keeps the file's offsets right.
void trim_pages(std::string& pdf, std::span<const ShippedFigure> figures) {
  constexpr std::string_view key = "/MediaBox [ 0 0 ";
  std::size_t at = 0;
  for (const ShippedFigure& figure : figures) {
    at = pdf.find(key, at);
    if (at == std::string::npos) return;
    at += key.size();
    char* const end = pdf.data() + pdf.find(']', at);
    std::fill(pdf.data() + at, end, ' ');
    const Point size = page_size(figure);
    char* const gap = std::to_chars(pdf.data() + at, end, size.x, std::chars_format::fixed, 6).ptr;
    std::to_chars(gap + 1, end, size.y, std::chars_format::fixed, 6);
  }
}

}  // namespace

void render_pages(std::span<const ShippedFigure> figures, const RenderOptions& options,
                  const ByteSink& sink) {
  if (figures.size() == 1 || cairo_version() >= CAIRO_VERSION_ENCODE(1, 17, 4)) {
    return write_pdf(figures, page_size, options, sink);
  }
  // Older Cairos clip every page but the first to whole points.
  std::string pdf;
  write_pdf(figures, roomy_size, options, [&](std::string_view bytes) { pdf += bytes; });
  trim_pages(pdf, figures);
  sink(pdf);
}

std::vector<Warning> losses(const ShippedFigure& figure) {
  if (figure.format == Format::eps || figure.specials.empty()) return {};
  return {{"`special` is PostScript, which is left out of " + std::string(name_of(figure.format)),
           "write EPS with `-f eps`, and convert that with epstopdf"}};
}

void render(const ShippedFigure& figure, const RenderOptions& options, const ByteSink& sink) {
  switch (figure.format) {
    case Format::pdf: return render_pages({&figure, 1}, options, sink);
    case Format::svg: return write_svg(figure, sink);
    case Format::png: return write_png(figure, options, sink);
    case Format::eps: return write_eps(figure, sink);
  }
}

}  // namespace bezpost
