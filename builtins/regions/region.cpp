#include "regions/region.hpp"

#include <algorithm>

#include "curves/checks.hpp"
#include "curves/monotone.hpp"

namespace bezpost::geometry {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

Region::Rule rule_for(FillRule rule) {
  return rule == FillRule::nonzero ? Region::Rule::nonzero : Region::Rule::even_odd;
}

void join_straight(Knot& from, Knot& to) {
  const Cubic line = Cubic::line(from.point, to.point);
  from.post = line.p1;
  to.pre = line.p2;
}

Path closed(Path path) {
  if (!path.cyclic) {
    join_straight(path.knots.back(), path.knots.front());
    path.cyclic = true;
  }
  return path;
}

bool is_closed(const Path& path) {
  const Point gap = path.knots.back().point - path.knots.front().point;
  return path.cyclic || magnitude(gap) <= rounding_distance(control_box(path));
}

/// Whether b runs against a, so that lines from start to start and from end to end would meet.
bool opposed(const Path& a, const Path& b) {
  const Point a0 = a.knots.front().point, a1 = a.knots.back().point;
  const Point b0 = b.knots.front().point, b1 = b.knots.back().point;
  const double blur =
      std::max(rounding_distance(control_box(a)), rounding_distance(control_box(b)));
  const auto straddle = [&](Point from, Point to, Point p, Point q) {
    const auto [low, high] = std::minmax({cross(to - from, p - from), cross(to - from, q - from)});
    return std::max(low, -high) <= blur * length(to - from);
  };
  return straddle(a0, b0, a1, b1) && straddle(a1, b1, a0, b0) &&
         length(a0 - b1) + length(a1 - b0) < length(a0 - b0) + length(a1 - b1);
}

}  // namespace

Region::Region(const Path& cycle, FillRule rule) : rule_(rule_for(rule)) {
  add(cycle, {1, 0}, -infinity, infinity);
}

Region::Region(const Path& cycle, FillRule rule, double y) : rule_(rule_for(rule)) {
  add(cycle, {1, 0}, y, y);
}

Region::Region(const Path& first, const Path& second, Rule rule) : rule_(rule) {
  add(first, {1, 0}, -infinity, infinity);
  add(second, {0, 1}, -infinity, infinity);
}

Region Region::between(const Path& a, const Path& b) {
  require_in_range(a);
  require_in_range(b);
  if (is_closed(a) || is_closed(b)) {
    return {closed(a), closed(b), Rule::just_one};
  }
  Path loop = a, back = opposed(a, b) ? b : reversed(b);
  join_straight(loop.knots.back(), back.knots.front());
  loop.knots.insert(loop.knots.end(), back.knots.begin(), back.knots.end());
  return {closed(std::move(loop)), FillRule::nonzero};
}

Box Region::bounds() const {
  Box box;
  for (const Edge& edge : edges_) {
    box.include(end_box(edge.curve));
  }
  return box;
}

void Region::add(const Path& cycle, Windings downwards, double low, double high) {
  require_cycle(cycle);
  std::vector<Arc> arcs;
  for (std::size_t i = 0; i < cycle.segment_count(); ++i) {
    const Cubic segment = cycle.segment(i);
    if (const Box box = control_box(segment); box.low.y <= high && low <= box.high.y) {
      append_arcs(segment, 0, arcs);
    }
  }
  for (const Arc& arc : arcs) {
    if (arc.curve.p0.y > arc.curve.p3.y) {
      edges_.push_back({backwards(arc.curve), downwards});
    } else if (arc.curve.p0.y < arc.curve.p3.y) {
      edges_.push_back({arc.curve, {-downwards.first, -downwards.second}});
    }
  }
  std::stable_sort(edges_.begin(), edges_.end(),
                   [](const Edge& a, const Edge& b) { return a.bottom() < b.bottom(); });
}

}  // namespace bezpost::geometry
