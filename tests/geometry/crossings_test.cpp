// Crossings, and the simplification of paths.
#include "bezpost/geometry/crossings.hpp"

#include <algorithm>
#include <catch2/catch.hpp>

#include "bezpost/geometry/area.hpp"
#include "bezpost/geometry/simplify.hpp"
#include "geometry/shapes.hpp"

using namespace bezpost::geometry;
using namespace shapes;

namespace {

Point at(const Path& path, double time) { return knot_at(path, time).point; }

void check_times(const std::vector<TimePair>& found, const std::vector<TimePair>& expected) {
  REQUIRE(found.size() == expected.size());
  for (std::size_t i = 0; i < found.size(); ++i) {
    CHECK(found[i].first == Approx(expected[i].first).epsilon(0).margin(1e-9));
    CHECK(found[i].second == Approx(expected[i].second).epsilon(0).margin(1e-9));
  }
}

/// The answer must not depend on how the two are turned and placed.
void check_crossings(const Path& a, const Path& b, const std::vector<TimePair>& expected) {
  for (int i = 0; i < 24; ++i) {
    INFO("placing " << i);
    const double angle = i < 8 ? i * std::numbers::pi / 4 : i;
    const Transform map = turn(angle).then(Transform::shift({0.7 * i, -0.3 * i}));
    check_times(crossings(transformed(a, map), transformed(b, map)), expected);
  }
}

/// How far `from` strays from `to`, both taken as many short lines.
double furthest(const Path& from, const Path& to) {
  const auto points = [](const Path& path, int count) {
    std::vector<Point> all;
    for (int i = 0; i <= count; ++i) {
      all.push_back(at(path, static_cast<double>(path.segment_count()) * i / count));
    }
    return all;
  };
  const std::vector<Point> line =
      points(to, static_cast<int>(to.segment_count() * (1 + 1500 / to.segment_count())));
  double worst = 0;
  for (const Point p : points(from, 101)) {
    double nearest = INFINITY;
    for (std::size_t i = 1; i < line.size(); ++i) {
      const Point step = line[i] - line[i - 1];
      const double t = std::clamp(dot(p - line[i - 1], step) / dot(step, step), 0.0, 1.0);
      nearest = std::min(nearest, length(line[i - 1] + t * step - p));
    }
    worst = std::max(worst, nearest);
  }
  return worst;
}

const Path level = lines({{0, 0}, {3, 0}});
const Path wave = arc({{0, 0}, {1, 4}, {2, -4}, {3, 0}});

}  // namespace

TEST_CASE("clean crossings, at knots too") {
  check_crossings(level, wave, {{0, 0}, {0.5, 0.5}, {1, 1}});
  check_crossings(level, lines({{0, 1}, {3, 2}}), {});
  check_crossings(square({0, 0}, 2), square({1, 1}, 2), {{1.5, 0.5}, {2.5, 3.5}});
  check_crossings(square({0, 0}, 1), lines({{-1, -1}, {2, 2}}), {{0, 1. / 3}, {2, 2. / 3}});
  check_crossings(lines({{-1, -1}, {2, 2}}), square({0, 0}, 1), {{1. / 3, 0}, {2. / 3, 2}});
  check_crossings(lines({{1, 1}, {1, 0}, {1, 0}, {1, -1}}), level, {{1, 1. / 3}});
  check_crossings(lines({{1, 0}}), level, {{0, 1. / 3}});
  check_crossings(lines({{1, 0}}), lines({{1, 0}}), {{0, 0}});
  const Path zigzag = arc({{-1, -1}, {9, -0.3}, {-9, 0.3}, {1, 1}});
  CHECK(crossings(zigzag, transformed(zigzag, {0, 0, 0, 1, 1, 0})).size() == 9);
}

TEST_CASE("touches are found once, and where they are") {
  // With x = 3t, the curves y = 9 (t - 1/3)² and y = 27 (t - 1/3)³.
  const Path parabola = arc({{0, 1}, {1, -1}, {2, 0}, {3, 4}});
  check_crossings(parabola, level, {{1. / 3, 1. / 3}});
  check_crossings(parabola, transformed(parabola, Transform::scale(1, 1.5)), {{1. / 3, 1. / 3}});
  check_crossings(arc({{0, -1}, {1, 2}, {2, -4}, {3, 8}}), level, {{1. / 3, 1. / 3}});
  check_crossings(parabola, transformed(level, Transform::shift({0, -1e-10})), {});
  check_crossings(parabola, transformed(level, Transform::shift({0, 1e-8})),
                  {{0.9999 / 3, 0.9999 / 3}, {1.0001 / 3, 1.0001 / 3}});
  check_crossings(ring(4, 1), square({-1, -1}, 2), {{0, 1.5}, {1, 2.5}, {2, 3.5}, {3, 0.5}});
  check_crossings(ring(4, 1), transformed(ring(4, 2), Transform::shift({-1, 0})), {{0, 0}});
  const Path cusp = arc({{0, -3}, {3, 1}, {0, 1}, {3, -3}});
  check_crossings(cusp, level, {{0.5, 0.5}});

  // Nearly level, this has a lowest point just after its start, which ends no shared stretch.
  const Transform tilt = turn(-1e-12);
  const Path ramp = arc({{0, 0}, {1, 0}, {2, 0}, {3, 0.001}});
  check_times(crossings(transformed(ramp, tilt), transformed(level, tilt)), {{0, 0}});
}

TEST_CASE("a shared stretch is given by its ends") {
  check_crossings(level, lines({{1, 0}, {5, 0}}), {{1. / 3, 0}, {1, 0.5}});
  check_crossings(level, arc({{1, 0}, {1, 0}, {2, 0}, {2, 0}}), {{1. / 3, 0}, {2. / 3, 1}});
  check_crossings(wave, wave, {{0, 0}, {1, 1}});
  check_crossings(wave, subpath(wave, 0.9, 0.2), {{0.2, 1}, {0.9, 0}});
  check_crossings(square({0, 0}, 1), square({1, 0}, 1), {{1, 0}, {2, 3}});
  const Path round = ring(8, 5);
  check_crossings(round, subpath(round, 6.5, 9.25), {{1.25, 4}, {6.5, 0}});
  check_crossings(round, round, {{0, 0}, {8, 8}});
  check_crossings(round, ring(8, 5 + 1e-10), {});
}

TEST_CASE("a path crossing itself") {
  check_times(self_crossings(ring(8, 1)), {});
  check_times(self_crossings(polygon({{0, 0}, {2, 2}, {2, 2}, {2, 0}, {0, 2}})), {{0.5, 3.5}});
  check_times(self_crossings(polygon({{0, 0}, {1, 1}, {1, -1}, {-1, 1}, {-1, -1}})), {{0, 2.5}});
  check_times(self_crossings(arc({{0, -3}, {3, 1}, {0, 1}, {3, -3}})), {});
  check_times(self_crossings(lines({{0, 0}, {2, 0}, {1, 0}})), {{0.5, 2}});
  check_times(self_crossings(lines({{0, 0}, {2, 0}, {1, 1}, {0, 0}})), {{0, 3}});
  const double offset = std::sqrt(0.15);
  check_times(self_crossings(arc({{0, 0}, {2, 1}, {-1, 1}, {1, 0}})),
              {{0.5 - offset, 0.5 + offset}});
}

TEST_CASE("each crossing lies on both curves, and none is lost") {
  Random random(7);
  for (int trial = 0; trial < 600; ++trial) {
    INFO(trial);
    const bool general = trial % 3 == 0;
    const Path a = general ? random.scribble(4) : random.tangle(4);
    const Path b = general ? random.scribble(3) : random.tangle(3);
    const auto found = crossings(a, b);
    double worst = 0;
    for (const auto [s, t] : found) {
      worst = std::max(worst, length(at(a, s) - at(b, t)));
    }
    for (const auto [s, t] : self_crossings(a)) {
      worst = std::max(worst, length(at(a, s) - at(a, t)));
    }
    CHECK(worst < 1e-10);
    CHECK(std::is_sorted(found.begin(), found.end(),
                         [](auto s, auto t) { return s.first < t.first; }));
    const Transform map = turn(trial);
    CHECK(crossings(transformed(a, map), transformed(b, map)).size() == found.size());
    if (general) {
      CHECK(found.size() % 2 == 0);
      CHECK(crossings(random.resplit(b), reversed(a)).size() == found.size());
      CHECK(self_crossings(random.resplit(a)).size() == self_crossings(a).size());
    }
  }
}

TEST_CASE("crossings of long paths") {
  const Path frill = ring(10000, 100, 10, 1250);
  CHECK(crossings(frill, ring(10000, 101)).size() == 2500);
  CHECK(self_crossings(frill).empty());
}

TEST_CASE("simplifying undoes splitting and keeps corners") {
  Random random(8);
  const auto shredded = [&](const Path& path) {
    return random.resplit(random.resplit(random.resplit(path)));
  };
  CHECK(simplified(shredded(wave), 1e-9).segment_count() == 1);
  for (const Path& path : {square({0, 0}, 5), polygon({{0, 0}, {10, 0}, {20, 1}, {20, 9}})}) {
    const Path simple = simplified(shredded(path), 0.5);
    REQUIRE(simple.knots.size() == 4);
    CHECK(simple.cyclic);
    CHECK(curve_distance(simple, path) < 1e-12);
  }
  std::vector<Point> corners;
  for (const Knot& knot : ring(10000, 100).knots) {
    corners.push_back(knot.point);
  }
  CHECK(simplified(Path::polyline(corners, true), 0.03).segment_count() <= 4);
  CHECK(simplified(lines({{1, 1}, {1, 1}}), 1).knots.size() == 1);
  CHECK_THROWS_AS(simplified(wave, -1), std::invalid_argument);
}

TEST_CASE("simplifying looks through jitter, but not through a deeper zigzag") {
  Random random(10);
  std::vector<Point> shaky, stairs;
  for (int i = 0; i < 400; ++i) {
    shaky.push_back(at(square({0, 0}, 80), i / 100.0) + random.point(0.25));
    const int across = (i + 1) / 2, up = i / 2;
    stairs.push_back({static_cast<double>(across), static_cast<double>(up)});
  }
  const Path noisy = Path::polyline(shaky, true), simple = simplified(noisy, 1);
  CHECK(simple.segment_count() <= 6);
  CHECK(std::max(furthest(noisy, simple), furthest(simple, noisy)) <= 1);
  for (const Knot& corner : square({0, 0}, 80).knots) {
    CHECK(std::ranges::any_of(
        simple.knots, [&](const Knot& knot) { return length(knot.point - corner.point) < 1.5; }));
  }
  CHECK(simplified(Path::polyline(stairs, false), 1).segment_count() <= 2);
  CHECK(simplified(Path::polyline(stairs, false), 0.5).segment_count() == 399);
}

TEST_CASE("a simplified path stays within its tolerance") {
  Random random(9);
  for (int trial = 0; trial < 30; ++trial) {
    INFO(trial);
    Path path = trial % 2 == 0
                    ? ring(120, 50, random.between(1, 20), 2 + trial / 4)
                    : random.resplit(random.resplit(random.resplit(random.scribble(3, false))));
    const double tolerance = std::exp(random.between(-3, 1));
    const Path simple = simplified(path, tolerance);
    CHECK(simple.segment_count() <= path.segment_count() / 3);
    CHECK(std::max(furthest(path, simple), furthest(simple, path)) <= tolerance);
  }
}
