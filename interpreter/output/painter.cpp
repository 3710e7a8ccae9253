#include "output/painter.hpp"

#include <cairo-ft.h>

#include <algorithm>
#include <map>
#include <span>

#include "base/error.hpp"
#include "output/ink.hpp"

namespace bezpost {

namespace {

using geometry::Cubic;
using geometry::Path;
using geometry::Point;
using geometry::Transform;

/// Cairo keeps device coordinates in 24.8 fixed point, and wraps around beyond that.
constexpr double reach = 1 << 21;
constexpr geometry::Box within_reach{{-reach, -reach}, {reach, reach}};

Point clamped(Point p) { return {std::clamp(p.x, -reach, reach), std::clamp(p.y, -reach, reach)}; }

cairo_matrix_t matrix_of(const Transform& t) { return {t.xx, t.yx, t.xy, t.yy, t.tx, t.ty}; }

cairo_operator_t operator_of(BlendMode mode) {
  constexpr std::array modes{
      CAIRO_OPERATOR_OVER,          CAIRO_OPERATOR_MULTIPLY,       CAIRO_OPERATOR_SCREEN,
      CAIRO_OPERATOR_OVERLAY,       CAIRO_OPERATOR_SOFT_LIGHT,     CAIRO_OPERATOR_HARD_LIGHT,
      CAIRO_OPERATOR_COLOR_DODGE,   CAIRO_OPERATOR_COLOR_BURN,     CAIRO_OPERATOR_DARKEN,
      CAIRO_OPERATOR_LIGHTEN,       CAIRO_OPERATOR_DIFFERENCE,     CAIRO_OPERATOR_EXCLUSION,
      CAIRO_OPERATOR_HSL_HUE,       CAIRO_OPERATOR_HSL_SATURATION, CAIRO_OPERATOR_HSL_COLOR,
      CAIRO_OPERATOR_HSL_LUMINOSITY};
  return modes.at(static_cast<std::size_t>(mode));
}

/// Cairo has no CMYK, so that is converted as PostScript does it.
std::array<double, 3> rgb_of(const Color& color) {
  const auto [a, b, c, black] = color.parts;
  if (color.model == Color::Model::grey) return {a, a, a};
  if (color.model != Color::Model::cmyk) return {a, b, c};
  return {1 - std::min(1.0, a + black), 1 - std::min(1.0, b + black), 1 - std::min(1.0, c + black)};
}

/// The context stays in device space, except for the moment of a stroke.
class Painter {
 public:
  explicit Painter(const Canvas& canvas) : canvas_(canvas) {
    const CairoPointer<cairo_font_options_t, cairo_font_options_destroy> options(
        cairo_font_options_create());
    cairo_font_options_set_hint_style(options.get(), CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options.get(), CAIRO_HINT_METRICS_OFF);
    cairo_set_font_options(cr_, options.get());
    cairo_set_antialias(cr_, canvas.antialias);
  }

  void paint(const Graphic& graphic) {
    if (graphic.kind == Graphic::Kind::start_clip) {
      cairo_save(cr_);
      trace(graphic.path->contours(), canvas_.to_device);
      cairo_clip(cr_);
    } else if (graphic.kind == Graphic::Kind::stop_clip) {
      cairo_restore(cr_);
    }
    if (!graphic.paints()) return;

    if (graphic.paint.color.model != Color::Model::none) rgb_ = rgb_of(graphic.paint.color);
    cairo_set_source_rgba(cr_, rgb_[0], rgb_[1], rgb_[2], graphic.paint.opacity);
    cairo_set_operator(cr_, operator_of(graphic.paint.blend));
    lay_ink(graphic, *this);
  }

  cairo_status_t status() const { return cairo_status(cr_); }

 private:
  friend void lay_ink<>(const Graphic&, Painter&);

  void line_to(Point p) { cairo_line_to(cr_, p.x, p.y); }

  /// What lies out of Cairo's reach is flattened onto the edge of it, far off the page.
  void trace(const Cubic& segment, bool straight, int halvings_left) {
    geometry::Box hull;
    for (const Point p : {segment.p0, segment.p1, segment.p2, segment.p3}) hull.include(p);
    if (within_reach.contains(hull.low) && within_reach.contains(hull.high)) {
      if (straight) return line_to(segment.p3);
      const auto [p0, p1, p2, p3] = segment;
      return cairo_curve_to(cr_, p1.x, p1.y, p2.x, p2.y, p3.x, p3.y);
    }
    constexpr double near = reach / 2;
    const bool is_far =
        hull.low.x > near || hull.high.x < -near || hull.low.y > near || hull.high.y < -near;
    if (is_far || halvings_left == 0) return line_to(clamped(segment.p3));
    const auto [first, second] = segment.split(0.5);
    trace(first, straight, halvings_left - 1);
    trace(second, straight, halvings_left - 1);
  }

  void trace(const Path& path, const Transform& map) {
    constexpr int most_halvings = 60;
    const Point start = clamped(map(path.knots.front().point));
    cairo_move_to(cr_, start.x, start.y);
    if (path.segment_count() == 0) line_to(start);
    for (std::size_t i = 0; i < path.segment_count(); ++i) {
      const Cubic s = path.segment(i);
      const Cubic placed{map(s.p0), map(s.p1), map(s.p2), map(s.p3)};
      const Point sum = placed.p0 + placed.p1 + placed.p2 + placed.p3;
      if (!std::isfinite(sum.x + sum.y)) throw Error("a path is too large to draw");
      trace(placed, is_straight(s), most_halvings);
    }
    if (path.cyclic) cairo_close_path(cr_);
  }

  void trace(Contours contours, const Transform& map) {
    for (const Path& contour : contours) trace(contour, map);
  }

  void fill(Contours contours) {
    trace(contours, canvas_.to_device);
    cairo_fill(cr_);
  }

  void stroke(const Graphic& graphic) {
    const Nib nib = nib_of(graphic);
    trace(graphic.path->contours(), Transform::shift(nib.offset).then(canvas_.to_device));
    if (graphic.kind == Graphic::Kind::fill) cairo_fill_preserve(cr_);

    const Dashing dashing = dashing_of(graphic);
    cairo_set_dash(cr_, dashing.lengths.data(), static_cast<int>(dashing.lengths.size()),
                   dashing.phase);
    const double widest = reach / std::abs(canvas_.to_device.xx);
    cairo_set_line_width(cr_, nib.width == 0 ? canvas_.hairline : std::min(nib.width, widest));
    cairo_set_line_cap(cr_, static_cast<cairo_line_cap_t>(graphic.style.cap));
    cairo_set_line_join(cr_, static_cast<cairo_line_join_t>(graphic.style.join));
    cairo_set_miter_limit(cr_, graphic.style.miter_limit);

    Transform pen_space = nib.shape.then(canvas_.to_device);
    pen_space.tx = pen_space.ty = 0;
    const cairo_matrix_t matrix = matrix_of(pen_space);
    cairo_set_matrix(cr_, &matrix);
    cairo_stroke(cr_);
    cairo_identity_matrix(cr_);
  }

  void show(const Text& text) {
    const Transform map = text.transform.then(canvas_.to_device);
    // FreeType refuses sizes far from the usual ones.
    const double scale = std::sqrt(std::abs(map.determinant()));
    if (canvas_.text_as_outlines || scale < 1e-3 || scale > 1e3) {
      trace(text.font->outlines(text.characters), map);
      return cairo_fill(cr_);
    }
    const std::vector<PlacedGlyph> glyphs = text.font->glyphs(text.characters);
    for (auto first = glyphs.begin(); first != glyphs.end();) {
      const auto last = std::find_if(first, glyphs.end(), [&](const PlacedGlyph& glyph) {
        Transform moved = glyph.placement;
        moved.tx = first->placement.tx;
        moved.ty = first->placement.ty;
        return glyph.face != first->face || moved != first->placement;
      });
      show_run({std::exchange(first, last), last}, map);
    }
  }

  /// The glyphs differ only in where they stand.
  void show_run(std::span<const PlacedGlyph> run, const Transform& map) {
    std::vector<cairo_glyph_t> glyphs;
    std::vector<cairo_text_cluster_t> clusters;
    std::string characters;
    for (const PlacedGlyph& glyph : run) {
      const Point at = map(glyph.placement({0, 0}));
      if (!within_reach.contains(at)) continue;
      // Poppler takes a baseline that is exactly on the page's edge to be off the page.
      glyphs.push_back({glyph.index, at.x + 1e-3, at.y - 1e-3});
      clusters.push_back({static_cast<int>(glyph.text.size()), 1});
      characters += glyph.text;
    }
    // Cairo's glyphs have y pointing down.
    Transform em = Transform::scale(1, -1).then(run.front().placement).then(map);
    em.tx = em.ty = 0;
    if (glyphs.empty() || em.determinant() == 0) return;
    // Cairo would place this run from the last, to 1/1000 em, unless the font seems to change.
    if (++runs_ % 2 == 0) em = em.then(Transform::scale(1 + 1e-12, 1 + 1e-12));
    const cairo_matrix_t matrix = matrix_of(em);
    cairo_set_font_face(cr_, face_of(*run.front().face));
    cairo_set_font_matrix(cr_, &matrix);
    cairo_show_text_glyphs(cr_, characters.data(), static_cast<int>(characters.size()),
                           glyphs.data(), static_cast<int>(glyphs.size()), clusters.data(),
                           static_cast<int>(clusters.size()), {});
  }

  /// A pattern that names a file needs none of fontconfig's configuration.
  cairo_font_face_t* face_of(const FaceFile& file) {
    auto& face = faces_[&file];
    if (!face) {
      const CairoPointer<FcPattern, FcPatternDestroy> pattern(FcPatternCreate());
      FcPatternAddString(pattern.get(), FC_FILE,
                         reinterpret_cast<const FcChar8*>(file.path.c_str()));
      FcPatternAddInteger(pattern.get(), FC_INDEX, file.index);
      face.reset(cairo_ft_font_face_create_for_pattern(pattern.get()));
    }
    return face.get();
  }

  const Canvas& canvas_;
  CairoPointer<cairo_t, cairo_destroy> context_{cairo_create(canvas_.surface)};
  cairo_t* cr_ = context_.get();
  std::array<double, 3> rgb_{};
  unsigned runs_ = 0;
  std::map<const FaceFile*, CairoPointer<cairo_font_face_t, cairo_font_face_destroy>> faces_;
};

}  // namespace

void paint(const Picture& picture, const Canvas& canvas) {
  Painter painter(canvas);
  for (const Graphic& graphic : picture.graphics) painter.paint(graphic);
  require_success(painter.status());
}

void require_success(cairo_status_t status) {
  if (status != CAIRO_STATUS_SUCCESS) {
    throw Error(std::string("cannot draw the figure: ") + cairo_status_to_string(status));
  }
}

}  // namespace bezpost
