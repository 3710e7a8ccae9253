// Areas, the solvers, spans and pixels.
#include <catch2/catch.hpp>

#include "bezpost/geometry/area.hpp"
#include "bezpost/geometry/roots.hpp"
#include "bezpost/geometry/scanline.hpp"
#include "bezpost/geometry/winding.hpp"
#include "geometry/shapes.hpp"

using namespace bezpost::geometry;
using namespace shapes;

namespace {

Approx about(double value, double margin = 1e-12) {
  return Approx(value).epsilon(0).margin(margin);
}

void check_roots(const Roots& roots, const std::vector<double>& expected,
                 double precision = 1e-13) {
  REQUIRE(roots.count == expected.size());
  for (std::size_t i = 0; i < roots.count; ++i) {
    CHECK(roots.values[i] == Approx(expected[i]).epsilon(precision));
  }
}

const Path bow_tie = polygon({{0, 0}, {2, 2}, {2, 0}, {0, 2}});

}  // namespace

TEST_CASE("the signs and forms of area") {
  CHECK(area_under(square({0, 0}, 10)) == about(-100));
  CHECK(signed_area(square({0, 0}, 10)) == about(100));
  CHECK(area_under(Cubic::line({0, 1}, {2, 3})) == about(4));
  CHECK(area_under(lines({{0, 1}, {2, 3}, {3, 3}})) == about(7));
  CHECK(area_beside(Cubic::line({0, 1}, {2, 3})) == about(-2));
  CHECK(swept_area({1, 0}, {0, 1}) == 0.5);
  CHECK(swept_area({3, 0}, {3, 3}, {0, 3}) == about(7.5));
  CHECK(swept_area({{3, 0}, {3, 2}, {2, 3}, {0, 3}}) == about(7.5));
  const Path far = square({1e12, -1e12}, 3);
  CHECK(signed_area(far) == about(9));
  CHECK(area_under(far) == about(-9));
  CHECK(filled_area(far) == about(9));
}

TEST_CASE("painted area and centroid") {
  CHECK(signed_area(bow_tie) == about(0));
  CHECK(filled_area(bow_tie) == about(2));
  CHECK(length(*centroid(bow_tie) - Point{1, 1}) < 1e-14);
  CHECK(length(*centroid(polygon({{0, 0}, {0, 3}, {6, 0}})) - Point{2, 1}) < 1e-14);
  const Path cap = spline({{{0, 0}, {1, 3}, {2, 3}, {3, 0}}, Cubic::line({3, 0}, {0, 0})}, true);
  CHECK(length(*centroid(cap) - Point{1.5, 0.9}) < 1e-14);
  CHECK_FALSE(centroid(polygon({{0, 0}, {1, 7}})));
  CHECK(filled_area(polygon({{1, 1}})) == 0);

  const Path once = ring(5, 10);
  Path twice = once;
  twice.knots.insert(twice.knots.end(), once.knots.begin(), once.knots.end());
  CHECK(filled_area(twice) == about(signed_area(once)));
  CHECK(filled_area(twice, FillRule::even_odd) == about(0));

  const Path frill = ring(10000, 100, 10, 1250);
  CHECK(filled_area(frill) == about(signed_area(frill), 1e-8));
  CHECK_THROWS_AS(filled_area(lines({{0, 0}, {1, 1}})), std::invalid_argument);
}

TEST_CASE("areas under reversal, affine maps and splitting") {
  Random random(3);
  for (int trial = 0; trial < 600; ++trial) {
    INFO(trial);
    const Path path =
        trial % 3 == 0 ? random.scribble(1 + trial % 10) : random.tangle(2 + trial % 9);
    const Point shift = random.point(), x = random.point(2), y = random.point(2);
    const Transform map{shift.x, shift.y, x.x, x.y, y.x, y.y};
    const Path mapped = transformed(path, map), split = random.resplit(path);
    const double area = signed_area(path);
    CHECK(signed_area(reversed(path)) == about(-area, 1e-9));
    CHECK(signed_area(mapped) == about(map.determinant() * area, 1e-9));
    CHECK(signed_area(split) == about(area, 1e-9));
    for (const FillRule rule : {FillRule::nonzero, FillRule::even_odd}) {
      const double painted = filled_area(path, rule);
      CHECK(filled_area(reversed(path), rule) == about(painted, 1e-9));
      CHECK(filled_area(mapped, rule) == about(std::abs(map.determinant()) * painted, 1e-9));
      CHECK(filled_area(split, rule) == about(painted, 1e-9));
    }
    CHECK(curve_distance(path, split) < 1e-9);
    if (const auto centre = centroid(path); centre && std::abs(map.determinant()) > 0.1) {
      CHECK(length(centroid(mapped).value() - map(*centre)) < 1e-8);
    }
  }
}

TEST_CASE("the area between curves") {
  const Path level = lines({{0, 0}, {3, 0}}), wave = arc({{0, 0}, {1, 4}, {2, -4}, {3, 0}});
  CHECK(curve_distance(level, wave) == about(2.25));
  CHECK(curve_distance(level, reversed(wave)) == about(2.25));
  CHECK(curve_distance(wave, reversed(wave)) == about(0));
  CHECK(curve_distance(level, lines({{0, 1}, {3, 1}})) == about(3));
  CHECK(curve_distance(level, lines({{3, 1}, {0, 1}})) == about(3));
  CHECK(curve_distance(lines({{0, 0}, {10, 30}}), lines({{0, 10}, {10, 0}})) == about(125));
  CHECK(curve_distance(square({0, 0}, 2), reversed(square({1, 1}, 2))) == about(6));
  CHECK(pixel_distance(square({0, 0}, 2), square({1, 1}, 2), {0.5}) == about(6));
  CHECK(pixel_distance(level, wave, {0.01}) == about(2.25, 1e-3));
}

TEST_CASE("solvers") {
  check_roots(solve_linear(2, -1), {0.5});
  check_roots(solve_linear(0, 0), {});
  check_roots(solve_quadratic(1, 0, 1), {});
  check_roots(solve_quadratic(1, -2, 1), {1});
  check_roots(solve_quadratic(1e-20, 1, -1), {-1e20, 1});
  check_roots(solve_quadratic(1e200, -3e200, 2e200), {1, 2});
  check_roots(solve_cubic(1, -6, 11, -6), {1, 2, 3});
  check_roots(solve_cubic(1, 0, 1, -10), {2});
  check_roots(solve_cubic(1, -4, 5, -2), {1, 2});
  check_roots(solve_cubic(1, -0.3, 0.03, -0.001), {0.1});
  check_roots(solve_cubic(1, 0, -1, 0), {-1, 0, 1});
  check_roots(solve_cubic(0, 0, 2, -1), {0.5});
  check_roots(solve_cubic(1e-17, 1, -3, 2), {-1e17, 1, 2});
  check_roots(solve_cubic(1e-300, 1, -3, 2), {-1e300, 1, 2});
  check_roots(solve_cubic(1e-17, 1e-17, 2, -1), {0.5});
  check_roots(solve_cubic(1e-200, 0, 2, -1), {0.5});

  Random random(4);
  for (int trial = 0; trial < 500; ++trial) {
    const double p = -std::exp(random.between(-20, 20)), q = std::exp(random.between(-20, 20));
    const double r = q * std::exp(random.between(0.1, 20));
    check_roots(solve_cubic(1, -(p + q + r), p * q + q * r + r * p, -p * q * r), {p, q, r});
  }
}

TEST_CASE("spans at edges, knots and crossings") {
  using Spans = std::vector<Span>;
  for (const double y : {0.0, 0.5, 1.0}) {
    CHECK(spans(square({0, 0}, 1), y) == Spans{{0, 1}});
  }
  CHECK(spans(square({0, 0}, 1), 1.5).empty());
  const Path diamond = polygon({{1, 0}, {0, 1}, {-1, 0}, {0, -1}});
  CHECK(spans(diamond, 0) == Spans{{-1, 1}});
  CHECK(spans(diamond, 1).empty());
  CHECK(spans(bow_tie, 1) == Spans{{0, 2}});
  const Path cup = polygon({{0, 0}, {3, 0}, {3, 2}, {2, 2}, {2, 1}, {1, 1}, {1, 2}, {0, 2}});
  CHECK(spans(cup, 1) == Spans{{0, 3}});
  CHECK(spans(cup, 2) == Spans{{0, 1}, {2, 3}});
}

TEST_CASE("spans agree with winding numbers under both rules") {
  Random random(5);
  for (int trial = 0; trial < 300; ++trial) {
    const Path path = trial % 2 == 0 ? random.scribble(6) : random.tangle(6);
    const double y = random.between(0, 60);
    const auto nonzero = spans(path, y), odd = spans(path, y, FillRule::even_odd);
    int wrong = 0;
    for (int i = 0; i < 50; ++i) {
      const double x = random.between(-60, 60);
      const auto holds = [&](Span span) { return span.from < x && x < span.to; };
      const int winding = winding_number({x, y}, path).value();
      wrong += int{std::any_of(nonzero.begin(), nonzero.end(), holds) != (winding != 0)};
      wrong += int{std::any_of(odd.begin(), odd.end(), holds) != (winding % 2 != 0)};
    }
    CHECK(wrong == 0);
  }
}

TEST_CASE("pixel area converges to the painted area") {
  Random random(6);
  for (int trial = 0; trial < 20; ++trial) {
    INFO(trial);
    const Path path = trial % 2 == 0 ? random.scribble(5) : random.tangle(7);
    const FillRule rule = trial % 4 < 2 ? FillRule::nonzero : FillRule::even_odd;
    for (const double size : {10.0, 2.0, 0.4}) {
      CHECK(pixel_area(path, {size}, rule) ==
            about(filled_area(path, rule), size * std::sqrt(size)));
    }
  }
}

TEST_CASE("bitmaps") {
  const Bitmap bitmap = rasterize(square({-0.25, 0.5}, 2), {1});
  CHECK((bitmap.corner == Point{-1, 0} && bitmap.width == 3 && bitmap.height == 3));
  CHECK(bitmap.coverage == std::vector<float>{.125, .5, .375, .25, 1, .75, .125, .5, .375});
  CHECK(rasterize(polygon({{0, 0}, {5, 0}}), {1}).coverage.empty());

  CHECK(pixel_inside(ring(8, 10), reversed(square({-10, -10}, 20)), {1}));
  CHECK(pixel_inside(square({0, 0}, 10.01), square({0, 0}, 10), {1}));
  CHECK_FALSE(pixel_inside(square({0, 0}, 10.01), square({0, 0}, 10), {0.05}));

  CHECK_THROWS_AS(rasterize(bow_tie, {0}), std::invalid_argument);
  CHECK_THROWS_AS(rasterize(bow_tie, {0.001, 1'000'000}), std::length_error);
  CHECK_THROWS_AS(pixel_area(bow_tie, {1e-320}), std::length_error);
}
