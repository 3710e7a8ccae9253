// PNG. The image is painted and encoded a strip at a time, so its size does not decide the memory.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "output/render.hpp"

namespace bezpost {

/// `outputformatoptions`, as in "format=rgb antialias=none".
struct PngOptions {
  explicit PngOptions(std::string_view text);

  bool transparent = true;
  bool grey = false;
  bool antialiased = true;
  std::vector<std::string> unknown;
};

void write_png(const ShippedFigure& figure, const RenderOptions& options, const ByteSink& sink);

}  // namespace bezpost
