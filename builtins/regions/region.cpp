#include "bezpost/geometry/region.hpp"

#include <algorithm>
#include <iterator>
#include <stdexcept>

#include "curves/checkpoint.hpp"
#include "curves/checks.hpp"
#include "regions/overlay.hpp"

namespace bezpost::geometry {
namespace {

struct Operand {
  Contours contours;
  Point centre;
};

/// Parts the operands into `count` groups of neighbours, and adds the union of each to `all`.
void add_unions(std::span<Operand> operands, int count, Region& all);

/// Neighbours are merged first. What they hide of each other is then gone before it can cross the
/// rest, so a heap of shapes costs far less than its crossings would.
Region union_of_all(std::span<Operand> operands) {
  if (operands.size() == 1) {
    return filled_region(operands[0].contours);
  }
  if (operands.size() == 2) {
    return union_of(operands[0].contours, operands[1].contours);
  }
  // Each partial union winds once, so none can cancel another.
  Region all;
  add_unions(operands, 8, all);
  return filled_region(all);
}

void add_unions(std::span<Operand> operands, int count, Region& all) {
  if (count == 1 || operands.size() <= 2) {
    Region part = union_of_all(operands);
    make_room(all, all.size() + part.size());
    std::move(part.begin(), part.end(), std::back_inserter(all));
    return;
  }
  Box box;
  for (const Operand& operand : operands) {
    box.include(operand.centre);
  }
  const auto axis = box.width() > box.height() ? &Point::x : &Point::y;
  const std::size_t half = operands.size() / 2;
  std::ranges::nth_element(operands, operands.begin() + static_cast<std::ptrdiff_t>(half), {},
                           [&](const Operand& operand) { return operand.centre.*axis; });
  add_unions(operands.first(half), count / 2, all);
  add_unions(operands.subspan(half), count / 2, all);
}

}  // namespace

Region union_of(Contours a, Contours b) {
  return region_of({a, b, [](Windings w) { return w.first != 0 || w.second != 0; }});
}

Region intersection_of(Contours a, Contours b) {
  return region_of({a, b, [](Windings w) { return w.first != 0 && w.second != 0; }});
}

Region difference_of(Contours a, Contours b) { return region_of({a, b, in_just_first}); }

Region xor_of(Contours a, Contours b) { return region_of({a, b, in_just_one}); }

Region merged(std::span<const Contours> regions) {
  std::vector<Operand> operands;
  for (const Contours region : regions) {
    for (const Path& contour : region) {
      require_cycle(contour);
    }
    if (!region.empty()) {
      const Box box = control_box(region);
      push_checked(operands, {region, lerp(box.low, box.high, 0.5)});
    }
  }
  return operands.empty() ? Region{} : union_of_all(operands);
}

Region filled_region(Contours contours, FillRule rule) {
  return region_of(painted_by(contours, rule));
}

Region winding_region(Contours contours, int winding) {
  if (winding == 0) {
    throw std::invalid_argument("the region of winding number 0 has no end");
  }
  return region_of({contours, {}, [winding](Windings w) { return w.first == winding; }});
}

Region reversed(Contours region) {
  Region result;
  for (const Path& contour : region) {
    push_checked(result, reversed(contour));
  }
  return result;
}

Region transformed(Contours region, const Transform& map) {
  Region result;
  for (const Path& contour : region) {
    push_checked(result, transformed(contour, map));
  }
  return result;
}

Box bounds(Contours region) {
  Box box;
  for (const Path& contour : region) {
    box.include(bounds(contour));
  }
  return box;
}

}  // namespace bezpost::geometry
