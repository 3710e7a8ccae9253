// MetaPost's `intersectiontimes`. Scripts depend on which crossing it finds and on what it takes
// for a touch, so its search order and its fixed-point tolerances are kept. For every crossing, to
// full precision, see crossings.cpp.
//
// Two segments are halved together for as long as their control boxes overlap, earlier halves
// first. Each halving also doubles the scale, so the pieces keep their size and the boxes, which
// are compared in whole units of 2^-16, are compared ever more strictly.
#include <algorithm>
#include <cstdint>

#include "bezpost/geometry/measure.hpp"
#include "curves/checkpoint.hpp"
#include "curves/checks.hpp"
#include "curves/hodograph.hpp"

namespace bezpost::geometry {

namespace {

constexpr double units_per_point = 65536;

/// The nearest whole units. The sum has no bits for a fraction, and std::round would be a call.
Point whole(Point p) {
  constexpr Point shift{0x1.8p52, 0x1.8p52};
  return (p + shift) - shift;
}

/// A piece of a segment, relative to its own start.
struct Part {
  Hodograph legs;
  Point chord;
  Box box;

  explicit Part(const Hodograph& h) : legs(h), chord(h.d0 + h.d1 + h.d2), box{{}, {}} {
    box.include(h.d0);
    box.include(h.d0 + h.d1);
    box.include(chord);
    box = {whole(box.low), whole(box.high)};
  }

  static Part in_units(const Cubic& cubic) {
    const auto [d0, d1, d2] = Hodograph::of(cubic);
    return Part({units_per_point * d0, units_per_point * d1, units_per_point * d2});
  }
};

/// Two pieces of the same depth.
struct Cell {
  int depth = 0;
  std::uint32_t first = 0, second = 0;  ///< Which piece of each segment, of 2^depth.
  Point gap{};                          ///< From the start of the second to that of the first.
  double slack = 0;                     ///< What rounding could have added to the gap.
};

class Bisection {
 public:
  /// `slack_per_level` is the rounding error granted to each halving, in units. Boxes that are
  /// `margin` units further apart than that still overlap.
  Bisection(double slack_per_level, double margin)
      : slack_per_level_(slack_per_level), margin_(margin) {}

  std::optional<TimePair> search(const Cubic& a, const Cubic& b) {
    const Cell cell{.gap = units_per_point * (a.p0 - b.p0)};
    if (!visit(Part::in_units(a), Part::in_units(b), cell)) return std::nullopt;
    return TimePair{time_of(deepest_.first), time_of(deepest_.second)};
  }

 private:
  static constexpr int full_depth = 19;

  /// Whether the search is over: at full depth, or after so many misses that the curves must be
  /// running side by side.
  bool visit(const Part& a, const Part& b, const Cell& cell) {
    const Point gap = whole(cell.gap);
    const Point below = (b.box.low - a.box.high) - gap, above = gap - (b.box.high - a.box.low);
    const double slack = cell.slack + margin_;
    const bool overlap =
        below.x <= slack && above.x <= slack && below.y <= slack && above.y <= slack;
    if (!overlap) return patience_-- == 0;
    if (cell.depth > deepest_.depth) deepest_ = cell;
    return cell.depth == full_depth || visit_halves(a.legs, b.legs, cell);
  }

  bool visit_halves(const Hodograph& a, const Hodograph& b, const Cell& parent) {
    const auto [a_early, a_late] = a.halves();
    const auto [b_early, b_late] = b.halves();
    const Part a0(a_early), b0(b_early);
    const int depth = parent.depth + 1;
    const std::uint32_t i = 2 * parent.first, j = 2 * parent.second;
    const Point gap = 2 * parent.gap;
    const double slack = 2 * (parent.slack - slack_per_level_ * (parent.depth - 1));
    const double step = slack_per_level_ * depth;

    if (visit(a0, b0, {depth, i, j, gap, slack})) return true;
    const Part b1(b_late);
    if (visit(a0, b1, {depth, i, j + 1, gap - b0.chord, slack + step})) return true;
    const Part a1(a_late);
    return visit(a1, b0, {depth, i + 1, j, gap + a0.chord, slack + step}) ||
           visit(a1, b1, {depth, i + 1, j + 1, gap + a0.chord - b0.chord, slack + 2 * step});
  }

  /// A finished search is rounded to 17 bits and then to 16.
  double time_of(std::uint32_t piece) const {
    if (deepest_.depth < full_depth) return piece / static_cast<double>(1U << deepest_.depth);
    const std::uint32_t units = ((piece + 2) / 4 + 1) / 2;
    return units / units_per_point;
  }

  double slack_per_level_, margin_;
  int patience_ = 5000;
  Cell deepest_;  ///< The first cell to overlap at the greatest depth so far.
};

/// A path of one knot takes part as a segment that stays there.
std::size_t segments_to_search(const Path& path) {
  return std::min(path.knots.size(), std::max<std::size_t>(path.segment_count(), 1));
}

double knot_magnitude(const Path& path) {
  double size = 0;
  for (const Knot& knot : path.knots) size = std::max(size, magnitude(knot.point));
  return size;
}

/// One pass over the pairs of segments. Sets `any_near` if some pair was worth a bisection.
std::optional<TimePair> search(const Path& a, const Path& b, const Bisection& fresh,
                               bool& any_near) {
  const std::size_t a_count = segments_to_search(a), b_count = segments_to_search(b);
  const Box all_of_b = control_box(b);
  for (std::size_t i = 0; i < a_count; ++i) {
    const Cubic first = a.segment(i);
    const Box reach = grown(control_box(first), 2 / units_per_point);
    if (!overlap(reach, all_of_b)) continue;
    checkpoint();
    for (std::size_t j = 0; j < b_count; ++j) {
      const Cubic second = b.segment(j);
      if (!overlap(reach, control_box(second))) continue;
      any_near = true;
      checkpoint();
      if (const auto t = Bisection(fresh).search(first, second)) {
        return TimePair{static_cast<double>(i) + t->first, static_cast<double>(j) + t->second};
      }
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<TimePair> intersection_times(const Path& a, const Path& b) {
  bool any_near = false;
  const auto times = search(a, b, Bisection(0, 0), any_near);
  return times || !any_near ? times : search(a, b, Bisection(3, 0), any_near);
}

std::optional<TimePair> forgiving_intersection_times(const Path& a, const Path& b) {
  const Bisection forgiving(3, 1);
  bool any_near = false;
  // The tolerances are absolute, and suit a page. Other figures are brought to that size.
  const double size = std::max(knot_magnitude(a), knot_magnitude(b));
  if (!std::isnormal(size) || (0x1p-4 <= size && size <= 0x1p12))
    return search(a, b, forgiving, any_near);
  const double factor = std::ldexp(1, std::min(10 - std::ilogb(size), 1000));
  const Transform zoom = Transform::scale(factor, factor);
  return search(transformed(a, zoom), transformed(b, zoom), forgiving, any_near);
}

}  // namespace bezpost::geometry
