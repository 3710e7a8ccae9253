// The generators of mpost, so that a seeded figure comes out the same.
#pragma once

#include <array>
#include <cstdint>

#include "language/numbers/numbers.hpp"

namespace bezpost {

class Random {
 public:
  explicit Random(Numbers numbers) : numbers_(numbers) {}

  void seed(double seed);

  /// From 0 up to `bound`, which may be negative.
  double uniform(double bound);
  double normal();

 private:
  static constexpr int long_lag = 100;

  void start_if_needed();
  void start_lagged();
  void start_table();
  void advance_lagged(int count);
  void refill_table();
  double next_from_table();
  double next_from_lagged();
  double scaled_normal();
  int table_modulus() const { return numbers_.is_scaled() ? 1 << 28 : 1 << 12; }

  Numbers numbers_;
  std::int32_t seed_ = 0;
  bool started_ = false;  // Most scripts draw no random number, so seeding waits for the first.

  // For the uniform deviates of doubles: Knuth's lagged Fibonacci generator (TAOCP 3.6).
  std::array<std::int32_t, long_lag> state_{};
  std::array<std::int32_t, long_lag> batch_{};
  int batch_used_ = 0;

  // For all others: Metafont's subtractive generator, on whole numbers below the modulus.
  std::array<int, 55> table_{};
  int table_left_ = 0;
};

}  // namespace bezpost
