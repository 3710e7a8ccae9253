#include "picture/effects.hpp"

#include <algorithm>
#include <stdexcept>

#include "bezpost/geometry/region.hpp"
#include "picture/requests.hpp"

namespace bezpost {

namespace {

using geometry::Path;
using Kind = Graphic::Kind;

std::vector<Path> closed(std::vector<Path> contours) {
  for (Path& contour : contours) {
    if (std::exchange(contour.cyclic, true)) continue;
    contour.knots.front().pre = contour.knots.front().point;
    contour.knots.back().post = contour.knots.back().point;
  }
  return contours;
}

/// Its contours paint the same by the nonzero rule, which is all that the writers know.
std::vector<Path> even_odd_region(const std::vector<Path>& contours) {
  try {
    return filled_region(contours, geometry::FillRule::even_odd);
  } catch (const std::invalid_argument& error) {
    throw Error(std::string("cannot fill by the even-odd rule: ") + error.what());
  }
}

/// Adds what paints a fill or a stroke that has these contours in place of its own.
void add_compound(Graphic graphic, std::vector<Path> contours, const Requests& requests,
                  std::vector<Graphic>& graphics) {
  const bool fills = graphic.kind == Kind::fill || requests.fills_too;
  if (fills) contours = closed(std::move(contours));
  // One graphic is a fill with an outline, unless the two need other contours, or dashes.
  if (fills && (requests.is_even_odd || graphic.dash)) {
    const bool has_outline = static_cast<bool>(graphic.pen);
    graphics.push_back(
        {.kind = Kind::fill,
         .path = make<SharedPath>(requests.is_even_odd ? even_odd_region(contours) : contours),
         .paint = graphic.paint,
         .scripts = has_outline ? Ref<Shared<Scripts>>() : graphic.scripts});
    if (!has_outline) return;
    graphic.kind = Kind::stroke;
  } else if (fills) {
    graphic.kind = Kind::fill;
  }
  graphic.path = make<SharedPath>(std::move(contours));
  graphics.push_back(std::move(graphic));
}

}  // namespace

void apply_requests(ShippedFigure& figure, const Warn& warn) {
  const std::vector<Graphic>& given = figure.picture->value.graphics;
  const auto has_scripts = [](const Graphic& graphic) {
    return static_cast<bool>(graphic.scripts);
  };
  if (std::ranges::none_of(given, has_scripts)) return;

  const Scripts none;
  std::vector<Graphic> graphics;
  std::vector<Path> collected;
  for (const Graphic& original : given) {
    const Requests requests(original.scripts ? original.scripts->value : none);
    const auto& [before, after] = requests.postscript;
    Graphic graphic = original;
    graphic.scripts =
        before.empty() && after.empty() ? Ref<Shared<Scripts>>() : share(requests.postscript);
    try {
      if (auto shading = requests.shading()) graphic.paint.gradient = share(std::move(*shading));
    } catch (const Error& error) {
      warn({error.what()});
    }
    const bool is_compound =
        requests.collects || requests.is_even_odd || requests.fills_too || !collected.empty();
    if (!is_compound || !graphic.paints() || graphic.text || graphic.paint.image) {
      graphics.push_back(std::move(graphic));
      continue;
    }
    std::ranges::copy(graphic.path->contours(), std::back_inserter(collected));
    if (!requests.collects)
      add_compound(std::move(graphic), std::exchange(collected, {}), requests, graphics);
  }
  if (!collected.empty()) {
    warn({"a path with the postscript \"collect\" is left out, since no other follows it",
          R"(give the last of them the postscript "evenodd" or "both", or none)"});
  }
  figure.picture = share(Picture{std::move(graphics)});
}

}  // namespace bezpost
