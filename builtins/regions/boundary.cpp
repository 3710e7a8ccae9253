// Edges are linked by the order of their ports alone, so every contour closes, whatever rounding
// has done to their coordinates.
#include "regions/boundary.hpp"

#include <algorithm>
#include <limits>
#include <tuple>

#include "curves/checkpoint.hpp"

namespace bezpost::geometry {
namespace {

using EdgeIndex = std::uint32_t;
constexpr EdgeIndex no_edge = std::numeric_limits<EdgeIndex>::max();

/// A piece of a contour that is shorter than this lies between two vertices that are really one,
/// and a contour that is thinner lies between two edges that are.
constexpr double least_feature = 4 * vertex_reach;

/// For each edge, the next one round the same patch of the region: the first clockwise from it at
/// its end. This also numbers the vertices afresh, in their order, below the count of the edges.
std::vector<EdgeIndex> successors(std::vector<BoundaryEdge>& edges) {
  struct Port {
    std::uint32_t vertex;
    std::int32_t port;
    EdgeIndex edge;
    bool arrives;
  };
  std::vector<Port> ports;
  make_room(ports, 2 * edges.size());
  for (EdgeIndex i = 0; i < edges.size(); ++i) {
    ports.push_back({edges[i].from.vertex, edges[i].from.port, i, false});
    ports.push_back({edges[i].to.vertex, edges[i].to.port, i, true});
  }
  std::sort(ports.begin(), ports.end(), [](const Port& a, const Port& b) {
    return std::tie(a.vertex, a.port) < std::tie(b.vertex, b.port);
  });

  std::vector<EdgeIndex> next(edges.size());
  std::uint32_t vertex = 0;
  for (std::size_t first = 0, last = 0; first < ports.size(); first = last, ++vertex) {
    while (last < ports.size() && ports[last].vertex == ports[first].vertex) {
      ++last;
    }
    for (std::size_t i = first; i < last; ++i) {
      BoundaryEdge& edge = edges[ports[i].edge];
      (ports[i].arrives ? edge.to : edge.from).vertex = vertex;
      if (ports[i].arrives) {
        next[ports[i].edge] = ports[(i == first ? last : i) - 1].edge;
      }
    }
  }
  return next;
}

/// Turns loops of edges into contours.
class ContourList {
 public:
  ContourList(const std::vector<BoundaryEdge>& edges, const Network& network)
      : edges_(edges), network_(network) {
    pieces_.reserve(std::min<std::size_t>(edges.size(), 64));
  }

  void add(std::span<const EdgeIndex> loop) {
    rejoin(loop);
    if (pieces_.empty()) {
      return;
    }
    Path path = traced();
    const Box box = control_box(path);
    const double size = (box.width() + box.height()) * network_.scale;
    const double area =
        signed_area(transformed(path, Transform::scale(network_.scale, network_.scale)));
    if (std::abs(area) > least_feature * size / 2) {
      std::uint32_t lowest = no_edge;
      for (const EdgeIndex edge : loop) {
        lowest = std::min(lowest, edges_[edge].from.vertex);
      }
      push_checked(contours_, {lowest, area, std::move(path)});
    }
  }

  Region sorted() && {
    std::sort(contours_.begin(), contours_.end(), [](const Contour& a, const Contour& b) {
      return std::tie(a.lowest_vertex, b.area) < std::tie(b.lowest_vertex, a.area);
    });
    Region region;
    make_room(region, contours_.size());
    for (Contour& contour : contours_) {
      region.push_back(std::move(contour.path));
    }
    return region;
  }

 private:
  struct Contour {
    std::uint32_t lowest_vertex;
    double area;
    Path path;
  };

  /// One edge, or several that follow each other along a segment.
  struct Piece {
    Network::Index segment;
    double from, to;
    Point end;
  };

  /// Whether `next` goes on along the same segment. What was left out between them is tiny.
  bool continues(const Piece& piece, const Piece& next) const {
    if (piece.segment != next.segment || (piece.from < piece.to) != (next.from < next.to)) {
      return false;
    }
    if (piece.to == next.from) {
      return true;
    }
    const auto [low, high] = std::minmax(piece.to, next.from);
    const Box gap = control_box(part(network_.segments[piece.segment], low, high));
    return std::max(gap.width(), gap.height()) * network_.scale <= 2 * least_feature;
  }

  /// Leaves in `pieces_` as few pieces as make up the loop, starting with the one given first.
  void rejoin(std::span<const EdgeIndex> loop) {
    pieces_.clear();
    Point reached = edges_[loop.front()].from.point;
    for (const EdgeIndex index : loop) {
      const BoundaryEdge& edge = edges_[index];
      const Piece piece{edge.segment, edge.from.time, edge.to.time, edge.to.point};
      if (!pieces_.empty() && continues(pieces_.back(), piece)) {
        pieces_.back().to = piece.to;
        reached = pieces_.back().end = piece.end;
      } else if (piece.from != piece.to && magnitude(piece.end - reached) > least_feature) {
        push_checked(pieces_, piece);
        reached = piece.end;
      }
    }
    if (pieces_.size() > 1 && continues(pieces_.back(), pieces_.front())) {
      pieces_.front().from = pieces_.back().from;
      pieces_.pop_back();
    }
    const auto given_earlier = [](const Piece& a, const Piece& b) {
      return std::tie(a.segment, a.from) < std::tie(b.segment, b.from);
    };
    std::rotate(pieces_.begin(), std::min_element(pieces_.begin(), pieces_.end(), given_earlier),
                pieces_.end());
  }

  /// Where two pieces meet. A knot that was given is kept to the last bit.
  Point knot_between(const Piece& before, const Piece& after) const {
    for (const auto& [segment, time] :
         {std::pair(after.segment, after.from), std::pair(before.segment, before.to)}) {
      if (time == 0 || time == 1) {
        return time == 0 ? network_.segments[segment].p0 : network_.segments[segment].p3;
      }
    }
    return before.end / network_.scale;
  }

  Cubic curve_of(const Piece& piece) const {
    const Cubic& whole = network_.segments[piece.segment];
    return piece.from < piece.to ? part(whole, piece.from, piece.to)
                                 : backwards(part(whole, piece.to, piece.from));
  }

  Path traced() const {
    Path path{{}, true};
    make_room(path.knots, pieces_.size());
    const Piece* before = &pieces_.back();
    Cubic arriving = curve_of(*before);
    for (const Piece& piece : pieces_) {
      const Cubic leaving = curve_of(piece);
      if (magnitude(leaving.p0 - arriving.p3) * network_.scale <= 64 * least_feature) {
        const Point knot = knot_between(*before, piece);
        path.knots.push_back({with_ends(arriving, arriving.p0, knot).p2, knot,
                              with_ends(leaving, knot, leaving.p3).p1});
      } else {
        // Among many nearly level curves, the sweep may have squeezed places on them into one
        // vertex. A line along them bridges the gap, so that neither piece is bent to reach it.
        const Cubic bridge = Cubic::line(arriving.p3, leaving.p0);
        path.knots.push_back({arriving.p2, arriving.p3, bridge.p1});
        path.knots.push_back({bridge.p2, leaving.p0, leaving.p1});
      }
      before = &piece;
      arriving = leaving;
    }
    return path;
  }

  const std::vector<BoundaryEdge>& edges_;
  const Network& network_;
  std::vector<Piece> pieces_;
  std::vector<Contour> contours_;
};

}  // namespace

Region contours_from(std::vector<BoundaryEdge> edges, const Network& network) {
  std::vector<EdgeIndex> next = successors(edges);
  ContourList contours(edges, network);

  // A walk that comes back to a vertex has made a loop, which is cut off. So a hole that touches
  // the outside is a contour of its own.
  std::vector<EdgeIndex> walk, place_in_walk(edges.size(), no_edge);
  make_room(walk, edges.size());
  for (EdgeIndex start = 0; start < edges.size(); ++start) {
    for (EdgeIndex edge = start; next[edge] != no_edge; edge = std::exchange(next[edge], no_edge)) {
      checkpoint();
      place_in_walk[edges[edge].from.vertex] = static_cast<EdgeIndex>(walk.size());
      walk.push_back(edge);
      if (const EdgeIndex first = place_in_walk[edges[edge].to.vertex]; first != no_edge) {
        contours.add(std::span(walk).subspan(first));
        for (; walk.size() > first; walk.pop_back()) {
          place_in_walk[edges[walk.back()].from.vertex] = no_edge;
        }
      }
    }
  }
  return std::move(contours).sorted();
}

}  // namespace bezpost::geometry
