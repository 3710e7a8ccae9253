// `--native` and `--compare`: builtins in place of, or beside, a script's own versions of the
// paper's macros.
#pragma once

#include <deque>

#include "language/evaluation/evaluator.hpp"
#include "language/host/comparison.hpp"

namespace bezpost {

class Substitution {
 public:
  explicit Substitution(Evaluator& evaluator) : evaluator_(evaluator) {}

  /// Takes over the macro if it has the name and the parameters of a builtin.
  void consider(Macro& macro);

  const std::deque<Comparison>& rows() const { return rows_; }

 private:
  class Comparing;

  Evaluator& evaluator_;
  std::deque<Comparison> rows_;
  bool inside_a_call_ = false;
};

}  // namespace bezpost
