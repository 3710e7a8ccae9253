// EPS in MetaPost's own dialect, which is the only PostScript that pdfTeX can include: a few
// operators, in fixed phrases.
#pragma once

#include "output/render.hpp"

namespace bezpost {

void write_eps(const ShippedFigure& figure, const RenderOptions& options, const ByteSink& sink);

}  // namespace bezpost
