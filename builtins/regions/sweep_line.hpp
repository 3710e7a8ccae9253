// The strands that the sweep's line meets, from left to right, and which of them a vertex takes in.
#pragma once

#include <cstdint>

#include "regions/boundary.hpp"
#include "regions/row.hpp"

namespace bezpost::geometry {

/// A link while the line is on it.
struct Active {
  Strand strand;
  const Network::Link* link;
  BoundaryEdge::End start;  ///< Where it was last cut.
  Windings left;            ///< Of the face to its left.
  double cut;               ///< The time on the strand of the vertex in hand.

  std::uint64_t plan;  ///< The number of its planned crossing with the next strand, or 0.
  TimePair crossing;
  Point crossing_point;

  Windings right() const { return left + link->step; }
};

/// Each strand that these put in a run is marked with the time at which it is to be cut.
class SweepLine : public Row<Active> {
 public:
  using Row::Row;

  /// The places between two others.
  struct Run {
    Place before, after;
  };

  /// The empty run where a point belongs.
  Run gap_for(Point point);

  /// Takes in the neighbours of a run that pass through the point, unless they must first cross
  /// another.
  Run widened(Run run, Point point);

  /// Grows a run until it holds all `count` strands that end at a junction. Any others that lie
  /// between those are squeezed into the junction with them.
  Run with_all_endings(Run run, Network::Index junction, Point point, std::size_t count);

  /// The planned crossing at `left`, or the one nearby that it has to wait for.
  Place first_in_line(Place left);

 private:
  Active& at(Place place) { return (*this)[place]; }
  bool passes(Place place, Point point);
  bool first_crosses_left(Place place, double time, Point point);
  bool first_crosses_right(Place place, double time, Point point);
};

}  // namespace bezpost::geometry
