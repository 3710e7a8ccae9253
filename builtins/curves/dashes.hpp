// Cutting a route into dashes.
#pragma once

#include <functional>
#include <span>

#include "bezpost/geometry/scanline.hpp"
#include "curves/legs.hpp"

namespace bezpost::geometry {

/// Visits the parts of a route that lie in one of the `dashes`, repeated with `period`, by distance
/// from its start. As in PostScript, a dash goes on through the start of a cycle.
void for_each_dash(const Route& route, std::span<const Span> dashes, double period,
                   const std::function<void(const Route&)>& visit);

}  // namespace bezpost::geometry
