// Where two arcs cross. Unlike `contacts`, these stop at the first crossing and pass over touches,
// which is all that the sweep needs.
#pragma once

#include <optional>

#include "bezpost/geometry/measure.hpp"
#include "regions/graph.hpp"

namespace bezpost::geometry {

/// The crossing between two pairs of times by Newton's method, if that finds it.
std::optional<TimePair> newton_crossing(const Cubic& a, const Cubic& b, TimePair guess,
                                        TimePair low, TimePair high);

/// The same by a search that cannot fail, between two times on `a`.
TimePair bracketed_crossing(const Cubic& a, const Graph& b, double low, double high);

/// Where `a` first stops being above `b`, for a `side` of 1, or below it, for -1. Gaps up to
/// `order_blur` count for neither side.
std::optional<TimePair> leaving_side(const Graph& a, const Graph& b, double side);

}  // namespace bezpost::geometry
