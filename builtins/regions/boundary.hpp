// The edges of a region as the sweep finds them, and the contours that they make.
#pragma once

#include <cstdint>
#include <vector>

#include "regions/network.hpp"

namespace bezpost::geometry {

/// A part of one segment, between two vertices of the sweep, with the region on its left.
struct BoundaryEdge {
  struct End {
    Point point;  ///< At the scale of the network.
    double time;  ///< On the segment.
    std::uint32_t vertex;
    std::int32_t port;  ///< Rises counterclockwise among the edges of the vertex.
  };

  Network::Index segment;
  End from, to;
};

/// Round each vertex, edges that arrive and edges that leave must take turns.
Region contours_from(std::vector<BoundaryEdge> edges, const Network& network);

}  // namespace bezpost::geometry
