// Linear equations.
//
// A Linear is either an independent unknown, or a form: a constant plus multiples of unknowns,
// the newest first. Solving an equation turns one unknown into a form, in place, and visits nothing
// else. Forms that mention it go stale, and substitute when they are next read. So an equation
// costs only its own length, and an unknown lives for as long as something mentions it, whatever
// has become of its variable.
//
// The choice of pivot follows MetaPost, because it decides what a script finds `known`. So does the
// dropping of tiny coefficients, which is up to the number system.
#pragma once

#include <cstdint>
#include <vector>

#include "language/numbers/numbers.hpp"
#include "language/values/value.hpp"

namespace bezpost {

class Linear final : public Counted {
 public:
  struct Term {
    Ref<Linear> unknown;
    double coefficient;
  };
  using Terms = std::vector<Term, RecyclingAllocator<Term>>;

  /// An independent unknown. Serial numbers rise from 1.
  Linear(Numbers numbers, std::uint64_t serial) : numbers_(numbers), serial_(serial) {}
  /// The form 0.
  explicit Linear(Numbers numbers) : numbers_(numbers) {}
  ~Linear() override {
    if (!terms_.empty()) release_terms();
  }

  bool independent() const { return serial_ != 0; }
  bool is_constant() const { return !independent() && terms_.empty(); }
  double constant() const { return constant_; }
  const Terms& terms() const { return terms_; }

  /// Rewrites a form in terms of the unknowns that are independent now.
  void substitute() {
    if (stale()) substitute_deeply();
  }

  // These change a form that is up to date. The value is a settled numeric.
  void add(const Value& value, double factor);
  void scale(double factor);

  /// Takes this form, which is not constant, to be zero. Returns the unknown that it eliminates.
  Ref<Linear> solve();

  /// Takes this to equal a number. Returns false, and does nothing, unless it is up to date and has
  /// just one unknown.
  bool solve_for(double number) {
    if (!independent() && (terms_.size() != 1 || !terms_[0].unknown->independent())) return false;
    Linear& solved = independent() ? *this : *terms_[0].unknown;
    solved.constant_ =
        independent()
            ? number + 0.0
            : finite(numbers_.quotient(numbers_.sum(number, -constant_), terms_[0].coefficient) +
                     0.0);
    solved.serial_ = 0;
    return true;
  }

  /// An error kept it from being solved. Later errors about it only echo that one, and are dropped.
  bool spoiled = false;

 private:
  bool stale() const {
    for (const Term& term : terms_) {
      if (!term.unknown->independent()) return true;
    }
    return false;
  }
  [[gnu::noinline]] void substitute_deeply();
  void substitute_once();
  void add_to_constant(double factor, double number) {
    constant_ = numbers_.sum(constant_, numbers_.product(factor, number));
  }
  void release_terms();
  void add(Linear& other, double factor);
  void add_term(Linear& unknown, double coefficient);

  Numbers numbers_;
  std::uint64_t serial_ = 0;
  double constant_ = 0;
  Terms terms_;
};

/// Value::settle for a value of the kind `linear`.
[[gnu::always_inline]] inline void settle_numeric(Value& value) {
  auto& linear = value.object<Linear>();
  if (linear.independent()) return;
  linear.substitute();
  if (linear.terms().empty()) value = Value(linear.constant());
}

// Arithmetic on settled numerics, known or not.
void add_multiple(Numbers numbers, Value& sum, const Value& addend, double factor);
void scale_numeric(Numbers numbers, Value& numeric, double factor);

}  // namespace bezpost
