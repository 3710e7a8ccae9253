#include <cairo.h>

#include <catch2/catch.hpp>

#include "bezpost/geometry/scanline.hpp"
#include "geometry/cairo_path.hpp"
#include "geometry/shapes.hpp"

using namespace bezpost::geometry;

TEST_CASE("coverage agrees with Cairo's") {
  shapes::Random random(10);
  for (int trial = 0; trial < 20; ++trial) {
    INFO(trial);
    const bool nonzero = trial % 2 == 0;
    const Path path = random.scribble(5);
    const Bitmap ours = rasterize(path, {2}, nonzero ? FillRule::nonzero : FillRule::even_odd);
    const Transform to_pixels = Transform::shift(-ours.corner).then(Transform::scale(0.5, 0.5));
    const CairoCanvas cairo =
        canvas_with(transformed(path, to_pixels), ours.width, ours.height, 0.005);
    cairo_set_fill_rule(cairo.get(), nonzero ? CAIRO_FILL_RULE_WINDING : CAIRO_FILL_RULE_EVEN_ODD);
    cairo_fill(cairo.get());

    cairo_surface_t* surface = cairo_get_target(cairo.get());
    cairo_surface_flush(surface);
    const unsigned char* theirs = cairo_image_surface_get_data(surface);
    const int stride = cairo_image_surface_get_stride(surface);
    double worst = 0, total = 0;
    for (std::size_t i = 0; i < ours.coverage.size(); ++i) {
      const std::size_t row = i / ours.width, column = i % ours.width;
      const double difference = std::abs(ours.coverage[i] - theirs[row * stride + column] / 255.0);
      worst = std::max(worst, difference);
      total += difference;
    }
    // Cairo samples 15 lines a pixel and we 16, so each may be off by a line where two edges meet.
    CHECK(worst < 1.0 / 15 + 1.0 / 16);
    CHECK(total / static_cast<double>(ours.coverage.size()) < 0.002);
  }
}
