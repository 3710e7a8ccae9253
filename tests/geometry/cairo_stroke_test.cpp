// Outlines against Cairo's own strokes, pixel by pixel.
#include <catch2/catch.hpp>

#include "bezpost/geometry/outline.hpp"
#include "geometry/cairo_path.hpp"
#include "geometry/shapes.hpp"

using namespace bezpost::geometry;
using namespace shapes;

namespace {

constexpr int side = 320;

/// The pixels whose coverage differs by more than half.
int pixels_apart(cairo_t* a, cairo_t* b) {
  const auto pixels = [](cairo_t* canvas) {
    cairo_surface_flush(cairo_get_target(canvas));
    return cairo_image_surface_get_data(cairo_get_target(canvas));
  };
  const unsigned char *p = pixels(a), *q = pixels(b);
  int count = 0;
  for (int i = 0; i < side * side; ++i) {
    count += int{std::abs(p[i] - q[i]) > 128};
  }
  return count;
}

/// Cairo's images get mitres and caps wrong with an elliptical pen. So Cairo is given a round pen,
/// while ours and its path are flattened and turned, and the outline is then mapped back.
int pixels_apart(const Path& path, double width, double flatness, const StrokeStyle& style,
                 const Dashes& dashes) {
  const CairoCanvas stroked = canvas_with(path, side, side, 0.002);
  cairo_set_line_width(stroked.get(), width);
  cairo_set_line_cap(stroked.get(), static_cast<cairo_line_cap_t>(style.cap));
  cairo_set_line_join(stroked.get(), static_cast<cairo_line_join_t>(style.join));
  cairo_set_miter_limit(stroked.get(), style.miter_limit);
  for (const auto [from, to] : dashes.drawn) {
    const std::array lengths{to - from, dashes.period - (to - from)};
    cairo_set_dash(stroked.get(), lengths.data(), 2, dashes.period - from);
  }
  cairo_stroke(stroked.get());
  // Cairo leaves holes in a solid stroke at some tight bends. Stroking the parts again fills them,
  // and a narrower pen leaves the edges alone.
  cairo_set_line_width(stroked.get(), width - 2);
  cairo_set_line_cap(stroked.get(), CAIRO_LINE_CAP_BUTT);
  for (std::size_t i = 0; dashes.drawn.empty() && i < path.segment_count(); ++i) {
    for (const double from : {0.0, 0.2, 0.4, 0.6}) {
      trace(stroked.get(), subpath(path, i + from, i + from + 0.4));
      cairo_stroke(stroked.get());
    }
  }

  const CairoCanvas filled = blank_canvas(side, side, 0.002);
  const Transform there = Transform::scale(1, flatness).then(turn(width));
  const Transform back = turn(-width).then(Transform::scale(1, 1 / flatness));
  const Pen pen{Transform::scale(width, width).then(there)};
  for (const Path& contour : dashed_outline(transformed(path, there), pen, style, dashes)) {
    trace(filled.get(), transformed(contour, back));
  }
  cairo_fill(filled.get());
  return pixels_apart(stroked.get(), filled.get());
}

}  // namespace

TEST_CASE("outlines cover what Cairo strokes, for every cap, join and dash") {
  Random random(13);
  for (int trial = 0; trial < 216; ++trial) {
    INFO(trial);
    const bool cyclic = random.below(2) == 0;
    const Path corners = Path::polyline(
        std::array{random.point(), random.point(), random.point(), random.point()}, cyclic);
    const Path path = transformed(trial / 9 % 2 == 0 ? corners : random.scribble(2, cyclic),
                                  Transform::shift({side / 2., side / 2.}));
    const StrokeStyle style{static_cast<LineCap>(trial % 3), static_cast<LineJoin>(trial / 3 % 3),
                            random.between(1, 6)};
    const double flatness = trial / 18 % 2 == 0 ? 1 : 0.4;
    const double start = random.between(0, 10);
    const Dashes dashes =
        trial / 36 % 2 == 0 ? Dashes{} : Dashes{{{start, start + random.between(5, 30)}}, 50};
    CHECK(pixels_apart(path, random.between(2, 24), flatness, style, dashes) <= 2);
  }
}
