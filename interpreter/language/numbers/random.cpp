#include "language/numbers/random.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <numbers>
#include <utility>

namespace bezpost {

namespace {

constexpr int short_lag = 37;
constexpr int batch_stride = 1009;
constexpr std::int32_t modulus = 1 << 30;
constexpr double root_of_8_over_e = 1.7155277699214135;

constexpr std::int32_t difference(std::int32_t a, std::int32_t b) {
  return (a - b) & (modulus - 1);
}

}  // namespace

void Random::seed(double seed) {
  // mpost converts to a 32-bit integer, which leaves the lowest one for what does not fit.
  const double scaled = std::round(seed * 65536);
  seed_ = std::abs(scaled) < 0x1p31 ? static_cast<std::int32_t>(scaled) : INT32_MIN;
  started_ = false;
}

void Random::start_if_needed() {
  if (started_) return;
  if (!numbers_.is_scaled()) start_lagged();
  start_table();
  started_ = true;
}

// The state is a polynomial, raised by squaring and shifting to a power that the seed spells.
void Random::start_lagged() {
  constexpr int gap = long_lag - short_lag;
  std::array<std::int32_t, 2 * long_lag - 1> terms{};
  auto bits = static_cast<std::int32_t>((static_cast<std::uint32_t>(seed_) + 2) & (modulus - 2));
  for (int i = 0; i < long_lag; ++i) {
    terms[i] = bits;
    bits *= 2;
    if (bits >= modulus) bits -= modulus - 2;
  }
  ++terms[1];

  const auto square = [&] {
    for (int i = long_lag - 1; i > 0; --i) {
      terms[2 * i] = terms[i];
      terms[2 * i - 1] = 0;
    }
    for (int i = 2 * long_lag - 2; i >= long_lag; --i) {
      terms[i - gap] = difference(terms[i - gap], terms[i]);
      terms[i - long_lag] = difference(terms[i - long_lag], terms[i]);
    }
  };
  const auto shift = [&] {
    std::rotate(terms.begin(), terms.begin() + long_lag - 1, terms.begin() + long_lag);
    terms[short_lag] = difference(terms[short_lag], terms[0]);
  };
  for (std::int32_t power = seed_ & (modulus - 1); power != 0; power /= 2) {
    square();
    if (power % 2 != 0) shift();
  }
  for (int i = 0; i < 69; ++i) square();

  std::rotate_copy(terms.begin(), terms.begin() + short_lag, terms.begin() + long_lag,
                   state_.begin());
  for (int i = 0; i < 10; ++i) advance_lagged(2 * long_lag - 1);
  batch_used_ = long_lag;
}

void Random::advance_lagged(int count) {
  std::array<std::int32_t, batch_stride + long_lag> sequence;
  std::copy(state_.begin(), state_.end(), sequence.begin());
  for (int i = long_lag; i < count + long_lag; ++i) {
    sequence[i] = difference(sequence[i - long_lag], sequence[i - short_lag]);
  }
  std::copy_n(sequence.begin() + count, long_lag, state_.begin());
}

double Random::uniform(double bound) {
  start_if_needed();
  if (!numbers_.is_scaled()) return bound * next_from_lagged() + 0.0;
  const double deviate = to_scaled(bound * (next_from_table() / table_modulus()));
  return deviate == bound ? 0 : deviate;
}

double Random::next_from_lagged() {
  if (batch_used_ == long_lag) {
    batch_ = state_;
    batch_used_ = 0;
    advance_lagged(batch_stride);
  }
  return static_cast<double>(batch_[batch_used_++]) / modulus;
}

void Random::start_table() {
  auto reduced = std::abs(static_cast<std::int64_t>(seed_));
  while (reduced >= table_modulus()) reduced /= 2;
  int previous = static_cast<int>(reduced);
  int current = 1;
  for (std::size_t i = 0; i < table_.size(); ++i) {
    table_[i * 21 % table_.size()] = current;
    previous = std::exchange(current, (previous - current) & (table_modulus() - 1));
  }
  for (int i = 0; i < 3; ++i) refill_table();
}

void Random::refill_table() {
  for (std::size_t i = 0; i < table_.size(); ++i) {
    table_[i] = (table_[i] - table_[(i + 31) % table_.size()]) & (table_modulus() - 1);
  }
  table_left_ = static_cast<int>(table_.size()) - 1;
}

double Random::next_from_table() {
  if (table_left_ == 0) {
    refill_table();
  } else {
    --table_left_;
  }
  return table_[table_left_];
}

// Kinderman and Monahan's ratio method.
double Random::normal() {
  constexpr double log_of_modulus = 12 * std::numbers::ln2;
  start_if_needed();
  if (numbers_.is_scaled()) return scaled_normal();
  while (true) {
    const double v = root_of_8_over_e * (next_from_table() / table_modulus() - 0.5);
    const double u = next_from_table();
    if (std::abs(v) >= u) continue;
    const double x = v / u * table_modulus();
    if (x * x <= 4 * (log_of_modulus - std::log(u))) return x;
  }
}

// The same method, with each step rounded.
double Random::scaled_normal() {
  while (true) {
    const double v =
        to_scaled(to_scaled(root_of_8_over_e) * (next_from_table() / table_modulus() - 0.5));
    const double u = next_from_table() / table_modulus();
    if (std::abs(v) / scaled_unit >= u * table_modulus()) continue;
    const double x = to_scaled(v / u);
    if (x * x <= -4 * std::log(u)) return x;
  }
}

}  // namespace bezpost
