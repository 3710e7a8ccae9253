// An image in PostScript of level 3, as 7-bit text.
#pragma once

#include "output/postscript_stream.hpp"

namespace bezpost {

/// Paints it on the unit square, with its first row at y = 0. A JPEG stays as it is. A pixel that
/// is more than half transparent is left out, and any other is put on white.
void write_image(PostScriptStream& out, const Image& image, const RenderOptions& options);

}  // namespace bezpost
