#include "regions/network.hpp"

#include <algorithm>
#include <cmath>

#include "curves/checkpoint.hpp"

namespace bezpost::geometry {
namespace {

using JointIterator = std::vector<Network::Joint>::iterator;

/// Sorts joints along an axis, and calls `visit` for each group that is at one place on it, after
/// putting the group exactly there. A group ends at a gap, unless it would otherwise grow too wide.
template <class Visit>
void for_each_group(JointIterator first, JointIterator last, double Point::*axis,
                    const Visit& visit) {
  std::sort(first, last,
            [&](const auto& a, const auto& b) { return a.point.*axis < b.point.*axis; });
  while (first != last) {
    checkpoint();
    const double place = first->point.*axis;
    auto end = first + 1;
    for (double previous = place; end != last; ++end) {
      double& value = end->point.*axis;
      if (value - previous > vertex_reach / 2 || value - place > vertex_reach) {
        break;
      }
      previous = std::exchange(value, place);
    }
    visit(std::exchange(first, end), end);
  }
}

}  // namespace

Network::Network(const Overlay& overlay) {
  Box box{{0, 0}, {0, 0}};
  std::size_t count = 0;
  for (const Contours contours : {overlay.first, overlay.second}) {
    for (const Path& contour : contours) {
      require_cycle(contour);
      box.include(control_box(contour));
      count += contour.knots.size();
    }
  }
  scale = unit_scale(magnitude(box));
  make_room(segments, count);
  make_room(links, count + count / 2);
  make_room(joints_, count + count / 2);

  std::vector<Arc> arcs;
  for (const Path& contour : overlay.first) {
    add(contour, {1, 0}, arcs);
  }
  for (const Path& contour : overlay.second) {
    add(contour, {0, 1}, arcs);
  }
  gather_junctions();
  for (Link& link : links) {
    turn_upwards(link);
  }
}

void Network::add(const Path& contour, Windings downwards, std::vector<Arc>& arcs) {
  const auto first = static_cast<Index>(links.size());
  for (std::size_t i = 0; i < contour.segment_count(); ++i) {
    checkpoint();
    const auto segment = static_cast<Index>(segments.size());
    const Cubic& c = segments.emplace_back(contour.segment(i));
    arcs.clear();
    append_arcs({scale * c.p0, scale * c.p1, scale * c.p2, scale * c.p3}, 0, arcs);
    for (const Arc& arc : arcs) {
      const auto link = static_cast<Index>(links.size());
      push_checked(joints_, {arc.curve.p0, link - 1, link});
      push_checked(links, {{arc.curve, 1}, segment, arc.from, arc.to, -downwards});
    }
  }
  if (first < links.size()) {
    joints_[first].arriving = static_cast<Index>(links.size() - 1);
  }
}

void Network::gather_junctions() {
  make_room(junctions_, joints_.size() + 1);
  make_room(heights_, joints_.size());
  const auto add_junction = [&](JointIterator first, JointIterator last) {
    for (const Joint& joint : std::span(first, last)) {
      links[joint.arriving].top = links[joint.leaving].bottom =
          static_cast<Index>(junctions_.size());
    }
    junctions_.push_back(static_cast<Index>(first - joints_.begin()));
  };
  for_each_group(joints_.begin(), joints_.end(), &Point::y, [&](auto first, auto last) {
    heights_.push_back(first->point.y);
    for_each_group(first, last, &Point::x, add_junction);
  });
  junctions_.push_back(static_cast<Index>(joints_.size()));
}

void Network::turn_upwards(Link& link) const {
  Cubic& curve = link.strand.curve;
  if (link.top < link.bottom) {
    curve = backwards(curve);
    std::swap(link.bottom, link.top);
    std::swap(link.from, link.to);
    link.step = -link.step;
  }
  curve = with_ends(curve, junction(link.bottom).front().point, junction(link.top).front().point);
  link.strand.lean = curve.p3.x < curve.p0.x ? -1 : 1;
}

}  // namespace bezpost::geometry
