// Union, intersection, difference and their kin.
#include <catch2/catch.hpp>

#include "bezpost/geometry/crossings.hpp"
#include "bezpost/geometry/outline.hpp"
#include "bezpost/geometry/region.hpp"
#include "bezpost/geometry/simplify.hpp"
#include "bezpost/geometry/supervisor.hpp"
#include "bezpost/geometry/winding.hpp"
#include "geometry/shapes.hpp"

using namespace bezpost::geometry;
using namespace shapes;

namespace {

using Counts = std::vector<std::size_t>;

Counts segment_counts(const Region& region) {
  Counts counts;
  for (const Path& contour : region) {
    counts.push_back(contour.segment_count());
  }
  return counts;
}

Path disc(Point centre, double radius) {
  return outline(Pen{{centre.x, centre.y, 2 * radius, 0, 0, 2 * radius}});
}

/// How many checkpoints some work passes: a measure of its cost that no clock disturbs.
template <class Work>
double steps_of(const Work& work) {
  double steps = 0;
  const Supervisor counter([&](std::size_t) { ++steps; });
  work();
  return steps;
}

/// Shapes on a small lattice, and copies of them that differ by up to `jitter`, relatively.
class Awkward {
 public:
  Awkward(unsigned seed, double jitter) : random(seed), jitter_(jitter) {}

  Region operand() {
    Region contours;
    for (int count = random.below(8) == 0 ? 6 : 1 + random.below(2); count > 0; --count) {
      model_ = random.below(4) == 0 ? fresh() : model_;
      const Path copy = varied(model_);
      contours.push_back(transformed(random.below(3) == 0 ? reversed(copy) : copy, pose));
    }
    return contours;
  }

  Random random;
  const Transform pose = turn(std::array{0.0, 0.0, std::numbers::pi / 4 * random.below(8),
                                         random.between(0, 7), 1e-13}[random.below(5)]);

 private:
  Path fresh() {
    const Point node{20.0 * random.below(4), 20.0 * random.below(4)};
    switch (random.below(5)) {
      case 0: return random.scribble(1 + random.below(4));
      case 1: return disc(node, 10 + 10 * random.below(3));
      case 2: return square(node, 20 + 20 * random.below(2));
      default: return random.tangle(2 + random.below(6));
    }
  }

  Path varied(const Path& path) {
    const double size = jitter_ * std::pow(10, random.between(-6, 0));
    switch (random.below(4)) {
      case 0: return random.resplit(path);
      case 1: return transformed(path, turn(size));
      case 2: return transformed(path, Transform::shift(random.point(100 * size)));
      default: return path;
    }
  }

  double jitter_;
  Path model_ = fresh();
};

}  // namespace

TEST_CASE("the four operations on two squares") {
  const Path a = square({0, 0}, 2), b = reversed(square({1, 1}, 2));
  CHECK(signed_area(union_of(a, b)) == Approx(7));
  CHECK(signed_area(difference_of(a, b)) == Approx(3));
  CHECK(segment_counts(xor_of(a, b)) == Counts{6, 6});
  const Region overlap = intersection_of(a, b);
  REQUIRE(segment_counts(overlap) == Counts{4});
  CHECK((bounds(overlap).low == Point{1, 1} && bounds(overlap).high == Point{2, 2}));
}

TEST_CASE("a result is made of whole parts of the segments given") {
  const Path circle = transformed(disc({3, 4}, 5), turn(0.1));
  CHECK(union_of(circle, circle) == Region{circle});
  CHECK(intersection_of(circle, Random(1).resplit(circle)) == Region{circle});
  CHECK(filled_region(reversed(circle)).front().segment_count() == 8);
  CHECK(xor_of(circle, Random(2).resplit(circle)).empty());
  CHECK(segment_counts(union_of(square({0, 0}, 1), square({1, 0}, 1))) == Counts{6});
  CHECK(segment_counts(union_of(square({0, 0}, 0.1 + 0.2), square({0, 0.3}, 0.3))) == Counts{6});
}

TEST_CASE("contours that touch stay apart, and holes follow their outsides") {
  CHECK(segment_counts(union_of(square({0, 0}, 1), square({1, 1}, 1))) == Counts{4, 4});
  CHECK(segment_counts(union_of(disc({0, 0}, 1), disc({2, 0}, 1))) == Counts{8, 8});
  for (const Point centre : {Point{0, 0}, {1, 0}, {0, -1}, {0, 1}}) {
    const Region ring = difference_of(disc({0, 0}, 2), disc(centre, 1));
    REQUIRE(segment_counts(ring) == Counts{8, 8});
    CHECK(signed_area(ring[0]) == Approx(-4 * signed_area(ring[1])));
    CHECK(signed_area(ring[1]) < 0);
  }
}

TEST_CASE("fill rules and winding numbers") {
  const Region nested{square({0, 0}, 6), square({1, 1}, 4), square({2, 2}, 2),
                      reversed(square({7, 0}, 1))};
  CHECK(signed_area(filled_region(nested)) == Approx(37));
  CHECK(signed_area(filled_region(nested, FillRule::even_odd)) == Approx(25));
  for (const auto& [winding, area] : {std::pair(1, 20), {2, 12}, {3, 4}, {4, 0}, {-1, 1}}) {
    CHECK(signed_area(winding_region(nested, winding)) == Approx(area));
  }
  CHECK_THROWS_AS(winding_region(nested, 0), std::invalid_argument);
  CHECK_THROWS_AS(union_of(nested, lines({{0, 0}, {1, 1}})), std::invalid_argument);
  CHECK_THROWS_AS(union_of(nested, square({NAN, 0}, 1)), std::invalid_argument);
  CHECK(union_of({}, {}).empty());
}

TEST_CASE("area identities and sample points, among shared edges and tangencies") {
  for (unsigned seed = 0; seed < 1500; ++seed) {
    INFO(seed);
    Awkward shapes(seed, std::array{0.0, 1e-11, 1e-5}[seed % 3]);
    const Region a = shapes.operand(), b = shapes.operand();
    const Region either = union_of(a, b), both = intersection_of(a, b);
    const Region first = difference_of(a, b), one = xor_of(a, b);
    const auto about = [](double area) { return Approx(area).epsilon(0).margin(1e-7); };
    CHECK(signed_area(either) + signed_area(both) == about(filled_area(a) + filled_area(b)));
    CHECK(signed_area(first) + signed_area(both) == about(filled_area(a)));
    CHECK(signed_area(one) + signed_area(both) == about(signed_area(either)));
    const Region lost = xor_of(union_of(first, both), a);
    CHECK((seed % 3 == 0 ? lost.empty() : signed_area(lost) < 1e-7));

    int wrong = 0;
    for (int i = 0; i < 20; ++i) {
      const Point z = shapes.pose(Point{30, 30} + shapes.random.point(50));
      const bool in_a = winding_number(z, a) != 0, in_b = winding_number(z, b) != 0;
      wrong += int{winding_number(z, either) != int{in_a || in_b}} +
               int{winding_number(z, both) != int{in_a && in_b}} +
               int{winding_number(z, first) != int{in_a && !in_b}} +
               int{winding_number(z, one) != int{in_a != in_b}};
    }
    CHECK(wrong == 0);
  }
}

TEST_CASE("results can be operands hundreds of times") {
  Random random(7);
  const Path frame = transformed(ring(12, 60, 5, 3), turn(0.3));
  std::vector<Path> tools;
  tools.reserve(6);
  for (int i = 0; i < 6; ++i) {
    tools.push_back(i % 2 == 0 ? disc(random.point(50), 30) : random.scribble(3));
  }
  Region region{frame};
  Counts settled;
  for (int round = 0; round < 100; ++round) {
    for (const Path& tool : tools) {
      region = union_of(difference_of(region, tool), intersection_of(tool, region));
    }
    settled = round == 2 ? segment_counts(region) : settled;
  }
  CHECK(settled.size() == 1);
  CHECK(segment_counts(region) == settled);
  CHECK(xor_of(region, frame).empty());
}

TEST_CASE("scale changes nothing") {
  const Path a = ring(7, 10, 3, 2), b = disc({9, 2}, 6);
  const Region expected = difference_of(a, b);
  for (const double scale : {1e-290, 1e-30, 1e-7, 1e9, 1e95}) {
    const Transform there = Transform::scale(scale, scale);
    const Region region = transformed(difference_of(transformed(a, there), transformed(b, there)),
                                      Transform::scale(1 / scale, 1 / scale));
    CHECK(segment_counts(region) == segment_counts(expected));
    CHECK(xor_of(region, expected).empty());
  }
  CHECK(filled_area(transformed(square({0, 0}, 1), Transform::scale(1e20, 1))) == Approx(1e20));
}

TEST_CASE("merging many is the same as uniting one by one") {
  Random random(8);
  std::vector<Path> all;
  Region expected;
  for (int i = 0; i < 60; ++i) {
    const Path shape = i % 3 == 0 ? random.tangle(4) : disc(random.point(), 15);
    all.push_back(i % 2 == 0 ? shape : reversed(shape));
    expected = union_of(expected, all.back());
  }
  CHECK(xor_of(merged(std::vector<Contours>(all.begin(), all.end())), expected).empty());
  CHECK(merged({}).empty());
}

TEST_CASE("measures of a region with holes") {
  const Region frame = difference_of(square({0, 0}, 6), square({1, 2}, 2));
  CHECK(filled_area(frame) == Approx(32));
  CHECK(length(centroid(frame).value() - Point{3.125, 3}) < 1e-14);
  CHECK(curve_distance(frame, square({0, 0}, 6)) == Approx(4));
  CHECK(spans(frame, 3) == std::vector<Span>{{0, 1}, {3, 6}});
  CHECK(pixel_area(frame, {0.5}) == Approx(32));
  CHECK(inside(square({3, 3}, 2), frame));
  CHECK(inside(frame, square({0, 0}, 6)));
  CHECK(inside(lines({{0.5, 0.5}, {0.5, 5}}), frame));
  CHECK_FALSE(inside(lines({{0.5, 3}, {5, 3}}), frame));
  CHECK_FALSE(inside(square({0.5, 0.5}, 5), frame));

  Random random(9);
  Region many;
  for (int i = 0; i < 9; ++i) {
    many.push_back(transformed(random.tangle(1 + i), Transform::shift(random.point(60))));
  }
  const WindingIndex index(many);
  int wrong = 0;
  for (int i = 0; i < 20000; ++i) {
    const Point z = random.point();
    wrong += int{index.winding_number(z) != winding_number(z, many)};
  }
  CHECK(wrong == 0);
}

TEST_CASE("the cost follows the crossings, not the overlapping boxes") {
  const auto rings = [](int count) {
    Region all;
    for (int i = 1; i <= count; ++i) {
      all.push_back(disc({0, 0}, 1000 + i));
    }
    return steps_of([&] { filled_region(all, FillRule::even_odd); });
  };
  CHECK(rings(2000) < 15 * rings(200));
}

TEST_CASE("a supervisor can stop any long computation") {
  struct Stop {};
  const Path knot = Random(10).scribble(200), frill = ring(2000, 100, 10, 50);
  const std::vector<std::function<void()>> jobs{
      [&] { union_of(knot, frill); },  [&] { filled_area(knot); },
      [&] { crossings(knot, frill); }, [&] { self_crossings(knot); },
      [&] { inside(knot, frill); },    [&] { pixel_area(knot, {1}); },
      [&] { simplified(frill, 0.1); }, [&] { outline(knot, Pen{}); },
      [&] { offset(frill, 1); },       [&] { WindingIndex{frill}; }};
  for (const auto& job : jobs) {
    int left = 1000;
    const Supervisor supervisor([&](std::size_t) {
      if (--left == 0) throw Stop{};
    });
    CHECK_THROWS_AS(job(), Stop);
  }
}

TEST_CASE("a retraced curve meets itself in little memory") {
  const Path once = disc({0, 0}, 50);
  Path often{{}, true};
  for (int turn = 0; turn < 40; ++turn) {
    often.knots.insert(often.knots.end(), once.knots.begin(), once.knots.end());
  }
  std::size_t largest = 0;
  const Supervisor supervisor([&](std::size_t bytes) { largest = std::max(largest, bytes); });
  CHECK(crossings(often, often).size() == 80);
  CHECK(largest < 200'000);
}
