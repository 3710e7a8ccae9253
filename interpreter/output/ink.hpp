// MetaPost's pens and dashes in the terms that PostScript and Cairo share.
#pragma once

#include <span>
#include <vector>

#include "picture/picture.hpp"

namespace bezpost {

/// What is filled, stroked or clipped to at once, by the nonzero rule.
using Contours = std::span<const geometry::Path>;

/// An elliptical pen: a round one of `width`, distorted by `shape` and moved by `offset`.
struct Nib {
  double width = 0;
  bool width_is_horizontal = false;
  geometry::Point offset{};
  geometry::Transform shape;  ///< Linear, and never singular.

  bool is_round() const { return shape == geometry::Transform{}; }
};

/// Dashes are measured before the distortion, so the width is chosen just as MetaPost does.
Nib nib_of(const Graphic& graphic);

struct Dashing {
  std::vector<double> lengths;  ///< On, off, on...; none for a solid line.
  double phase = 0;

  friend bool operator==(const Dashing&, const Dashing&) = default;
};

Dashing dashing_of(const Graphic& graphic);

/// The shapes to fill, one after the other, for a graphic with a polygonal pen.
std::vector<std::vector<geometry::Path>> envelopes_of(const Graphic& graphic);

/// Has a writer `show`, `fill` or `stroke` a graphic that paints.
template <class Writer>
void lay_ink(const Graphic& graphic, Writer& writer) {
  if (graphic.text) {
    writer.show(graphic.text->value);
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
bool is_straight(const geometry::Cubic& segment);

}  // namespace bezpost
