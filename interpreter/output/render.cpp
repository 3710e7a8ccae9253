#include "output/render.hpp"

#include <algorithm>

#include "base/scanning.hpp"
#include "output/eps.hpp"
#include "output/ink.hpp"
#include "output/png.hpp"
#include "output/svg.hpp"
#include "picture/prescript.hpp"

namespace bezpost {

namespace {

bool is_blank(std::string_view line) { return trimmed(line).empty(); }

Warning postscript_is_lost(const std::string& command, Format format) {
  constexpr std::array names{"PDF", "SVG", "PNG"};
  return {'`' + command + "` is PostScript, which is left out of " +
              names.at(static_cast<std::size_t>(format)),
          "write EPS with `-f eps -s prologues=3`, and convert that, with epstopdf for example"};
}

/// Some lines are not PostScript but requests to luamplib, which EPS would not keep either.
Warning line_is_lost(std::string_view line, const std::string& command, Format format) {
  if (line.starts_with("sh_")) {
    return {"the `sh_` prescripts of MetaFun's gradients are left out",
            "use `withshademethod`, after `input extras;`"};
  }
  if (line == "collect" || line == "evenodd") {
    return {"luamplib's postscripts \"collect\" and \"evenodd\" are left out",
            "fill `compound(p, q)` or `evenodd(p)`, after `input regions;`"};
  }
  return postscript_is_lost(command, format);
}

}  // namespace

std::vector<Warning> losses(const ShippedFigure& figure, const RenderOptions& options) {
  if (figure.format == Format::svg && options.keeps_markup) return {};
  std::vector<Warning> found;
  const auto note = [&](Warning warning) {
    const auto is_same = [&](const Warning& known) { return known.message == warning.message; };
    if (std::none_of(found.begin(), found.end(), is_same)) found.push_back(std::move(warning));
  };
  const auto note_script = [&](std::string_view script, const std::string& command) {
    for (const std::string_view line : postscript_lines(script)) {
      if (!is_blank(line)) note(line_is_lost(line, command, figure.format));
    }
  };

  const std::vector<Graphic>& graphics = figure.picture->value.graphics;
  if (figure.format == Format::eps) {
    const auto is_mixed = [](const Graphic& graphic) { return mixes(graphic.paint); };
    if (std::none_of(graphics.begin(), graphics.end(), is_mixed)) return {};
    return {{"EPS has no transparency, so what should be transparent is opaque",
             "write PDF with `-f pdf`, which pdfLaTeX includes too, or SVG or PNG"}};
  }
  if (!std::all_of(figure.specials.begin(), figure.specials.end(), is_blank)) {
    note(postscript_is_lost("special", figure.format));
  }
  for (const Graphic& graphic : graphics) {
    if (!graphic.scripts) continue;
    note_script(graphic.scripts->value.before, "withprescript");
    note_script(graphic.scripts->value.after, "withpostscript");
  }
  if (figure.format == Format::png) {
    for (const std::string& word : PngOptions(figure.format_options).unknown) {
      note({'`' + word + "` in `outputformatoptions` is ignored",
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
