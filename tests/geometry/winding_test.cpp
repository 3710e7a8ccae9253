#include "bezpost/geometry/winding.hpp"

#include <catch2/catch.hpp>
#include <fstream>
#include <sstream>
#include <string>

#include "bezpost/geometry/area.hpp"
#include "geometry/shapes.hpp"

using namespace bezpost::geometry;
using namespace shapes;

namespace {

/// The numbers in a line of cases.jsonl from one key up to the next.
std::vector<double> numbers_of(const std::string& line, const std::string& key) {
  const std::size_t start = line.find(':', line.find('"' + key + '"')) + 1;
  std::string text = line.substr(start, line.find('"', start) - start);
  std::replace_if(
      text.begin(), text.end(), [](char c) { return c == '[' || c == ']' || c == ','; }, ' ');
  std::istringstream stream(text);
  std::vector<double> numbers;
  for (double number = 0; stream >> number;) {
    numbers.push_back(number);
  }
  return numbers;
}

/// The winding number, which the plain query and the index must agree on.
std::optional<int> winding(Point point, const Path& cycle) {
  const auto plain = winding_number(point, cycle);
  CHECK((WindingIndex(cycle).winding_number(point) == plain));
  return plain;
}

}  // namespace

TEST_CASE("winding numbers and areas match the rational oracle") {
  std::ifstream file(BEZPOST_SOURCE_DIR "/tests/geometry/winding/cases.jsonl");
  std::size_t points = 0;
  for (std::string line; std::getline(file, line);) {
    INFO(line.substr(0, 40));
    const std::vector<double> z = numbers_of(line, "path"), queries = numbers_of(line, "points");
    std::vector<Cubic> segments;
    for (std::size_t i = 0; i + 7 < z.size(); i += 6) {
      segments.push_back(
          {{z[i], z[i + 1]}, {z[i + 2], z[i + 3]}, {z[i + 4], z[i + 5]}, {z[i + 6], z[i + 7]}});
    }
    const Path path = spline(segments, true);
    const double size = std::max(bounds(path).width(), bounds(path).height());
    const auto area = Approx(numbers_of(line, "area")[0]).epsilon(0).margin(1e-13 * size * size);
    CHECK(signed_area(path) == area);
    CHECK(-area_under(path) == area);
    CHECK(-area_beside(path) == area);

    const WindingIndex index(path);
    int wrong = 0;
    for (std::size_t i = 0; i < queries.size(); i += 3, ++points) {
      const Point point{queries[i], queries[i + 1]};
      const auto exact = static_cast<int>(queries[i + 2]);
      wrong += int{winding_number(point, path) != exact || index.winding_number(point) != exact};
    }
    CHECK(wrong == 0);
  }
  CHECK(points == 15700);
}

TEST_CASE("a point is on the curve only if it is exactly so") {
  // The parabola y = x² from 0 to 3, whose point (1, 1) is at a time that no halving reaches.
  const Path bowl = spline({{{0, 0}, {1, 0}, {2, 3}, {3, 9}}, Cubic::line({3, 9}, {0, 0})}, true);
  CHECK_FALSE(winding({1, 1}, bowl));
  CHECK(winding({1, std::nextafter(1, 2)}, bowl) == 1);
  CHECK(winding({1, std::nextafter(1, 0)}, bowl) == 0);
  CHECK_FALSE(winding({0x1p-200, 0x1p-400}, bowl));
  CHECK(winding({0x1p-200, 0x1.0000000000001p-400}, bowl) == 1);
  CHECK(winding({0x1p-200, 5e-324}, bowl) == 0);
  CHECK_FALSE(winding({3, 9}, bowl));
  CHECK_FALSE(winding({0.3, 1}, square({0, 0}, 1)));
  CHECK(winding({0.3, std::nextafter(1, 0)}, square({0, 0}, 1)) == 1);
  CHECK_FALSE(winding({0.25, 0.75}, polygon({{0, 0}, {1, 0}, {0, 1}})));
  CHECK_FALSE(winding({2, 5}, polygon({{1, 2}, {11, 32}, {0, 40}})));
  CHECK_FALSE(winding({1, 1}, polygon({{1, 1}})));
  CHECK(winding({1, 2}, polygon({{1, 1}})) == 0);
}

TEST_CASE("points a few bits from a slanting edge are on the right side of it") {
  const Path triangle = polygon({{-9, -27}, {12, 36}, {-9, 36}});  // Its thirds are exact.
  Random random(11);
  for (int trial = 0; trial < 100; ++trial) {
    const double x = std::ldexp(std::round(random.between(-0x1p50, 0x1p50)), -47 - trial);
    CHECK_FALSE(winding({x, 3 * x}, triangle));
    CHECK(winding({x, std::nextafter(3 * x, 99)}, triangle) == 1);
    CHECK(winding({x, std::nextafter(3 * x, -99)}, triangle) == 0);
  }
}

TEST_CASE("winding angles of open paths") {
  CHECK(winding_angle({0, 1}, lines({{-1, 0}, {1, 0}})) == 90);
  CHECK(winding_angle({0, -1}, lines({{-1, 0}, {1, 0}})) == -90);
  CHECK(winding_angle({0, 0}, lines({{1, 0}, {0, 1}, {-1, 0}})) == 180);
  CHECK(winding_angle({0, 0}, lines({{1, 0}, {0, -1}, {-1, 0}})) == -180);
  CHECK(*winding_angle({0, 0}, subpath(ring(4, 1), 0, 9)) == Approx(810));
  CHECK(winding_angle({0, 0}, lines({{1, 1}})) == 0);
  CHECK_FALSE(winding_angle({1, 1}, lines({{1, 1}})));
  CHECK(WindingIndex(lines({{1, 1}})).winding_angle({0, 0}) == 0);
  CHECK(winding_angle_by_subdivision({0, 0}, lines({{1, 1}}), 0) == 0);
  CHECK_FALSE(winding_angle_by_subdivision({0.3, 0}, lines({{-1, 0}, {1, 0}}), 0));
  CHECK(mock_arc_length({{0, 0}, {3, 4}, {3, 5}, {5, 5}}) == 8);
}

TEST_CASE(
    "subdivision, ray crossing and the index agree; reversal negates; splitting is harmless") {
  Random random(1);
  for (int trial = 0; trial < 200; ++trial) {
    INFO(trial);
    const Path path =
        trial % 4 == 0 ? random.tangle(8) : random.scribble(1 + trial % 30, trial % 3 != 0);
    const Path back = reversed(path), split = random.resplit(path);
    const WindingIndex index(path);
    double worst = 0;
    for (int i = 0; i < 50; ++i) {
      const Point point = random.point();
      const double angle = winding_angle(point, path).value();
      for (const double other :
           {winding_angle_by_subdivision(point, path, 0).value(),
            index.winding_angle(point).value(), -winding_angle(point, back).value(),
            winding_angle(point, split).value()}) {
        worst = std::max(worst, std::abs(other - angle));
      }
    }
    CHECK(worst < 1e-9);
  }
}

TEST_CASE("the index counts beyond what its cells hold") {
  Path coil = ring(4, 10);
  for (int i = 0; i < 4 * 299; ++i) {
    coil.knots.push_back(Knot(coil.knots[i]));
  }
  CHECK(winding({1, 2}, coil) == 300);
}

TEST_CASE("a point of the boundary is inside, and one just beyond it is not") {
  Random random(2);
  for (int trial = 0; trial < 100; ++trial) {
    const Path path =
        trial % 2 == 0 ? random.scribble(3) : transformed(random.tangle(4), turn(trial));
    const WindingIndex index(path);
    for (int i = 0; i < 10; ++i) {
      const Point point = knot_at(path, random.between(0, 4)).point;
      CHECK((inside(point, path) && index.contains(point)));
    }
  }
  const Path triangle = polygon({{0, 0}, {0, 1}, {1, 0}});
  CHECK(inside(Point{0.1, 0.9}, triangle));
  CHECK_FALSE(inside(Point{0.1, 0.9 + 1e-12}, triangle));
  CHECK_FALSE(WindingIndex(triangle).contains({0.1, 0.9 + 1e-12}));
}

TEST_CASE("a path inside a cycle") {
  const Path small = ring(8, 1), big = ring(8, 3), box = square({-1, -1}, 2);
  CHECK(inside(small, big));
  CHECK(inside(small, reversed(big)));
  CHECK(inside(reversed(small), big));
  CHECK_FALSE(inside(big, small));
  CHECK_FALSE(inside(transformed(small, Transform::shift({-2.5, 0})), big));
  CHECK_FALSE(inside(transformed(small, Transform::shift({9, 0})), big));
  CHECK(inside(small, small));
  CHECK(inside(small, box));
  CHECK_FALSE(inside(box, small));
  CHECK(inside(square({0, 0}, 1), box));
  CHECK_FALSE(inside(square({1, 0}, 1), box));
  CHECK(inside(lines({{-1, -1}, {1, 1}}), box));
  CHECK_FALSE(inside(lines({{-1, -1}, {2, -1}}), box));
  CHECK(inside(lines({{0, 0}}), box));

  const Path frame =
      polygon({{0, 0}, {9, 0}, {9, 9}, {0, 9}, {0, 0}, {3, 3}, {3, 6}, {6, 6}, {6, 3}, {3, 3}});
  CHECK(inside(square({7, 4}, 1), frame));
  CHECK_FALSE(inside(square({4, 4}, 1), frame));
  CHECK_FALSE(inside(square({3, 3}, 3), frame));
  CHECK_FALSE(inside(square({2, 2}, 5), frame));
}

TEST_CASE("winding queries refuse what has no answer") {
  const Path open = lines({{0, 0}, {1, 1}});
  CHECK_THROWS_AS(winding_number({0, 1}, open), std::invalid_argument);
  CHECK_THROWS_AS(WindingIndex(open).contains({0, 1}), std::invalid_argument);
  CHECK_THROWS_AS(inside(open, open), std::invalid_argument);
  CHECK_THROWS_AS(winding_angle({NAN, 0}, open), std::invalid_argument);
  CHECK_THROWS_AS(WindingIndex(square({0, 0}, INFINITY)), std::invalid_argument);
  CHECK_THROWS_AS(WindingIndex(Path{}), std::invalid_argument);
}
