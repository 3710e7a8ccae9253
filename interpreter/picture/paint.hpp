// What a graphic is painted with.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "base/shared.hpp"
#include "bezpost/geometry/plane.hpp"
#include "picture/color.hpp"
#include "picture/image.hpp"

namespace bezpost {

/// PDF's blend modes, in the order in which luamplib and MetaFun number them from 1.
enum class BlendMode : std::uint8_t {
  normal,
  multiply,
  screen,
  overlay,
  soft_light,
  hard_light,
  color_dodge,
  color_burn,
  darken,
  lighten,
  difference,
  exclusion,
  hue,
  saturation,
  color,
  luminosity
};

/// As CSS spells them.
constexpr std::array blend_mode_names{"normal",     "multiply",   "screen",      "overlay",
                                      "soft-light", "hard-light", "color-dodge", "color-burn",
                                      "darken",     "lighten",    "difference",  "exclusion",
                                      "hue",        "saturation", "color",       "luminosity"};

/// Any number that stands for none means the normal one.
constexpr BlendMode blend_mode_numbered(double number) {
  const bool is_known = number >= 1 && number <= blend_mode_names.size();
  return static_cast<BlendMode>(is_known ? static_cast<int>(number) - 1 : 0);
}

/// Colours that change along a line, or from one circle to another.
struct Gradient {
  enum class Shape : std::uint8_t { linear, circular };
  struct Stop {
    double offset;  ///< From 0 at `from` to 1 at `to`.
    Color color;
  };

  Shape shape = Shape::linear;
  geometry::Point from = {}, to = {};
  double from_radius = 0, to_radius = 0;
  std::vector<Stop> stops = {};        ///< In order, and all in one model.
  geometry::Transform placement = {};  ///< From these coordinates to the picture's.
};

struct Paint {
  Color color = {};
  double opacity = 1;
  BlendMode blend = BlendMode::normal;
  Ref<Shared<Gradient>> gradient = {};  ///< Takes the place of the colour.
  Ref<Shared<PlacedImage>> image = {};  ///< Takes the place of both. The path is its border.
};

}  // namespace bezpost
