#include "output/painter.hpp"

#include <algorithm>

#include "output/cairo_objects.hpp"
#include "output/cairo_paint.hpp"
#include "output/cairo_text.hpp"
#include "output/cairo_workarounds.hpp"
#include "output/stroke_runs.hpp"

namespace bezpost {

namespace {

using geometry::Box;
using geometry::Path;
using geometry::Point;
using geometry::Transform;

/// The context stays in device space, except for the moment of a stroke.
class Painter {
 public:
  Painter(const ShippedFigure& figure, const Canvas& canvas, Sheets& sheets,
          const RenderOptions& options)
      : picture_(figure.picture->value),
        black_(figure.default_black()),
        canvas_(canvas),
        sheets_(sheets),
        options_(options) {
    if (!canvas.is_bitmap) text_.emplace(picture_, options.fonts, canvas.shares_fonts);
  }

  void paint_all() {
    for (std::size_t i = 0; i < picture_.graphics.size(); ++i) {
      const Graphic& graphic = picture_.graphics[i];
      if (graphic.kind == Graphic::Kind::start_clip) {
        clips_.push_back(graphic.path.get());
      } else if (graphic.kind == Graphic::Kind::stop_clip) {
        clips_.pop_back();
        for (; clips_set_ > clips_.size(); --clips_set_) cairo_restore(cr_);
      } else if (graphic.paints()) {
        const Color& color =
            graphic.paint.color.model == Color::Model::unset ? black_ : graphic.paint.color;
        if (color.model != Color::Model::none) color_ = color;
        if (canvas_.takes_markup && graphic.scripts) {
          paint_within_markup(graphic);
        } else if (sheets_.may_show(i)) {
          paint(graphic);
        }
      }
    }
    close_sheet();
  }

 private:
  friend void lay_ink<>(const Graphic&, Painter&);

  /// Work is counted in knots, dashes and glyphs, and some more for each fill, stroke or text.
  static constexpr std::size_t work_per_sheet = 5000, work_per_operation = 8;

  /// What Cairo takes to record a path, and to work out how far it reaches.
  static constexpr std::size_t bytes_per_knot = 200;

  /// The markup goes between sheets, so that the graphic has its own.
  void paint_within_markup(const Graphic& graphic) {
    close_sheet();
    sheets_.add_markup(graphic.scripts->value.before);
    paint(graphic);
    close_sheet();
    sheets_.add_markup(graphic.scripts->value.after);
  }

  void paint(const Graphic& graphic) {
    graphic_ = &graphic;
    const Mixing wanted{graphic.paint.opacity, graphic.paint.blend};
    // An outline overlaps its fill, and a run of a stroke the next. That must not come out darker.
    // An image has no colour to carry its opacity.
    const bool is_layered = (graphic.kind == Graphic::Kind::fill && graphic.pen) ||
                            is_cut(graphic) || graphic.paint.image;
    const bool needs_group = is_layered && mixes(graphic.paint);
    if (canvas_.mixes_sheets && (needs_group || wanted.blend != BlendMode::normal)) {
      close_sheet();
      sheet_mixing_ = wanted;
      lay_opaque(graphic, needs_group);
      close_sheet();
      sheet_mixing_ = {};
    } else if (needs_group) {
      paint_as_group(graphic, wanted);
    } else {
      mixing_ = wanted;
      lay_ink(graphic, *this);
    }
  }

  bool is_cut(const Graphic& graphic) const { return canvas_.is_bitmap && is_long_stroke(graphic); }

  /// For a graphic that is mixed afterwards, as a group or as a sheet.
  void lay_opaque(const Graphic& graphic, bool on_one_sheet) {
    mixing_ = {};
    keeps_sheet_ = on_one_sheet;
    lay_ink(graphic, *this);
    keeps_sheet_ = false;
  }

  void paint_as_group(const Graphic& graphic, const Mixing& mixing) {
    const Box area = on_sheet(ink_bounds(graphic));
    if (area.empty()) return;
    prepare_sheet(10 * work_per_operation);
    cairo_save(cr_);
    cairo_rectangle(cr_, area.low.x, area.low.y, area.width(), area.height());
    cairo_clip(cr_);
    cairo_push_group(cr_);
    lay_opaque(graphic, true);
    cairo_pop_group_to_source(cr_);
    cairo_set_operator(cr_, operator_of(mixing.blend));
    cairo_paint_with_alpha(cr_, mixing.opacity);
    cairo_restore(cr_);
  }

  /// The whole units of the sheet that ink within `box` can touch.
  Box on_sheet(const Box& box) const {
    if (box.empty()) return {};
    const Point a = canvas_.to_device({box.low.x, box.high.y});
    const Point b = canvas_.to_device({box.high.x, box.low.y});
    const double margin = 1 + canvas_.thin_lines.hairline * axes_of(canvas_.to_device).major;
    return {{std::max(std::floor(a.x - margin), 0.0), std::max(std::floor(a.y - margin), 0.0)},
            {std::min(std::ceil(b.x + margin), canvas_.size.x),
             std::min(std::ceil(b.y + margin), canvas_.size.y)}};
  }

  void open_sheet() {
    context_.reset(cairo_create(sheets_.open()));
    cr_ = context_.get();
    cairo_set_antialias(cr_, canvas_.antialias);
    // A large clip is repeated on every sheet, so it calls for fewer and fuller sheets.
    most_work_ = work_per_sheet;
    for (const SharedPath* clip : clips_) most_work_ += 10 * clip->knot_count();
  }

  void close_sheet() {
    if (!context_) return;
    require_success(cairo_status(cr_));
    context_.reset();
    clips_set_ = work_ = 0;
    sheets_.close(sheet_mixing_);
  }

  /// Makes sure of a sheet that has room, and has all the clips set.
  void prepare_sheet(std::size_t work) {
    options_.check();
    if (work_ > most_work_ && !keeps_sheet_ && !canvas_.is_bitmap) close_sheet();
    if (!context_) open_sheet();
    work_ += work_per_operation + work;
    for (; clips_set_ < clips_.size(); ++clips_set_) {
      options_.check();
      cairo_save(cr_);
      trace(clips_[clips_set_]->contours(), canvas_.to_device);
      cairo_clip(cr_);
    }
  }

  /// Comes before each fill, stroke or text.
  void load_brush(std::size_t work) {
    prepare_sheet(work);
    cairo_set_operator(cr_, operator_of(mixing_.blend));
    if (const auto& gradient = graphic_->paint.gradient) {
      set_gradient(cr_, gradient->value, mixing_.opacity, canvas_.to_device,
                   [&](const Color& color) { return sheets_.rgb_for(color); });
    } else {
      set_color(cr_, sheets_.rgb_for(color_), mixing_.opacity);
    }
  }

  void trace(Contours contours, const Transform& map, cairo_workarounds::Use use = {}) {
    for (const Path& contour : contours) {
      options_.check(contour.knots.size() * bytes_per_knot);
      cairo_workarounds::trace(cr_, contour, map, use);
      work_ += contour.knots.size();
    }
  }

  void fill(Contours contours) {
    load_brush(0);
    trace(contours, canvas_.to_device);
    // A razor that moves along its own edge covers nothing, yet PostScript draws a line.
    const ThinLines& thin = canvas_.thin_lines;
    const double breadth = graphic_->pen ? breadth_of(graphic_->pen->value) : 0;
    if (!graphic_->pen || thin.drawn_width(breadth) == breadth) return cairo_fill(cr_);
    cairo_fill_preserve(cr_);
    stroke_path({.width = thin.drawn_width(breadth)}, {}, {});
  }

  void stroke(const Graphic& graphic) {
    const Nib nib = nib_of(graphic, canvas_.thin_lines);
    const Transform map = Transform::shift(nib.offset).then(canvas_.to_device);
    const Contours contours = graphic.path->contours();
    const Dashing dashing = dashing_of(graphic);
    const auto use =
        dashing.lengths.empty() ? cairo_workarounds::Use::stroke : cairo_workarounds::Use::dashes;
    const auto trace_run = [&](Contours run, std::size_t work) {
      options_.check();
      if (on_sheet(ink_bounds(graphic, run)).empty()) return false;
      load_brush(work);
      trace(run, map, use);
      return true;
    };
    if (!dashing.lengths.empty()) {
      const double finest = cairo_workarounds::usual_tolerance / axes_of(pen_space_of(nib)).major;
      for_each_dash_run(contours, nib, dashing, finest, [&](const DashRun& run) {
        if (!trace_run(run.contours, run.dashes)) return;
        stroke_path(nib, graphic.style, {dashing.lengths, run.phase});
      });
    } else if (is_cut(graphic)) {
      for_each_solid_run(contours, graphic.style.cap, [&](Contours run, geometry::LineCap cap) {
        if (!trace_run(run, 0)) return;
        stroke_path(nib, {cap, graphic.style.join, graphic.style.miter_limit}, {});
      });
    } else {
      load_brush(0);
      trace(contours, map, use);
      if (graphic.kind == Graphic::Kind::fill) cairo_fill_preserve(cr_);
      stroke_path(nib, graphic.style, {});
    }
  }

  /// From the space in which the pen is round, and in which dashes are measured.
  Transform pen_space_of(const Nib& nib) const {
    Transform map = nib.shape.then(canvas_.to_device);
    map.tx = map.ty = 0;
    return map;
  }

  void stroke_path(const Nib& nib, const geometry::StrokeStyle& style, Dashing dashing) {
    // A pen that is round on the device too needs no matrix in the file.
    Transform pen_space = pen_space_of(nib);
    const bool is_round = nib.is_round() && pen_space.xx == -pen_space.yy;
    const double scale = is_round ? std::exchange(pen_space, {}).xx : 1;
    const double widest = cairo_workarounds::reach / canvas_.to_device.xx;
    const double width = std::min(nib.width, widest) * scale;

    for (double& length : dashing.lengths) length *= scale;
    cairo_set_dash(cr_, dashing.lengths.data(), static_cast<int>(dashing.lengths.size()),
                   dashing.phase * scale);
    cairo_set_line_width(cr_, width);
    cairo_set_line_cap(cr_, static_cast<cairo_line_cap_t>(style.cap));
    cairo_set_line_join(cr_, static_cast<cairo_line_join_t>(style.join));
    cairo_set_miter_limit(cr_, style.miter_limit);

    if (!is_round) {
      const cairo_matrix_t matrix = matrix_of(pen_space);
      cairo_set_matrix(cr_, &matrix);
      cairo_stroke_preserve(cr_);
      cairo_identity_matrix(cr_);
    }
    // A flat pen leaves a hairline where it moves along its own edge.
    const double breadth = nib.width * axes_of(nib.shape).minor;
    const bool is_hairline =
        canvas_.has_lines_of_no_width && breadth < 1.5 * canvas_.thin_lines.hairline;
    if (is_hairline) cairo_set_line_width(cr_, cairo_workarounds::no_width);
    if (is_round || (is_hairline && dashing.lengths.empty())) cairo_stroke(cr_);
    cairo_new_path(cr_);
  }

  void show(const Text& text) {
    load_brush(text.characters.size());
    const Transform map = text.transform.then(canvas_.to_device);
    const bool may_be_text = text_ && (canvas_.can_shade_text || !graphic_->paint.gradient);
    if (may_be_text && text_->show(cr_, *graphic_, map, canvas_.smallest_em)) return;
    trace(outlines_of(text), canvas_.to_device);
    cairo_fill(cr_);
  }

  void show(const PlacedImage& placed) {
    // A PDF or SVG surface takes a copy of the pixels.
    if (!canvas_.is_bitmap) options_.check(placed.image->pixels.size() * sizeof(std::uint32_t));
    load_brush(0);
    sheets_.images.set_source(cr_, *placed.image, placed.from_pixels().then(canvas_.to_device),
                              canvas_.is_bitmap);
    if (!canvas_.is_bitmap) return cairo_paint(cr_);
    trace(graphic_->path->contours(), canvas_.to_device);
    cairo_fill(cr_);
  }

  const Picture& picture_;
  const Color black_;
  const Canvas& canvas_;
  Sheets& sheets_;
  const RenderOptions& options_;
  std::optional<CairoText> text_;  ///< A bitmap has only outlines.

  // The open sheet, if there is one.
  CairoPointer<cairo_t, cairo_destroy> context_;
  cairo_t* cr_ = nullptr;
  bool keeps_sheet_ = false;
  std::size_t work_ = 0, most_work_ = 0;
  Mixing sheet_mixing_;

  std::vector<const SharedPath*> clips_;  ///< Outermost first.
  std::size_t clips_set_ = 0;             ///< How many of them the open sheet has been given.

  const Graphic* graphic_ = nullptr;
  Color color_{Color::Model::grey};  ///< `withoutcolor` goes on with the last one.
  Mixing mixing_;
};

}  // namespace

void paint(const ShippedFigure& figure, const Canvas& canvas, Sheets& sheets,
           const RenderOptions& options) {
  Painter(figure, canvas, sheets, options).paint_all();
}

}  // namespace bezpost
