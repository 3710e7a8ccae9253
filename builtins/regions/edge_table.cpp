#include "regions/edge_table.hpp"

#include <algorithm>

#include "curves/checkpoint.hpp"
#include "curves/checks.hpp"
#include "curves/monotone.hpp"

namespace bezpost::geometry {

EdgeTable::EdgeTable(const Overlay& overlay, double low, double high) : covers(overlay.covers) {
  std::vector<Arc> arcs;
  const auto add = [&](const Cubic& segment, Windings downwards) {
    checkpoint();
    arcs.clear();
    append_arcs(segment, 0, arcs);
    for (const Arc& arc : arcs) {
      if (arc.curve.p0.y > arc.curve.p3.y) {
        push_checked(edges, {backwards(arc.curve), downwards});
      } else if (arc.curve.p0.y < arc.curve.p3.y) {
        push_checked(edges, {arc.curve, -downwards});
      }
    }
  };
  for (const auto& [contours, downwards] :
       {std::pair(overlay.first, Windings{1, 0}), std::pair(overlay.second, Windings{0, 1})}) {
    for (const Path& contour : contours) {
      require_cycle(contour);
      for (std::size_t i = 0; i < contour.segment_count(); ++i) {
        const Cubic segment = contour.segment(i);
        if (const Box box = control_box(segment); box.low.y <= high && low <= box.high.y) {
          add(segment, downwards);
        }
      }
    }
  }
  std::stable_sort(edges.begin(), edges.end(),
                   [](const Edge& a, const Edge& b) { return a.bottom() < b.bottom(); });
}

Box EdgeTable::bounds() const {
  Box box;
  for (const Edge& edge : edges) {
    box.include(end_box(edge.curve));
  }
  return box;
}

}  // namespace bezpost::geometry
