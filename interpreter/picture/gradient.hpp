// The colours along a gradient.
#pragma once

#include <span>

#include "picture/paint.hpp"

namespace bezpost {

/// Puts the stops into the model that has the most parts among theirs, so that no ink is lost.
void unify_models(std::span<Gradient::Stop> stops);

/// The mix of the stops on either side of `offset`, or the nearest stop's colour outside them all.
/// There is at least one stop, and they are in order.
Color color_at(std::span<const Gradient::Stop> stops, double offset);

/// The stops for one of PDF's functions. At the offset t, which is held between `first` and `last`,
/// it has come the share t^exponent of the way from one colour to the other.
std::vector<Gradient::Stop> stops_between(const Color& from, const Color& to, double first,
                                          double last, double exponent);

/// Whether the gradient has been squeezed to nothing, so that only its last colour is left.
bool is_flat(const Gradient& gradient);

}  // namespace bezpost
