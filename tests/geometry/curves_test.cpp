// Expected values are from mathematics, or from mpost 2.02 with -numbersystem=double.
#include <catch2/catch.hpp>
#include <cmath>
#include <limits>
#include <numbers>
#include <vector>

#include "bezpost/geometry/area.hpp"
#include "bezpost/geometry/measure.hpp"
#include "bezpost/geometry/pen.hpp"
#include "bezpost/geometry/spline.hpp"
#include "bezpost/geometry/winding.hpp"
#include "geometry/shapes.hpp"

namespace bezpost::geometry {
namespace {

using shapes::lines;
using shapes::polygon;
using Kind = KnotSide::Kind;
using Points = std::vector<Point>;

bool near(Point a, Point b) { return length(a - b) < 1e-12; }
Approx about(double value) { return Approx(value).epsilon(0).margin(1e-12); }

Points points_of(const Path& path) {
  Points points;
  for (const Knot& knot : path.knots) points.push_back(knot.point);
  return points;
}

Path spline(std::vector<SplineKnot> knots, bool cyclic = false) {
  return solve_spline(knots, cyclic);
}
KnotSide heading(Point direction) { return {.kind = Kind::direction, .point = direction}; }

Path unit_square() { return shapes::square({0, 0}, 1); }
Path circle(double diameter) { return outline({.ellipse = Transform::scale(diameter, diameter)}); }
Pen square_pen() { return Pen::hull_of(shapes::square({-1, -1}, 2)); }

TEST_CASE("times clamp on an open path and wrap on a cycle") {
  const Path open = lines({{0, 0}, {4, 0}, {4, 4}});
  CHECK(knot_at(open, -3).point == Point{0, 0});
  CHECK(knot_at(open, 7).point == Point{4, 4});
  CHECK(near(knot_at(open, 1.25).point, {4, 1}));
  CHECK(near(knot_at(unit_square(), -0.25).point, {0, 0.25}));
  CHECK(knot_at(unit_square(), -1e-30).point == Point{0, 0});
  CHECK(knot_at(unit_square(), 0x1p52 + 1).point == Point{1, 0});
  CHECK(knot_at(unit_square(), 1e300).point == Point{0, 0});
}

TEST_CASE("subpaths run backwards, round a cycle and down to a point") {
  CHECK(points_of(subpath(unit_square(), 2, -1)) == Points{{1, 1}, {1, 0}, {0, 0}, {0, 1}});
  CHECK(subpath(unit_square(), 0.5, 9.5).segment_count() == 10);
  CHECK(subpath(lines({{0, 0}, {4, 0}}), 3, 5) == lines({{4, 0}}));
  CHECK(points_of(reversed(unit_square())) == Points{{0, 0}, {0, 1}, {1, 1}, {1, 0}});

  const Path arch = shapes::arc({{0, 0}, {0, 4}, {8, 4}, {8, 0}});
  CHECK(near(knot_at(subpath(arch, 0.2, 0.6), 0.25).point, knot_at(arch, 0.3).point));
}

TEST_CASE("bounds hold the curve and not its controls") {
  const Box box = bounds(Cubic{{0, 0}, {0, 4}, {8, 4}, {8, 0}});
  CHECK(box.low == Point{0, 0});
  CHECK(box.high == Point{8, 3});
  CHECK(bounds(Cubic{{0, 0}, {1, 6}, {2, -6}, {3, 0}}).low.y == about(-std::numbers::sqrt3));
}

TEST_CASE("a smooth cycle through a regular polygon is nearly its circle") {
  const int count = GENERATE(3, 4, 500);
  std::vector<SplineKnot> knots;
  knots.reserve(count);
  for (int i = 0; i < count; ++i) {
    knots.push_back({shapes::turn(2 * std::numbers::pi * i / count)({1, 0})});
  }
  const double handle = 4 * std::tan(std::numbers::pi / (2 * count)) / 3;
  CHECK(near(spline(knots, true).knots[0].post, {1, handle}));
}

TEST_CASE("a cycle of two knots goes counterclockwise") {
  CHECK(spline({{{0, 0}}, {{6, 0}}}, true).segment(0) == Cubic{{0, 0}, {0, -4}, {6, -4}, {6, 0}});
  CHECK(spline({{{0, 0}}, {{0, 6}}}, true).segment(0) == Cubic{{0, 0}, {4, 0}, {4, 6}, {0, 6}});
}

TEST_CASE("unequal tensions beside a curl") {
  const Path slack_first = spline({{{0, 0}}, {{1, 1}, {.tension = 2}}, {{3, 0}}});
  CHECK(near(slack_first.knots[0].post, {0.33359809457346778, 0.3336007335889713}));
  const Path tight_first = spline({{{0, 0}, {}, {.tension = 2}}, {{1, 1}}, {{3, 0}}});
  CHECK(near(tight_first.knots[0].post, {0.12838500484318907, 0.20219064286448507}));
  CHECK(near(tight_first.knots[2].pre, {2.8626526167898305, 0.9382618065031475}));
}

TEST_CASE("a tension of at least 1 keeps a control inside the tangents' triangle") {
  std::vector<SplineKnot> knots{{{0, 0}, {}, heading({0, 1})}, {{10, 1}, heading({1, 0})}};
  CHECK(spline(knots).knots[0].post.y > 1);
  knots[0].after.at_least = true;
  CHECK(near(spline(knots).knots[0].post, {0, 4096.0 / 4097}));
}

TEST_CASE("a repeated knot breaks a spline") {
  CHECK(spline({{{0, 0}}, {{3, 0}}, {{3, 0}}, {{3, 3}}}) ==
        lines({{0, 0}, {3, 0}, {3, 0}, {3, 3}}));
  CHECK(spline({{{2, 5}}}, true) == polygon({{2, 5}}));
}

TEST_CASE("arc lengths have mpost's error") {
  CHECK(arc_length(lines({{0, 0}, {1, 0}})) == about(1.0000076293945312));
  CHECK(arc_length(circle(1)) == about(3.1416974068933881));
  CHECK(arc_time(lines({{0, 0}, {1, 0}}), 0.5) == about(0.49999618547734737));
  CHECK(arc_time(lines({{0, 0}, {0, 0}, {2, 0}}), 1) == about(1.4999942780850635));
}

TEST_CASE("arc length passes a cusp and has no limit of size") {
  const Path cusp = shapes::arc({{0, 0}, {100, 100}, {0, 100}, {100, 0}});
  const double exact = 100 * (2 * std::numbers::sqrt2 - 1);
  CHECK(arc_length(subpath(cusp, 0, 0.7)) + arc_length(subpath(cusp, 0.7, 1)) ==
        Approx(exact).margin(1e-3));
  CHECK(arc_length(transformed(cusp, Transform::scale(1e80, 1e80))) == Approx(exact * 1e80));
}

TEST_CASE("arc times count the laps of a cycle and stop at the ends of an open path") {
  CHECK(arc_time(unit_square(), 5.5) == Approx(5.5).margin(1e-3));
  CHECK(arc_time(unit_square(), -9.5) == Approx(-9.5).margin(1e-3));
  CHECK(arc_time(lines({{0, 0}, {1, 0}}), 5) == 1);
  CHECK(arc_time(lines({{0, 0}, {1, 0}}), -5) == 0);
}

TEST_CASE("directions are found on curves and at corners") {
  CHECK(direction_time(circle(1), {-1, 0}) == 2);
  CHECK(direction_time(unit_square(), {1, 0}) == 0);
  CHECK(direction_time(unit_square(), {1, 1}) == 1);
  CHECK(direction_time(unit_square(), {1, -1}) == 4);
  CHECK(direction_time(shapes::arc({{0, 0}, {0, 4}, {8, 4}, {8, 0}}), {1, 0}) == 0.5);
  CHECK_FALSE(direction_time(lines({{0, 0}, {1, 1}}), {-1, -1}));
}

TEST_CASE("turning numbers") {
  CHECK(turning_number(circle(1)) == 1);
  CHECK(turning_number(reversed(unit_square())) == -1);
  CHECK(turning_number(polygon({{0, 0}, {1, 1}, {1, 0}, {0, 1}})) == 0);
  CHECK(turning_number(polygon({{0, 10}, {-6, -8}, {9, 3}, {-9, 3}, {6, -8}})) == 2);
  CHECK(turning_number(lines({{0, 0}, {1, 0}, {0, 1}})) == 0);
}

Point crossing(const Path& a, const Path& b) {
  const TimePair times = intersection_times(a, b).value_or(TimePair{-1, -1});
  return {times.first, times.second};
}

TEST_CASE("intersection times have mpost's resolution, tolerance and patience") {
  CHECK(crossing(lines({{0, 0}, {3, 1}}), lines({{1, -1}, {1, 7}})) ==
        Point{0.333343505859375, 0.1666717529296875});
  const auto after_gap = [](double gap) {
    return crossing(lines({{0, 0}, {3, 0}}), lines({{3 + gap, 0}, {3 + gap, 7}}));
  };
  CHECK(after_gap(0) == Point{1, 0});
  CHECK(after_gap(2e-6) == Point{0.999969482421875, 0});
  CHECK(after_gap(2e-5) == Point{-1, -1});
  CHECK(crossing(circle(100), circle(100.01)) == Point{0.615478515625, 0.615478515625});
}

TEST_CASE("a pen is a hull, counterclockwise from its lowest leftmost corner") {
  const Pen pen = Pen::hull_of(lines({{2, 2}, {1, 1}, {0, 2}, {0, 0}, {1, 0}, {2, 0}, {2, 2}}));
  CHECK(pen.corners == Points{{0, 0}, {2, 0}, {2, 2}, {0, 2}});
  CHECK(transformed(pen, Transform::scale(-1, 1)).corners ==
        Points{{-2, 0}, {0, 0}, {0, 2}, {-2, 2}});
  CHECK(transformed(pen, Transform::scale(1, 0)).corners == Points{{0, 0}, {2, 0}});
  CHECK(transformed(pen, Transform::scale(0, 0)).elliptical());
}

TEST_CASE("pen offsets lie to the right") {
  CHECK(pen_offset(square_pen(), {1, 1}) == Point{1, -1});
  CHECK(near(pen_offset({.ellipse = {1, 2, 10, 0, 0, 10}}, {3, 4}), {5, -1}));
  CHECK(circle(1).knots[0].post == Point{0.5, 0.13260824605822563});
}

TEST_CASE("caps and joins of an envelope") {
  const Pen diamond = Pen::hull_of(polygon({{1, 0}, {0, 1}, {-1, 0}, {0, -1}}));
  const auto area = [&](const Path& path, StrokeStyle style) {
    return filled_area(envelope(diamond, path, style));
  };
  const Path line = lines({{0, 0}, {10, 0}}), bend = lines({{0, 0}, {10, 0}, {10, 10}});
  CHECK(area(line, {LineCap::butt}) == Approx(20));
  CHECK(area(line, {LineCap::round}) == Approx(22));
  CHECK(area(line, {LineCap::square}) == Approx(24));
  CHECK(area(bend, {LineCap::butt, LineJoin::miter, 1.5}) == Approx(40));
  CHECK(area(bend, {LineCap::butt, LineJoin::miter, 1.4}) == Approx(39.5));
  CHECK(area(lines({{3, 3}}), {LineCap::round}) == Approx(2));
}

TEST_CASE("a round envelope covers the pen wherever it is on the path") {
  shapes::Random random(7);
  for (int trial = 0; trial < 300; ++trial) {
    Path path = random.tangle(3);
    path.cyclic = false;
    const Pen pen = transformed(square_pen(), shapes::turn(trial % 2 * random.between(0, 1)));
    const Path stroke = envelope(pen, path, {});
    for (int step = 0; step <= 16; ++step) {
      for (const Point corner : pen.corners) {
        REQUIRE(inside(knot_at(path, step / 8.0).point + 0.99 * corner, stroke));
      }
    }
  }
}

TEST_CASE("square caps widen a stroke's box along the last chord") {
  const Path arch = spline({{{0, 0}, {}, heading({0, 1})}, {{10, 3}, heading({0, -1})}});
  const Pen pen{.ellipse = Transform::scale(2, 2)};
  CHECK(near(stroke_bounds(pen, arch, LineCap::round).low, {-1, -1}));
  CHECK(near(stroke_bounds(pen, arch, LineCap::square).high,
             {11.245174170787497, 7.6665126887510615}));
}

TEST_CASE("wild numbers give answers of ordinary size and in range") {
  using Limits = std::numeric_limits<double>;
  const double wild = GENERATE(Limits::quiet_NaN(), Limits::infinity(), 1e308, -1e120, 1e-320);
  const Path path = spline({{{0, 0}}, {{wild, 1}}, {{2, -wild}}, {{5, 5}}}, true);
  CHECK_FALSE(arc_length(path) < 5);
  CHECK_FALSE(arc_time(path, 1) < 0);
  CHECK(direction_time(path, {wild, 1}).value_or(0) <= 4);
  CHECK(std::abs(turning_number(path)) <= 4);
  CHECK(crossing(path, reversed(path)).x <= 4);
  CHECK(envelope(square_pen(), path, {}).knots.size() < 200);
  CHECK(envelope(Pen::hull_of(path), circle(9), {}).knots.size() < 200);
  CHECK(subpath(unit_square(), wild, wild).knots.size() == 1);
}

}  // namespace
}  // namespace bezpost::geometry
