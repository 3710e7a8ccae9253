#include "output/render.hpp"

#include <catch2/catch.hpp>

namespace bezpost {

namespace {

using geometry::Path;
using geometry::Point;

Graphic line_to(Point end) {
  return {Graphic::Kind::stroke,
          make<SharedPath>(Path::polyline(std::array{Point{0, 0}, end}, false)),
          share(geometry::Pen{})};
}

ShippedFigure figure_of(std::vector<Graphic> graphics, Format format) {
  ShippedFigure figure;
  figure.picture = share(Picture{std::move(graphics)});
  figure.box = bounds(figure.picture->value, false);
  figure.format = format;
  return figure;
}

std::string bytes_of(const ShippedFigure& figure, const RenderOptions& options) {
  std::string bytes;
  render(figure, options, [&](std::string_view more) { bytes += more; });
  return bytes;
}

struct Stop {};

RenderOptions stopping_at(int checkpoints) {
  RenderOptions options;
  options.checkpoint = [checkpoints]() mutable {
    if (--checkpoints == 0) throw Stop{};
  };
  return options;
}

}  // namespace

TEST_CASE("the checkpoint stops every format between graphics") {
  const Format format = GENERATE(Format::pdf, Format::svg, Format::png, Format::eps);
  const ShippedFigure figure = figure_of(std::vector(2000, line_to({9, 9})), format);
  CHECK_THROWS_AS(bytes_of(figure, stopping_at(1500)), Stop);
}

TEST_CASE("the checkpoint stops a single stroke of very many dashes") {
  const Format format = GENERATE(Format::pdf, Format::svg, Format::png);
  Graphic line = line_to({30000, 0});
  line.dash = share(DashPattern{{{0, 0.2}}, 0.4});
  line.paint.blend = GENERATE(BlendMode::normal, BlendMode::multiply);
  CHECK_THROWS_AS(bytes_of(figure_of({line}, format), stopping_at(100)), Stop);
}

TEST_CASE("the checkpoint stops a bitmap within a stroke of very many segments") {
  std::vector<Point> zigzag(20'000, Point{0, 0});
  for (std::size_t i = 0; i < zigzag.size(); i += 2) zigzag[i] = {9, 9};
  Graphic line = line_to({9, 9});
  line.path = make<SharedPath>(Path::polyline(zigzag, false));
  CHECK_THROWS_AS(bytes_of(figure_of({line}, Format::png), stopping_at(100)), Stop);
}

TEST_CASE("a PNG is the same however little memory it may take") {
  Graphic upright = line_to({0, 300});
  upright.paint.opacity = 0.5;
  const ShippedFigure figure = figure_of({line_to({200, 0}), upright}, Format::png);
  RenderOptions frugal;
  frugal.most_bytes = GENERATE(1, 20'000);
  CHECK(bytes_of(figure, frugal) == bytes_of(figure, {}));
}

}  // namespace bezpost
