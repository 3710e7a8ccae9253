#include "output/svg.hpp"

#include <cairo-svg.h>

#include <algorithm>
#include <cstdint>
#include <map>

#include "base/decimals.hpp"
#include "output/cairo_objects.hpp"
#include "output/cairo_workarounds.hpp"
#include "output/page_frame.hpp"
#include "output/painter.hpp"

namespace bezpost {

namespace {

using geometry::Point;

/// FNV-1a, which unlike std::hash is the same everywhere.
class Fingerprint {
 public:
  void add(std::string_view text) {
    for (const char c : text) hash_ = (hash_ ^ static_cast<unsigned char>(c)) * 0x100000001b3U;
  }

  std::string letters() const {
    std::string text;
    for (std::uint64_t rest = hash_; text.size() < 9; rest /= 26) {
      text += static_cast<char>('a' + rest % 26);
    }
    return text;
  }

 private:
  std::uint64_t hash_ = 0xcbf29ce484222325U;
};

/// Calls `visit(text, name)` for each id or reference to one, with the text since the last name.
/// The final call has the rest of the text, and no name.
template <class Visit>
void for_each_name(std::string_view svg, Visit visit) {
  constexpr std::string_view definition = " id=\"";
  std::size_t next_definition = svg.find(definition);
  std::size_t next_reference = svg.find('#');  // Cairo writes no colours in hexadecimal.
  std::size_t done = 0;
  while (std::min(next_definition, next_reference) != std::string_view::npos) {
    const bool defines = next_definition < next_reference;
    const std::size_t start = defines ? next_definition + definition.size() : next_reference + 1;
    const std::size_t end = svg.find_first_of("\")", start);
    visit(svg.substr(done, start - done), svg.substr(start, end - start));
    done = end;
    if (defines) {
      next_definition = svg.find(definition, end);
    } else {
      next_reference = svg.find('#', end);
    }
  }
  visit(svg.substr(done), std::string_view());
}

class SvgSheets final : public Sheets {
 public:
  SvgSheets(Point size, std::string_view file_name, const RenderOptions& options,
            const ByteSink& sink)
      : size_(size), sink_(sink), from_cairo_(options) {
    fingerprint_.add(file_name);
  }

  cairo_surface_t* open() override {
    from_cairo_.bytes.clear();
    surface_.reset(
        cairo_svg_surface_create_for_stream(CairoOutput::append, &from_cairo_, size_.x, size_.y));
    return surface_.get();
  }

  void close(const Mixing& mixing) override {
    cairo_surface_finish(surface_.get());
    from_cairo_.rethrow(surface_.get());
    const std::string svg = cairo_workarounds::without_last_moves(from_cairo_.bytes);
    const std::size_t start = svg.find('\n', svg.find("<svg")) + 1;
    const std::size_t end = svg.rfind("</svg>");

    std::string attributes;
    if (mixing.opacity < 1) attributes += " opacity=\"" + six_decimals(mixing.opacity) + '"';
    if (mixing.blend != BlendMode::normal) {
      const std::string mode = blend_mode_names.at(static_cast<std::size_t>(mixing.blend));
      attributes += " style=\"mix-blend-mode:" + mode + '"';
    }
    if (!attributes.empty()) sink_("<g" + attributes + ">\n");
    write_with_own_ids(std::string_view(svg).substr(start, end - start));
    if (!attributes.empty()) sink_("</g>\n");
  }

  void add_markup(std::string_view lines) override { sink_(lines); }

 private:
  /// The figures in a web page share one space of ids. Ours start with a fingerprint of the file's
  /// name and of all that is drawn up to the end of the sheet.
  void write_with_own_ids(std::string_view svg) {
    for_each_name(svg, [&](std::string_view text, std::string_view) { fingerprint_.add(text); });
    const std::string prefix = fingerprint_.letters();
    std::map<std::string_view, std::size_t> numbers;
    for_each_name(svg, [&](std::string_view text, std::string_view name) {
      sink_(text);
      if (name.empty()) return;
      sink_(prefix + std::to_string(numbers.emplace(name, numbers.size()).first->second));
    });
  }

  Point size_;
  const ByteSink& sink_;
  Fingerprint fingerprint_;
  CairoOutput from_cairo_;
  CairoSurface surface_;
};

bool has_markup(const ShippedFigure& figure) {
  const auto has_scripts = [](const Graphic& graphic) {
    return static_cast<bool>(graphic.scripts);
  };
  return !figure.specials.empty() ||
         std::ranges::any_of(figure.picture->value.graphics, has_scripts);
}

/// For a group round the whole figure; none if it needs no group.
std::string attributes_of_whole(const Picture& picture, double scale) {
  std::string style;
  // A blend mode must not mix with the page behind the figure.
  if (has_blend_modes(picture)) style += "isolation:isolate;";
  // A photograph has been turned upright already, and a browser would turn it again.
  const auto is_image = [](const Graphic& graphic) {
    return static_cast<bool>(graphic.paint.image);
  };
  if (std::ranges::any_of(picture.graphics, is_image)) style += "image-orientation:none;";
  return (scale != 1 ? " transform=\"scale(" + six_decimals(1 / scale) + ")\"" : "") +
         (style.empty() ? "" : " style=\"" + style + '"');
}

}  // namespace

void write_svg(const ShippedFigure& figure, const RenderOptions& options, const ByteSink& sink) {
  constexpr double small = 16;  // People edit SVG, where a group that shrinks is in the way.
  const auto [corner, size] = PageFrame(figure);
  const double side = std::max(size.x, size.y);
  // A script's markup expects points for its unit.
  const double scale = side < small && !(options.keeps_markup && has_markup(figure))
                           ? cairo_workarounds::enlargement
                           : 1;
  // A browser draws a line as faint as it is thin, so one that nobody could see becomes a hairline.
  const ThinLines thin_lines = ThinLines::on_page(0.1, side);
  const Canvas canvas{.size = {std::ceil(size.x * scale), std::ceil(size.y * scale)},
                      .to_device = onto_surface(corner, size.y * scale, {scale, scale}),
                      .thin_lines = thin_lines,
                      .smallest_em = 4,  // Glyphs are rounded to 1/64 of a unit.
                      .mixes_sheets = true,
                      .takes_markup = options.keeps_markup};

  const std::string width = six_decimals(size.x);
  const std::string height = six_decimals(size.y);
  // Without a unit, as mpost writes it, a point becomes one of a web page's pixels.
  const std::string unit = options.as_mpost ? "" : "pt";
  sink(R"(<?xml version="1.0" encoding="UTF-8"?>)"
       "\n"
       R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink")"
       " width=\"" +
       width + unit + "\" height=\"" + height + unit + "\" viewBox=\"0 0 " + width + ' ' + height +
       "\" version=\"1.1\">\n");
  const std::string attributes = attributes_of_whole(figure.picture->value, scale);
  if (!attributes.empty()) sink("<g" + attributes + ">\n");
  SvgSheets sheets(canvas.size, figure.file_name, options, sink);
  if (options.keeps_markup) {
    for (const std::string& special : figure.specials) sink(special + '\n');
  }
  paint(figure, canvas, sheets, options);
  sink(!attributes.empty() ? "</g>\n</svg>\n" : "</svg>\n");
}

}  // namespace bezpost
