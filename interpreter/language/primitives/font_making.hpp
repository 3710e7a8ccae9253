// The statements that describe a font to TeX, and the TFM file that they end in.
#pragma once

#include "language/runtime/runtime.hpp"

namespace bezpost {

/// Takes the dimensions of the character being shipped out from the internal quantities.
void record_character(Runtime& runtime);

/// Hands the metrics to the host, if `fontmaking` is positive. Faults are reported, not thrown.
void finish_font(Runtime& runtime);

}  // namespace bezpost
