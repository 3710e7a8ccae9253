// TeX's horizontal list: words, boxes and glue side by side, until they are packed into one box.
#pragma once

#include <functional>

#include "text/builtin/fonts/box.hpp"
#include "text/builtin/layout/state.hpp"

namespace bezpost::builtin {

/// Something in a row. It is as wide as its box and its glue together.
struct Item {
  enum class Role : std::uint8_t {
    solid,
    space,     ///< A line may end here, and then it vanishes.
    line_end,  ///< The line must end here. The box's depth is extra room below it.
  };

  static Item word(std::u32string text, const TexState& state);
  /// Where the height or the depth is not given, it reaches as far as the row does.
  static Item rule(double width, std::optional<double> height, std::optional<double> depth);

  TexBox box = {};
  Glue glue = {};
  Role role = Role::solid;
  Color color = {};
  /// A word keeps its text, since it must be shaped again if the row turns out to change direction.
  std::u32string text = {};
  TextStyle font = {};
  /// Makes a rule or a line of dots, once the item's width and the row's height and depth are
  /// known.
  std::function<TexBox(const TextExtent&)> filler = {};
};

using Row = std::vector<Item>;

/// The size that the items have when no glue gives.
TextExtent natural_extent(std::span<const Item> items);

/// Sets the items side by side, in the order in which they are seen, in a box of that size.
TexBox packed(std::span<const Item> items, const TextExtent& extent, Job& job);
/// The same with their natural height and depth, and their natural width if none is given.
TexBox packed(std::span<const Item> items, Job& job, std::optional<double> width = {});

}  // namespace bezpost::builtin
