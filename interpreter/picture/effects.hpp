// The last step before a figure is written. What scripts and specials ask for becomes typed paint,
// so that a writer reads no script, and only passes on the lines that are left.
#pragma once

#include <functional>

#include "base/error.hpp"
#include "picture/figure.hpp"

namespace bezpost {

using Warn = std::function<void(const Warning&)>;
using ImageReader = std::function<std::shared_ptr<const Image>(std::string_view name)>;

/// The transparency, shades, inks and external figures of MetaFun for mpost. Throws Error.
void apply_metafun_effects(ShippedFigure& figure, const Warn& warn, const ImageReader& read_image);

/// Those of requests.hpp that wait for the finished figure.
void apply_requests(ShippedFigure& figure, const Warn& warn);

}  // namespace bezpost
