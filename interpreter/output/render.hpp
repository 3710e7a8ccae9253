// Finished figures to bytes. Everything here may throw Error, and passes on what the sink throws.
#pragma once

#include <cstddef>
#include <ctime>
#include <functional>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "base/error.hpp"
#include "picture/figure.hpp"

namespace bezpost {

using ByteSink = std::function<void(std::string_view)>;

struct RenderOptions {
  double dpi = 0;  ///< For PNG; 0 leaves it to `hppp` and `vppp`.
  std::size_t most_pixels = std::size_t{1} << 28;
  std::size_t most_bytes = 0;  ///< The memory that a bitmap may take; 0 sets no limit.
  std::optional<std::time_t> creation_time;  ///< For PDF, in place of the clock.
  std::function<void()> checkpoint = {};     ///< Called often while drawing. It throws to stop.
};

/// What `render` cannot carry into the figure's format.
std::vector<Warning> losses(const ShippedFigure& figure);

void render(const ShippedFigure& figure, const RenderOptions& options, const ByteSink& sink);

/// One PDF with a page for each figure, of which there is at least one.
void render_pages(std::span<const ShippedFigure> figures, const RenderOptions& options,
                  const ByteSink& sink);

}  // namespace bezpost
