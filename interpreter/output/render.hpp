// Finished figures to bytes. Everything here may throw Error, and passes on what the sink and the
// checkpoint throw.
//
// Nothing here keeps state between calls or changes a reference count. Drawing does ask the
// figure's fonts for glyphs, and those belong to the interpreter's thread.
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

  void check() const {
    if (checkpoint) checkpoint();
  }
};

/// What `render` cannot carry into the figure's format.
std::vector<Warning> losses(const ShippedFigure& figure);

void render(const ShippedFigure& figure, const RenderOptions& options, const ByteSink& sink);

/// One PDF with a page for each figure, of which there is at least one.
void render_pages(std::span<const ShippedFigure> figures, const RenderOptions& options,
                  const ByteSink& sink);

/// The rest of a PDF's work, which for a small figure is most of it: embedding the fonts and
/// compressing. It needs neither the figures nor the options, and may be called once, on any
/// thread.
using DrawnPdf = std::function<void(const ByteSink&)>;

/// `render_pages` in two halves.
DrawnPdf draw_pages(std::span<const ShippedFigure> figures, const RenderOptions& options);

}  // namespace bezpost
