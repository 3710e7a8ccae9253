// What the dashes of a stroke are measured by.
#pragma once

#include "picture/picture.hpp"

namespace bezpost {

/// False also for a pattern too fine to be seen, which is drawn as a solid line.
bool is_dashed(const Graphic& graphic);

/// PostScript draws an elliptical pen as a round one of this width, and distorts the result. The
/// dashes are measured before that, so the width is chosen just as MetaPost chooses it.
struct LineWidth {
  double size;
  bool is_horizontal;
};

LineWidth line_width_of(const Graphic& graphic);

}  // namespace bezpost
