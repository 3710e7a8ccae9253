// `a[.1 + .2]` and `a[.3]` are one variable, if the numbers are equal.
#pragma once

#include <set>

#include "language/numbers/numbers.hpp"

namespace bezpost {

/// Variables are looked up by a subscript's exact value. This picks one value for all that are
/// equal: the whole number among them, or else the first that was used. Rounding them to fewer
/// digits would not do, since two equal values can round different ways.
class Subscripts {
 public:
  explicit Subscripts(Numbers numbers) : numbers_(numbers) {}

  double standard(double subscript) {
    return !numbers_.is_natural() || subscript == std::rint(subscript) ? subscript
                                                                       : fraction(subscript);
  }

 private:
  [[gnu::noinline]] double fraction(double subscript) {
    if (const double whole = numbers_.snapped(subscript); whole != subscript) return whole;
    const auto above = fractions_.lower_bound(subscript);
    const auto is_equal = [&](auto used) { return numbers_.order(subscript, *used) == 0; };
    if (above != fractions_.end() && is_equal(above)) return *above;
    if (above != fractions_.begin() && is_equal(std::prev(above))) return *std::prev(above);
    return *fractions_.insert(above, subscript);
  }

  Numbers numbers_;
  std::set<double> fractions_;
};

}  // namespace bezpost
