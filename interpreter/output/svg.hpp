// SVG. Cairo writes each sheet as a document, and their contents are gathered into one.
#pragma once

#include "output/render.hpp"

namespace bezpost {

void write_svg(const ShippedFigure& figure, const RenderOptions& options, const ByteSink& sink);

}  // namespace bezpost
