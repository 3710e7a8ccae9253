// Outlines and offsets, against true distances.
#include "bezpost/geometry/outline.hpp"

#include <catch2/catch.hpp>

#include "geometry/shapes.hpp"

using namespace bezpost::geometry;
using namespace shapes;

namespace {

constexpr double pi = std::numbers::pi;

Pen round_pen(double width) { return {Transform::scale(width, width)}; }

/// By narrowing in on each dip among even samples.
double distance_to(const Cubic& curve, Point point) {
  constexpr int samples = 64;
  const auto distance = [&](double t) { return length(curve.at(std::clamp(t, 0., 1.)) - point); };
  double least = INFINITY;
  for (int i = 0; i <= samples; ++i) {
    double t = 1.0 * i / samples, step = 1.0 / samples;
    if (distance(t) > std::min(distance(t - step), distance(t + step))) continue;
    for (int round = 0; round < 10; ++round, step /= 4) {
      const double centre = t;
      for (int k = -4; k <= 4; ++k) {
        const double other = std::clamp(centre + k * step / 4, 0., 1.);
        t = distance(other) < distance(t) ? other : t;
      }
    }
    least = std::min(least, distance(t));
  }
  return least;
}

double distance_to(Contours paths, Point point) {
  double least = INFINITY;
  for (const Path& path : paths) {
    for (std::size_t i = 0; i < path.segment_count(); ++i) {
      least = std::min(least, distance_to(path.segment(i), point));
    }
  }
  return least;
}

/// How far the boundary strays from being at `distance` from the paths.
double worst_stray(const Region& region, Contours paths, double distance, Random& random) {
  double worst = 0;
  for (const Path& contour : region) {
    for (std::size_t i = 0; i < contour.segment_count(); ++i) {
      const Point z = contour.segment(i).at(random.between(0, 1));
      worst = std::max(worst, std::abs(distance_to(paths, z) - distance));
    }
  }
  return worst;
}

}  // namespace

TEST_CASE("caps and joins have their areas, in few segments") {
  const Path line = lines({{0, 0}, {100, 0}}), box = square({0, 0}, 100);
  const auto check = [](const Region& region, double area, std::size_t segments) {
    CHECK(signed_area(region) == Approx(area).epsilon(0).margin(0.03));
    CHECK(region.at(0).segment_count() == segments);
  };
  check(outline(line, round_pen(10), {LineCap::butt}), 1000, 4);
  check(outline(line, round_pen(10), {LineCap::square}), 1100, 4);
  check(outline(line, round_pen(10)), 1000 + 25 * pi, 8);
  check(outline(box, round_pen(10), {LineCap::butt, LineJoin::miter}), 4000, 4);
  check(outline(box, round_pen(10), {LineCap::butt, LineJoin::miter, 1.4}), 3950, 8);
  check(outline(box, round_pen(10), {LineCap::butt, LineJoin::bevel}), 3950, 8);
  check(outline(outline(round_pen(100)), round_pen(10)), 1000 * pi, 8);
  check(outline(line, Pen::hull_of(square({0, 0}, 2))), 204, 6);
  CHECK(signed_area(outline(lines({{5, 5}}), round_pen(2))) == Approx(pi).epsilon(1e-3));
  CHECK(outline(line, round_pen(0)).empty());
  CHECK_THROWS_AS(outline(line, round_pen(1), {}, 0), std::invalid_argument);
}

TEST_CASE("a round pen paints what is within its radius, at cusps and tight bends too") {
  Random random(11);
  for (int trial = 0; trial < 120; ++trial) {
    INFO(trial);
    const Path path = trial % 3 == 0 ? random.scribble(2, trial % 2 == 0) : random.tangle(3);
    const double radius = trial % 2 == 0 ? 10 + 10 * random.below(3) : random.between(0.1, 60);
    const double tolerance = trial % 5 == 0 ? 1e-5 : 1e-3;
    const Region region = outline(path, round_pen(2 * radius), {}, tolerance);
    CHECK(worst_stray(region, path, radius, random) <= tolerance);
    for (int i = 0; i < 5; ++i) {
      const Point z = random.point();
      CHECK(winding_number(z, region) == int{distance_to(path, z) < radius});
    }
  }
}

TEST_CASE("offsets keep their distance") {
  Random random(12);
  for (int trial = 0; trial < 60; ++trial) {
    INFO(trial);
    const Region shape = filled_region(trial % 3 == 0 ? random.scribble(3) : random.tangle(4));
    const double distance = random.between(-6, 12);
    const Region region = offset(shape, distance);
    CHECK(worst_stray(region, shape, std::abs(distance), random) <= default_outline_tolerance);
    CHECK((distance > 0 ? difference_of(shape, region) : difference_of(region, shape)).empty());
  }
}

TEST_CASE("offsets close holes and use up thin shapes") {
  const Path circle = outline(round_pen(20));
  const Region washer = difference_of(circle, outline(round_pen(4)));
  CHECK(offset(washer, 1.9).size() == 2);
  CHECK(offset(washer, 2).size() == 1);
  CHECK(offset(washer, 50).size() == 1);
  CHECK(offset(washer, -4).empty());
  CHECK(offset(circle, -10).empty());
  CHECK(offset(washer, 0) == washer);
  CHECK(signed_area(offset(square({0, 0}, 10), -2)) == Approx(36));
}

TEST_CASE("outlines at any scale, and with flat pens") {
  const Path wave = arc({{0, 0}, {30, 60}, {60, -60}, {90, 0}});
  const double area = signed_area(outline(wave, round_pen(20)));
  for (const double k : {1e-200, 1e-6, 1e6, 1e90}) {
    const Region region = outline(transformed(wave, Transform::scale(k, k)), round_pen(20 * k));
    CHECK(signed_area(transformed(region, Transform::scale(1 / k, 1 / k))) ==
          Approx(area).epsilon(1e-3));
  }
  CHECK(signed_area(outline(wave, Pen{Transform::scale(0, 10)})) == Approx(900).epsilon(1e-4));
}

TEST_CASE("dashes") {
  const Path line = lines({{0, 0}, {20, 0}}), box = square({0, 0}, 10);
  const StrokeStyle butt{LineCap::butt, LineJoin::miter};
  CHECK(spans(dashed_outline(line, round_pen(1), butt, {{{-1, 2}}, 8}), 0).size() == 3);
  CHECK(signed_area(dashed_outline(line, round_pen(1), butt, {{{-1, 2}}, 8})) == Approx(8));
  CHECK(dashed_outline(line, round_pen(1), {}, {{{0, 0}}, 5}).size() == 5);
  CHECK(dashed_outline(line, round_pen(1), butt, {{{0, 0}}, 5}).empty());
  // The dash through the start of the cycle has a mitre like the others.
  const Region corners = dashed_outline(box, round_pen(2), butt, {{{-2, 2}}, 10});
  CHECK(corners.size() == 4);
  CHECK(signed_area(corners) == Approx(32));
}
