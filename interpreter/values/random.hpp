// The generators of mpost's double mode, so that a seeded figure comes out the same.
#pragma once

#include <array>
#include <cstdint>

namespace bezpost {

class Random {
 public:
  void seed(double seed);

  /// From 0 up to 1.
  double uniform();
  double normal();

 private:
  static constexpr int long_lag = 100;

  void start_if_needed();
  void start_lagged();
  void start_table();
  void advance_lagged(int count);
  void refill_table();
  double next_from_table();

  std::int32_t seed_ = 0;
  bool started_ = false;  // Most scripts draw no random number, so seeding waits for the first.

  // Uniform deviates: Knuth's lagged Fibonacci generator (TAOCP 3.6).
  std::array<std::int32_t, long_lag> state_{};
  std::array<std::int32_t, long_lag> batch_{};
  int batch_used_ = 0;

  // Normal deviates: Metafont's subtractive generator, on whole numbers below 4096.
  std::array<int, 55> table_{};
  int table_left_ = 0;
};

}  // namespace bezpost
