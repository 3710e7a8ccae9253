// MetaPost's pens and dashes in the terms that PostScript and Cairo share.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "curves/axes.hpp"
#include "picture/picture.hpp"

namespace bezpost {

/// What is filled, stroked or clipped to at once, by the nonzero rule.
using Contours = std::span<const geometry::Path>;

/// An elliptical pen: a round one of `width`, distorted by `shape` and moved by `offset`.
struct Nib {
  double width = 0;
  bool width_is_horizontal = false;
  geometry::Point offset{};
  geometry::Transform shape = {};  ///< Linear, and never singular.

  bool is_round() const { return shape == geometry::Transform{}; }
};

/// Whoever chooses a pen this fine, in points, means the thinnest line that can be seen.
constexpr double hairline_pen = 0.02;

/// PostScript draws even the thinnest line. Another format must be told how wide to make it.
struct ThinLines {
  double hairline = 0;    ///< The width for a pen that has none.
  double thinnest = 0;    ///< The least width for any other pen.
  double negligible = 0;  ///< A width up to this counts as none.

  double drawn_width(double width) const {
    return width <= negligible ? hairline : std::max(width, thinnest);
  }

  /// For a format without pixels. `side` is the longer one of the figure.
  static ThinLines on_page(double hairline, double side) {
    return {.hairline = hairline, .negligible = std::min(hairline_pen, side / 2000)};
  }
};

/// Dashes are measured before the distortion, so the width is chosen just as MetaPost does.
Nib nib_of(const Graphic& graphic, const ThinLines& thin_lines = {});

/// The same nib, with a shape that only stretches along the axes and then turns. A flat shape can
/// be inverted in that form without losing digits.
Nib along_its_axes(Nib nib);

/// About how wide a polygonal pen is, across its longest extent.
double breadth_of(const geometry::Pen& pen);

/// Viewers can lose a font's glyphs when they are stretched this much, so outlines take their
/// place.
inline bool is_too_uneven_for_text(geometry::Axes axes) { return axes.major > 100 * axes.minor; }

/// Whether what lies beneath the paint shows through it.
inline bool mixes(const Paint& paint) {
  return paint.opacity < 1 || paint.blend != BlendMode::normal;
}

inline bool has_blend_modes(const Picture& picture) {
  return std::ranges::any_of(picture.graphics, [](const Graphic& graphic) {
    return graphic.paint.blend != BlendMode::normal;
  });
}

/// Whether the map squeezes an image to nothing.
inline bool is_singular(const geometry::Transform& map) {
  const auto [major, minor] = axes_of(map);
  return !(minor > 1e-9 * major && minor > 1e-12);
}

/// A box around all the ink of a graphic that paints, mitres and overhanging letters included. It
/// is not tight.
geometry::Box ink_bounds(const Graphic& graphic);

/// The same, if the graphic had these contours.
geometry::Box ink_bounds(const Graphic& graphic, Contours contours);

struct Dashing {
  std::vector<double> lengths;  ///< On, off, on...; none for a solid line.
  double phase = 0;

  friend bool operator==(const Dashing&, const Dashing&) = default;
};

Dashing dashing_of(const Graphic& graphic);

/// The shapes to fill, one after the other, for a graphic with a polygonal pen.
std::vector<std::vector<geometry::Path>> envelopes_of(const Graphic& graphic);

/// In the picture's coordinates.
std::vector<geometry::Path> outlines_of(const Text& text);

/// Has a writer `show`, `fill` or `stroke` a graphic that paints.
template <class Writer>
void lay_ink(const Graphic& graphic, Writer& writer) {
  if (graphic.text) {
    writer.show(graphic.text->value);
  } else if (graphic.paint.image) {
    if (!is_singular(graphic.paint.image->value.placement)) writer.show(graphic.paint.image->value);
  } else if (graphic.path->contours().empty()) {
    return;
  } else if (!graphic.pen) {
    writer.fill(graphic.path->contours());
  } else if (graphic.pen->value.elliptical()) {
    writer.stroke(graphic);
  } else {
    for (const auto& shape : envelopes_of(graphic)) writer.fill(shape);
  }
}

/// Whether the segment is a line, traced at an even pace.
bool is_straight(const geometry::Cubic& segment, double slack = 1e-6);

}  // namespace bezpost
