#include "picture/painted_region.hpp"

#include "bezpost/geometry/outline.hpp"
#include "curves/axes.hpp"
#include "picture/dashing.hpp"

namespace bezpost {

namespace {

using geometry::Region;

/// The lengths of a graphic's dashes, as they are along the major axis of its pen.
geometry::Dashes dashes_of(const Graphic& graphic) {
  if (!is_dashed(graphic) || !graphic.pen->value.elliptical()) return {};
  const double major = axes_of(graphic.pen->value.ellipse).major;
  if (major == 0) return {};
  const double scale = graphic.dash_scale * (major / line_width_of(graphic).size);
  geometry::Dashes dashes{{}, graphic.dash->value.period * scale};
  for (const auto [start, stop] : graphic.dash->value.dashes) {
    dashes.drawn.push_back({start * scale, stop * scale});
  }
  return dashes;
}

/// Adds the shapes that a graphic paints, each to be filled by the nonzero rule.
void add_shapes_of(const Graphic& graphic, double tolerance, std::vector<Region>& shapes) {
  if (graphic.text) {
    const Text& text = graphic.text->value;
    return shapes.push_back(transformed(text.font->outlines(text.characters), text.transform));
  }
  const auto contours = graphic.path->contours();
  const bool fills = graphic.kind == Graphic::Kind::fill;
  if (fills && graphic.pen && !graphic.pen->value.elliptical() && contours.size() == 1) {
    // MetaPost paints the envelope of each side of the cycle, and not the cycle itself.
    for (const geometry::Path& side : {contours[0], reversed(contours[0])}) {
      shapes.push_back({envelope(graphic.pen->value, side, graphic.style)});
    }
    return;
  }
  if (fills) shapes.emplace_back(contours.begin(), contours.end());
  if (graphic.pen) {
    shapes.push_back(
        dashed_outline(contours, graphic.pen->value, graphic.style, dashes_of(graphic), tolerance));
  }
}

Region union_of_shapes(const std::vector<Region>& shapes) {
  return geometry::merged(std::vector<geometry::Contours>(shapes.begin(), shapes.end()));
}

}  // namespace

Region painted_region(const Picture& picture, double tolerance) {
  struct Layer {
    const SharedPath* clip;
    std::vector<Region> shapes;
  };
  std::vector<Layer> layers{{nullptr, {}}};  // The picture, and then each clip that is open.
  for (const Graphic& graphic : picture.graphics) {
    if (graphic.paints()) {
      add_shapes_of(graphic, tolerance, layers.back().shapes);
    } else if (graphic.kind == Graphic::Kind::start_clip) {
      layers.push_back({graphic.path.get(), {}});
    } else if (graphic.kind == Graphic::Kind::stop_clip) {
      Region clipped = geometry::intersection_of(union_of_shapes(layers.back().shapes),
                                                 layers.back().clip->contours());
      layers.pop_back();
      layers.back().shapes.push_back(std::move(clipped));
    }
  }
  return union_of_shapes(layers.front().shapes);
}

}  // namespace bezpost
