// Turns a finished box into the graphics of a picture.
#pragma once

#include "picture/picture.hpp"
#include "text/builtin/fonts/box.hpp"
#include "text/builtin/fonts/faces.hpp"

namespace bezpost::builtin {

/// As in mpost, a text graphic holds the codes of one of TeX's fonts, and ends at each space and
/// kern. So its `textpart` and its `fontpart` say all that there is to it.
std::vector<Graphic> label_parts(const TexBox& box, const std::shared_ptr<Faces>& faces);

}  // namespace bezpost::builtin
