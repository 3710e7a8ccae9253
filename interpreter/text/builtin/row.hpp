// TeX's horizontal and vertical lists: boxes and glue, until they are packed into one box.
#pragma once

#include <functional>

#include "text/builtin/box.hpp"
#include "text/builtin/state.hpp"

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

/// Boxes one below another.
class Stack {
 public:
  bool empty() const { return entries_.empty(); }

  /// Puts the state's `\baselineskip` between this box and the last, if they fit.
  void add_line(TexBox box, const TexState& state);
  void add_glue(const Glue& glue) { entries_.push_back({.glue = glue}); }
  /// Without a width, it is as wide as the whole stack.
  void add_rule(std::optional<double> width, double height, double depth, const Color& color);
  /// The next line will come straight after the last, as after `\nointerlineskip`.
  void forget_last_line() { last_depth_.reset(); }

  /// `\vbox`: the baseline is that of the last line, and `height` is all that is above it.
  TexBox on_last_line(std::optional<double> height = {}) const;
  /// `\vtop`: the baseline is that of the first line.
  TexBox on_first_line(std::optional<double> height = {}) const;
  /// As LaTeX's option says: `t` for the first line, `b` for the last, and otherwise centred on the
  /// axis of formulas.
  TexBox positioned(std::string_view option, const TexState& state,
                    std::optional<double> height = {}) const;

 private:
  struct Entry {
    std::optional<TexBox> box = {};
    Glue glue = {};
    std::optional<Color> full_rule = {};  ///< The box is a rule that has no width yet.
  };

  std::vector<Entry> entries_;
  std::optional<double> last_depth_;
};

/// Breaks the row into lines of the state's `\hsize`, and adds them to the stack.
void add_paragraph(Stack& stack, Row row, const TexState& state);

}  // namespace bezpost::builtin
