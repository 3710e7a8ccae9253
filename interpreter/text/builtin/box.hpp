// TeX's box, flattened: a size, and glyphs and rules at their places. Lengths are in bp.
#pragma once

#include <algorithm>
#include <vector>

#include "text/builtin/face.hpp"

namespace bezpost {

struct TexBox {
  struct SetGlyph {
    Glyph glyph;
    double size;
    geometry::Point at;
  };
  struct Rule {
    geometry::Point corner, size;
  };

  static TexBox of(const Glyph& glyph, double size) {
    const TextExtent extent = glyph.face->extent(glyph.id);
    return {glyph.advance * size,
            (extent.height + glyph.offset.y) * size,
            (extent.depth - glyph.offset.y) * size,
            {{glyph, size, size * glyph.offset}}};
  }

  /// Grows in height and depth to hold the other box, but not in width.
  void overlay(const TexBox& other, geometry::Point at) {
    height = std::max(height, other.height + at.y);
    depth = std::max(depth, other.depth - at.y);
    for (const SetGlyph& set : other.glyphs) glyphs.push_back({set.glyph, set.size, set.at + at});
    for (const Rule& rule : other.rules) rules.push_back({rule.corner + at, rule.size});
  }

  void append(const TexBox& other, double raised = 0) {
    overlay(other, {width, raised});
    width += other.width;
  }

  void add_rule(geometry::Point corner, geometry::Point size) {
    if (size.x > 0) overlay({size.x, size.y, 0, {}, {{{}, size}}}, corner);
  }

  double width = 0, height = 0, depth = 0;
  std::vector<SetGlyph> glyphs = {};
  std::vector<Rule> rules = {};
};

}  // namespace bezpost
