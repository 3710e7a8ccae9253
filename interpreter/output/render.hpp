// Finished figures to bytes. Everything here may throw Error, and passes on what the sink and the
// checkpoint throw.
#pragma once

#include <cstddef>
#include <ctime>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "base/error.hpp"
#include "base/limits/memory_limit.hpp"
#include "picture/figure.hpp"

namespace bezpost {

using ByteSink = std::function<void(std::string_view)>;

class Type1Program;

/// By path. A font that cannot be taken apart has null.
using FontPrograms = std::map<std::string, std::shared_ptr<const Type1Program>>;

struct RenderOptions {
  double dpi = 0;  ///< For PNG; 0 leaves it to `hppp` and `vppp`.
  std::size_t most_pixels = std::size_t{1} << 28;
  std::size_t most_bytes = 0;  ///< The memory that a bitmap may take; 0 sets no limit.
  std::optional<std::time_t> creation_time;  ///< For PDF, in place of the clock.
  std::function<void()> checkpoint = {};     ///< Called often while drawing. It throws to stop.
  bool as_mpost = false;                     ///< SVG and PNG have the sizes that mpost gives them.
  bool keeps_markup = false;  ///< SVG carries the script's specials, prescripts and postscripts.
  mutable MemoryLimit memory = {};
  mutable FontPrograms fonts = {};  ///< What earlier figures have read.

  /// `bytes_wanted` are about to be allocated.
  void check(std::size_t bytes_wanted = 0) const {
    if (checkpoint) checkpoint();
    if (memory.is_passed(bytes_wanted)) throw memory.error();
  }
};

/// What `render` cannot carry into the figure's format.
std::vector<Warning> losses(const ShippedFigure& figure, const RenderOptions& options);

void render(const ShippedFigure& figure, const RenderOptions& options, const ByteSink& sink);

/// One PDF with a page for each figure, of which there is at least one.
void render_pages(std::span<const ShippedFigure> figures, const RenderOptions& options,
                  const ByteSink& sink);

}  // namespace bezpost
