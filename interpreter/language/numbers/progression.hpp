// The values of `for x = first step s until limit`.
#pragma once

#include "language/numbers/numbers.hpp"

namespace bezpost {

class Progression {
 public:
  Progression() = default;
  Progression(Numbers numbers, double first, double step, double limit);

  /// Returns false once the values are used up.
  [[gnu::always_inline]] bool next(double& value) {
    if (counts_turns_) return next_by_count(value);
    value = upcoming_;
    upcoming_ += step_;
    return !((step_ > 0 && value > limit_) || (step_ < 0 && value < limit_));
  }

 private:
  bool next_by_count(double& value);

  double upcoming_ = 0, step_ = 0, limit_ = 0;

  // Adding a fraction again and again piles up its error, so natural numbers multiply instead.
  // `upcoming_` then stays the first value, and `limit_` is the last.
  bool counts_turns_ = false;
  double turn_ = 0, last_turn_ = 0;
};

}  // namespace bezpost
