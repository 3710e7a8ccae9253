// bezpost::geometry on its own: a Hobby spline, its area, and a winding number.
#include <array>
#include <bezpost/geometry/area.hpp>
#include <bezpost/geometry/spline.hpp>
#include <bezpost/geometry/winding.hpp>
#include <iostream>

int main() {
  using namespace bezpost::geometry;

  std::array<SplineKnot, 4> knots{{{{10, 0}}, {{0, 10}}, {{-10, 0}}, {{0, -10}}}};
  const Path circle = solve_spline(knots, true);

  std::cout << "area " << signed_area(circle) << '\n';
  std::cout << "winding number " << winding_number({1, 2}, circle).value_or(0) << '\n';
}
