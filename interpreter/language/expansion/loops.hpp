// `for`, `forsuffixes`, `forever` and `exitif`.
//
// A loop's body is gathered once into its Arguments and ends with a `repeat_loop` token, at which
// the frame is rewound. The loop's variable is slot 0; the items of a list wait in the slots after.
#pragma once

#include <vector>

#include "language/input/arguments.hpp"
#include "language/numbers/progression.hpp"

namespace bezpost {

class Expander;

class Loops {
 public:
  explicit Loops(Expander& expander) : expander_(expander) {}

  void begin();
  /// At the end of the body.
  [[gnu::noinline]] void repeat();
  void exit_if();

  /// Leaves the innermost loop at once.
  void leave();
  void forget_all() { loops_.clear(); }

 private:
  struct Loop {
    enum class Over : std::uint8_t { nothing, progression, values, suffixes, components };

    Over over = Over::nothing;
    std::size_t next = 0, end = 0;  ///< Slots of a list, or graphics of the picture in slot 1.
    Progression progression = {};
    Arguments* arguments = nullptr;
    std::size_t input_depth = 0, conditional_depth = 0;
  };

  const Symbol* read_header(LoopKind kind, Loop& loop);
  void read_values(Loop& loop);
  void read_progression(Loop& loop, const Value& first, Position position);
  void read_suffixes(Loop& loop);
  void read_picture(Loop& loop);
  Arguments::Text read_body(Arguments& arguments, const Symbol* variable, Token::Kind becomes,
                            Position start);
  static bool take_next(Loop& loop);

  Expander& expander_;
  std::vector<Loop> loops_;
};

}  // namespace bezpost
