// What a graphic is painted with.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "base/shared.hpp"
#include "bezpost/geometry/plane.hpp"

namespace bezpost {

struct Color {
  /// `unset` is black in the figure's default model; `none` (`withoutcolor`) sets no colour.
  enum class Model : std::uint8_t { unset, none, grey, rgb, cmyk };

  Model model = Model::unset;
  std::array<double, 4> parts{};  ///< Each from 0 to 1.

  friend bool operator==(const Color&, const Color&) = default;
};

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
  std::vector<Stop> stops = {};
  geometry::Transform placement = {};  ///< From these coordinates to the picture's.
};

struct Paint {
  Color color = {};
  double opacity = 1;
  BlendMode blend = BlendMode::normal;
  Ref<Shared<Gradient>> gradient = {};  ///< Takes the place of the colour.
};

}  // namespace bezpost
