// PNG and JPEG files to pixels. A file is decoded whole when it is read, so that a fault in it is
// reported at the line that names it, and not found by whoever opens the figure.
#pragma once

#include <functional>

#include "picture/image.hpp"

namespace bezpost {

struct ImageLimits {
  std::size_t pixels, bytes;
  std::function<bool()> keep_running;
};

/// Throws Error, with a message that can follow the file's name.
Image decode_image(std::string file, const ImageLimits& limits);

}  // namespace bezpost
