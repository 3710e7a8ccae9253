// TeX's box, flattened: a size, and glyphs and rules at their places. Lengths are in bp, and the
// origin is the left end of the baseline.
#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "picture/paint.hpp"
#include "text/builtin/fonts/face.hpp"

namespace bezpost::builtin {

/// A glyph, or else a rule.
struct Mark {
  std::optional<Glyph> glyph;  ///< Its offset and its stretch are already in `at` and `size`.
  geometry::Point at;          ///< The glyph's origin, or the rule's lower left corner.
  geometry::Point size;        ///< The glyph's em, or the rule's width and height.
  Color color = {};
};

struct TexBox {
  static TexBox of(const Glyph& glyph, double size) {
    return {glyph.advance * size,
            glyph.height * size,
            glyph.depth * size,
            {{glyph, size * glyph.offset, size * glyph.stretch}}};
  }

  static TexBox rule(double width, double height, double depth = 0) {
    TexBox box{width, height, depth};
    if (width > 0 && height + depth > 0)
      box.marks.push_back({{}, {0, -depth}, {width, height + depth}});
    return box;
  }

  /// Adds the other box's marks, and keeps its own size.
  void draw(const TexBox& other, geometry::Point at) {
    for (const Mark& mark : other.marks) marks.emplace_back(mark).at = mark.at + at;
  }

  /// Grows in height and depth to hold the other box, but not in width.
  void overlay(const TexBox& other, geometry::Point at) {
    height = std::max(height, other.height + at.y);
    depth = std::max(depth, other.depth - at.y);
    draw(other, at);
  }

  void overlay_centred(const TexBox& other, double raised) {
    overlay(other, {(width - other.width) / 2, raised});
  }

  void append(const TexBox& other, double raised = 0) {
    overlay(other, {width, raised});
    width += other.width;
  }

  /// Moves everything up, which may leave a negative height or depth.
  void raise(double distance) {
    for (Mark& mark : marks) mark.at.y += distance;
    height += distance;
    depth -= distance;
  }

  void centre_on(double level) { raise(level - (height - depth) / 2); }

  void pad(double left, double right) {
    for (Mark& mark : marks) mark.at.x += left;
    width += left + right;
  }

  /// Colours the marks that have no colour yet, so the innermost `\color` wins.
  void paint(const Color& color) {
    for (Mark& mark : marks) {
      if (mark.color.model == Color::Model::unset) mark.color = color;
    }
  }

  double width = 0, height = 0, depth = 0;
  std::vector<Mark> marks = {};
};

}  // namespace bezpost::builtin
