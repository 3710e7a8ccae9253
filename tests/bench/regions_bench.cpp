// Our side of race_skia.py, which describes what this reads and prints.
#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <iostream>
#include <vector>

#include "bezpost/geometry/region.hpp"
#include "geometry/shapes.hpp"

namespace {

using namespace bezpost::geometry;

template <class Number>
Number next() {
  Number number{};
  std::cin >> number;
  return number;
}

Point next_point() { return {next<double>(), next<double>()}; }

Region next_region() {
  Region region(next<std::size_t>());
  for (Path& contour : region) {
    std::vector<Cubic> segments(next<std::size_t>());
    Point end = next_point();
    for (Cubic& segment : segments) {
      segment = {end, next_point(), next_point(), next_point()};
      end = segment.p3;
    }
    contour = shapes::spline(segments, true);
  }
  return region;
}

template <class Work>
void report(int runs, const Work& work) {
  double least = INFINITY, area = 0;
  for (int run = 0; run < runs; ++run) {
    const auto start = std::chrono::steady_clock::now();
    const Region result = work();
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
    least = std::min(least, taken.count());
    area = signed_area(result);
  }
  std::printf("%g %.17g\n", least, area);
}

}  // namespace

int main() try {
  const int runs = next<int>();
  for (int pairs = next<int>(); pairs > 0; --pairs) {
    const Region a = next_region(), b = next_region();
    for (const auto operation : {union_of, intersection_of, difference_of, xor_of}) {
      report(runs, [&] { return operation(a, b); });
    }
  }
  const Region discs = next_region();
  report(runs, [&] { return merged(std::vector<Contours>(discs.begin(), discs.end())); });
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
