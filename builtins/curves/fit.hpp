// One cubic in place of a run of segments.
#pragma once

#include <optional>
#include <span>

#include "bezpost/geometry/path.hpp"

namespace bezpost::geometry {

/// A cubic with the run's ends, leaving and arriving in the unit directions given, such that
/// neither strays further than `tolerance` from the other. Nothing if none is found.
std::optional<Cubic> fit_cubic(std::span<const Cubic> run, Point leaving, Point arriving,
                               double tolerance);

}  // namespace bezpost::geometry
