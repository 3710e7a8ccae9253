#include "output/eps.hpp"

#include <algorithm>

#include "output/eps_fonts.hpp"
#include "output/eps_images.hpp"
#include "output/gradient_bands.hpp"
#include "output/ink.hpp"
#include "picture/gradient.hpp"

namespace bezpost {

namespace {

using geometry::Path;
using geometry::Point;
using geometry::Transform;

/// MetaPost gives a pen's shape after the path. pdfTeX must then undo the shape on each point, in
/// numbers that overflow at 16,384 and have five decimals.
bool tex_can_invert(const Transform& shape, const Path& path) {
  const auto [major, minor] = axes_of(shape);
  if (major > 10 || major > 20 * minor) return false;
  const double furthest = 8000 * std::min({1.0, minor, 1 / major});
  return std::all_of(path.knots.begin(), path.knots.end(), [&](const geometry::Knot& knot) {
    return std::max({length(knot.pre), length(knot.point), length(knot.post)}) < furthest;
  });
}

/// A linear map, rounded to the six decimals of the file.
Transform as_written(Transform map) {
  for (double* part : {&map.xx, &map.xy, &map.yx, &map.yy}) *part = std::round(*part * 1e6) / 1e6;
  return map;
}

class EpsWriter {
 public:
  EpsWriter(const ShippedFigure& figure, const RenderOptions& options, const ByteSink& sink)
      : figure_(figure), options_(options), fonts_(figure), out_(sink) {
    out_.spells_as_scaled = figure.has_scaled_numbers;
  }

  void write() {
    write_header();
    for (const std::string& special : figure_.specials) out_ << special << "\n";
    const Picture& picture = figure_.picture->value;
    for (std::size_t i = 0; i < picture.graphics.size();) {
      const Graphic& graphic = picture.graphics[i];
      // pdfTeX ignores a clip to nothing, so what that would hide is left out.
      if (graphic.kind == Graphic::Kind::start_clip && graphic.path->contours().empty()) {
        i = component_end(picture, i);
      } else {
        write_graphic(picture.graphics[i++]);
      }
    }
    out_ << "showpage\n%%EOF\n";
    out_.flush();
  }

 private:
  friend void lay_ink<>(const Graphic&, EpsWriter&);

  /// What PostScript's graphics state is known to hold.
  struct State {
    std::optional<Color> color;
    std::optional<double> width, miter_limit;
    std::optional<Dashing> dashing;
    std::optional<geometry::LineCap> cap;
    std::optional<geometry::LineJoin> join;
  };

  template <class T>
  static bool changes(std::optional<T>& known, const T& wanted) {
    if (known == wanted) return false;
    known = wanted;
    return true;
  }

  void write_header() {
    const auto [low, high] = figure_.box;
    // A figure whose fonts TeX must supply is not yet encapsulated. Under mpost's names, none says
    // so.
    const bool is_whole =
        figure_.prologues > 0 || (fonts_.empty() && figure_.file_name.ends_with(".eps"));
    out_ << (is_whole ? "%!PS-Adobe-3.0 EPSF-3.0\n" : "%!PS\n");
    out_ << "%%BoundingBox: " << std::floor(low.x) << std::floor(low.y) << std::ceil(high.x)
         << std::ceil(high.y) << "\n%%HiResBoundingBox: " << low << high;
    // dvips, dvipdfmx and pdfTeX know the dialect by this word.
    out_ << "\n%%Creator: MetaPost (bezpost)\n%%CreationDate: " << figure_.creation_date
         << "\n%%Pages: 1\n";
    fonts_.write_comments(out_);
    if (figure_.prologues >= 2) out_ << "%%EndComments\n";
    out_ << "%%BeginProlog\n";
    fonts_.write_prolog(out_);
    out_ << "%%EndProlog\n%%Page: 1 1\n";
  }

  void write_graphic(const Graphic& graphic) {
    options_.check();
    if (graphic.kind == Graphic::Kind::start_clip) {
      start_clip(graphic.path->contours());
    } else if (graphic.kind == Graphic::Kind::stop_clip) {
      out_ << "grestore\n";
      state_ = {};
    }
    if (!graphic.paints()) return;

    if (graphic.scripts) out_ << graphic.scripts->value.before;
    set_paint(graphic);
    lay_ink(graphic, *this);
    if (graphic.scripts) out_ << graphic.scripts->value.after;
  }

  void set_paint(const Graphic& graphic) {
    gradient_ = nullptr;
    if (!graphic.paint.gradient) return set_color(graphic.paint.color);
    const Gradient& gradient = graphic.paint.gradient->value;
    const geometry::Box ink = ink_bounds(graphic);
    if (is_flat(gradient) || ink.empty()) return set_color(gradient.stops.back().color);
    gradient_ = &gradient;
    shaded_area_ = {ink.low - Point{1, 1}, ink.high + Point{1, 1}};
  }

  void set_color(Color color) {
    using enum Color::Model;
    if (color.model == unset) color = figure_.default_black();
    if (color.model == none || !changes(state_.color, color)) return;
    out_ << " ";
    for (const double part : color.components()) out_ << part;
    out_ << (color.model == grey  ? "setgray\n"
             : color.model == rgb ? "setrgbcolor\n"
                                  : "setcmykcolor\n");
  }

  void write_path(Contours contours) {
    out_ << "newpath ";
    for (const Path& contour : contours) write_contour(contour);
  }

  void write_contour(const Path& path) {
    out_ << path.knots.front().point << "moveto\n";
    if (path.segment_count() == 0) out_ << "0 0 rlineto ";
    for (std::size_t i = 0; i < path.segment_count(); ++i) {
      const geometry::Cubic segment = path.segment(i);
      // Scaled numbers round a line's controls, and enlarging the line enlarges that error too.
      const Point third = segment.p2 - segment.p1;
      const double slack = std::clamp(1e-4 * (std::abs(third.x) + std::abs(third.y)), 1e-6, 0.002);
      if (!is_straight(segment, slack)) {
        out_ << segment.p1 << segment.p2 << segment.p3 << "curveto\n";
      } else if (i + 1 < path.knots.size()) {
        out_ << segment.p3 << "lineto\n";
      }
    }
    if (path.cyclic) out_ << "closepath ";
  }

  void start_clip(Contours contours) {
    out_ << "gsave ";
    write_path(contours);
    out_ << "clip\n";
  }

  void fill_flat(Contours contours) {
    write_path(contours);
    out_ << "fill\n";
  }

  void fill(Contours contours) {
    if (gradient_ == nullptr) return fill_flat(contours);
    start_clip(contours);
    for_each_colored_band([&](const Path& band) { fill_flat({&band, 1}); });
    out_ << "grestore\n";
    state_.color.reset();
  }

  /// Sets each band's colour before it calls `visit`.
  void for_each_colored_band(const std::function<void(const Path&)>& visit) {
    const double side = std::max(figure_.box.width(), figure_.box.height());
    const double narrowest = std::clamp(side / 1000, 1e-6, 0.25);
    for_each_band(*gradient_, shaded_area_, narrowest, [&](const Path& band, const Color& color) {
      options_.check();
      set_color(color);
      visit(band);
    });
  }

  void set_line_style(const Graphic& graphic, const Nib& nib) {
    if (changes(state_.width, nib.width)) {
      if (nib.width_is_horizontal) {
        out_ << " " << nib.width
             << "0 dtransform exch truncate exch idtransform pop setlinewidth\n";
      } else {
        out_ << " 0 " << nib.width << "dtransform truncate idtransform setlinewidth pop\n";
      }
    }
    if (changes(state_.dashing, dashing_of(graphic))) {
      out_ << " [";
      for (const double length : state_.dashing->lengths) out_ << length;
      out_ << "] " << state_.dashing->phase << "setdash\n";
    }
    const auto [cap, join, miter_limit] = graphic.style;
    if (changes(state_.cap, cap)) out_ << " " << static_cast<double>(cap) << "setlinecap\n";
    if (changes(state_.join, join)) out_ << " " << static_cast<double>(join) << "setlinejoin\n";
    if (changes(state_.miter_limit, miter_limit)) out_ << " " << miter_limit << "setmiterlimit\n";
  }

  void concatenate(const Transform& map) {
    out_ << "[" << map.xx << map.yx << map.xy << map.yy << map.tx << map.ty << "] concat ";
  }

  void stroke(const Graphic& graphic) {
    const Nib nib = nib_of(graphic);
    set_line_style(graphic, nib);
    if (gradient_ == nullptr) return stroke_flat(graphic, nib);
    // pdfTeX cannot clip to a stroke, so the whole stroke is drawn within each band.
    for_each_colored_band([&](const Path& band) {
      start_clip({&band, 1});
      stroke_flat(graphic, nib);
      out_ << "grestore\n";
    });
  }

  void stroke_flat(const Graphic& graphic, const Nib& nib) {
    const Contours contours = graphic.path->contours();
    const bool fills = graphic.kind == Graphic::Kind::fill;
    if (fills && contours.size() > 1) {
      out_ << "gsave " << nib.offset << "translate ";
      fill_flat(contours);
      out_ << "grestore\n";
    }
    // pdfTeX closes only the last contour of a path, so each gets a stroke of its own.
    for (const Path& contour : contours) {
      stroke_contour(contour, nib, fills && contours.size() == 1);
    }
  }

  void stroke_contour(const Path& path, const Nib& nib, bool also_fill) {
    const bool is_moved = nib.offset != Point{};
    if (is_moved || !nib.is_round()) out_ << "gsave ";
    if (is_moved) out_ << nib.offset << "translate ";
    const bool distorts_last = !nib.is_round() && tex_can_invert(nib.shape, path);
    if (distorts_last || nib.is_round()) {
      write_path({&path, 1});
    } else {
      const Transform shape = as_written(along_its_axes(nib).shape);
      const Path undistorted = transformed(path, inverse_of(shape));
      // These are no numbers of the script's, and a flat pen needs all their digits.
      out_.spells_as_scaled = false;
      concatenate(shape);
      write_path({&undistorted, 1});
      out_.spells_as_scaled = figure_.has_scaled_numbers;
    }
    if (also_fill) out_ << "gsave fill grestore ";
    if (distorts_last) concatenate(nib.shape);
    out_ << (is_moved || !nib.is_round() ? "stroke grestore\n" : "stroke\n");
  }

  void show(const PlacedImage& placed) {
    out_ << "gsave ";
    concatenate(placed.image->orientation.then(placed.placement));
    write_image(out_, *placed.image, options_);
    out_ << "grestore\n";
  }

  void show(const Text& text) {
    if (gradient_ != nullptr || !fonts_.can_show(text)) {
      const std::vector<Path> contours = outlines_of(text);
      if (!contours.empty()) fill(contours);
      return;
    }
    const double scale = EpsFonts::scale_of(text);
    const Transform rest = Transform::scale(1 / scale, 1 / scale).then(text.transform);
    const bool is_upright = rest.xy == 0 && rest.yx == 0 && rest.xx > 0 && rest.xx == rest.yy;
    if (!is_upright) {
      out_ << "gsave ";
      concatenate(rest);
    }
    out_ << (is_upright ? Point{rest.tx, rest.ty} : Point{}) << "moveto\n("
         << escaped(text.characters) << ") " << text.font->name() << " "
         << scale * text.font->design_size() << (is_upright ? "fshow\n" : "fshow grestore\n");
  }

  /// Octal for all that PostScript, or TeX as it reads the file, could take for syntax.
  static std::string escaped(std::string_view characters) {
    constexpr std::string_view risky = "()\\%{}";
    std::string text;
    for (const char c : characters) {
      const auto code = static_cast<unsigned char>(c);
      if (code > ' ' && code < 127 && risky.find(c) == std::string_view::npos) {
        text += c;
      } else {
        const auto digit = [&](int shift) { return static_cast<char>('0' + (code >> shift & 7)); };
        text += {'\\', digit(6), digit(3), digit(0)};
      }
    }
    return text;
  }

  const ShippedFigure& figure_;
  const RenderOptions& options_;
  EpsFonts fonts_;
  PostScriptStream out_;
  State state_;
  const Gradient* gradient_ = nullptr;  ///< Of the graphic in hand.
  geometry::Box shaded_area_;
};

}  // namespace

void write_eps(const ShippedFigure& figure, const RenderOptions& options, const ByteSink& sink) {
  EpsWriter(figure, options, sink).write();
}

}  // namespace bezpost
