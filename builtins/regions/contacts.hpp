// Where two monotone arcs come within a tolerance of each other.
#pragma once

#include <vector>

#include "bezpost/geometry/measure.hpp"
#include "bezpost/geometry/path.hpp"

namespace bezpost::geometry {

/// A stretch that the arcs share, by their times at its ends. At a clean crossing the ends are
/// equal; at a touch they are a little apart.
struct Contact {
  TimePair from, to;
};

/// In no order, and one place may be covered by several. An end of either arc that lies on the
/// other is always the end of a contact.
std::vector<Contact> contacts(const Cubic& a, const Cubic& b, double tolerance);

}  // namespace bezpost::geometry
