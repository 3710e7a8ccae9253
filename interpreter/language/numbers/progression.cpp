#include "language/numbers/progression.hpp"

namespace bezpost {

Progression::Progression(Numbers numbers, double first, double step, double limit)
    : upcoming_(first), step_(step), limit_(numbers.snapped(limit)) {
  if (!numbers.is_natural() || step == 0) return;
  if (first == std::rint(first) && step == std::rint(step)) return;

  counts_turns_ = true;
  const double turns = (limit - first) / step;
  last_turn_ = std::rint(turns);
  const double size = std::max(std::abs(first), std::abs(limit));
  if (is_noise(std::abs(first + last_turn_ * step - limit), size)) return;
  last_turn_ = std::floor(turns);
  limit_ = numbers.sum(first, last_turn_ * step);
}

bool Progression::next_by_count(double& value) {
  if (turn_ > last_turn_) return false;
  value = turn_ == last_turn_ ? limit_ : Numbers().sum(upcoming_, turn_ * step_);
  ++turn_;
  return true;
}

}  // namespace bezpost
