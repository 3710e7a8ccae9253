#include "output/render.hpp"

#include <algorithm>

#include "base/scanning.hpp"
#include "output/eps.hpp"
#include "output/ink.hpp"
#include "output/png.hpp"
#include "output/svg.hpp"

namespace bezpost {

namespace {

bool is_blank(std::string_view line) { return trimmed(line).empty(); }

Warning postscript_is_lost(const std::string& command, Format format) {
  constexpr std::array names{"PDF", "SVG", "PNG"};
  return {'`' + command + "` is PostScript, which is left out of " +
              names.at(static_cast<std::size_t>(format)),
          "write EPS with `-f eps -s prologues=3`, and convert that, with epstopdf for example"};
}

std::vector<Warning> losses_in_eps(const ShippedFigure& figure) {
  bool has_transparency = false, has_image = false;
  for (const Graphic& graphic : figure.picture->value.graphics) {
    const auto& image = graphic.paint.image;
    has_image = has_image || image;
    has_transparency =
        has_transparency || mixes(graphic.paint) || (image && image->value.image->has_alpha);
  }
  std::vector<Warning> found;
  if (has_transparency) {
    found.push_back({"EPS has no transparency, so what should be transparent is opaque",
                     "write PDF with `-f pdf`, which pdfLaTeX includes too, or SVG or PNG"});
  }
  if (has_image && !figure.file_name.ends_with(".eps")) {
    found.push_back({"pdfLaTeX and mptopdf cannot read an image in EPS, though dvips can",
                     "write PDF with `-f pdf`"});
  }
  return found;
}

}  // namespace

std::vector<Warning> losses(const ShippedFigure& figure, const RenderOptions& options) {
  if (figure.format == Format::svg && options.keeps_markup) return {};
  if (figure.format == Format::eps) return losses_in_eps(figure);

  bool has_prescript = false, has_postscript = false;
  for (const Graphic& graphic : figure.picture->value.graphics) {
    if (!graphic.scripts) continue;
    has_prescript = has_prescript || !is_blank(graphic.scripts->value.before);
    has_postscript = has_postscript || !is_blank(graphic.scripts->value.after);
  }
  std::vector<Warning> found;
  if (!std::ranges::all_of(figure.specials, is_blank))
    found.push_back(postscript_is_lost("special", figure.format));
  if (has_prescript) found.push_back(postscript_is_lost("withprescript", figure.format));
  if (has_postscript) found.push_back(postscript_is_lost("withpostscript", figure.format));
  if (figure.format == Format::png) {
    for (const std::string& word : PngOptions(figure.format_options).unknown) {
      found.push_back(
          {'`' + word + "` in `outputformatoptions` is ignored",
           "`format` can be rgba, rgb, graya or gray, and `antialias` none, fast, good or best"});
    }
  }
  return found;
}

void render(const ShippedFigure& figure, const RenderOptions& options, const ByteSink& sink) {
  switch (figure.format) {
    case Format::pdf: return render_pages({&figure, 1}, options, sink);
    case Format::svg: return write_svg(figure, options, sink);
    case Format::png: return write_png(figure, options, sink);
    case Format::eps: return write_eps(figure, options, sink);
  }
}

}  // namespace bezpost
