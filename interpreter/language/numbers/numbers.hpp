// The three number systems. All hold their values in doubles, and all that differs between them is
// in this folder: the evaluator only passes a Numbers along.
//
// - `doubles` is the processor's arithmetic, untouched.
// - `scaled` rounds each result to a multiple of 1/65536. Sums of those are exact already.
// - `natural` takes two values for equal if rounding alone could have parted them (`is_noise`).
//   A test relative to their size cannot excuse a value beside zero, so a sum that cancels is
//   cleaned where it is made, while the size of its terms is still known.
//
// Nothing here checks for overflow. The callers do.
#pragma once

#include <algorithm>
#include <cmath>
#include <string>

#include "bezpost/number_system.hpp"

namespace bezpost {

/// The share of a number that may be rounding noise: 4.5e-13, or some thousands of roundings.
constexpr double relative_noise = 0x1p-41;

/// The step between scaled numbers.
constexpr double scaled_unit = 0x1p-16;

/// Whether `gap`, which is not negative, is noise in a number of this `size`. Large numbers keep
/// their units and thousandths, for as long as doubles can count in ones.
constexpr bool is_noise(double gap, double size) {
  return gap <= size * relative_noise && (gap < 0x1p-10 || size > 0x1p53);
}

/// The nearest multiple of 1/65536, with halves going away from zero. `x` is a number, or a vector
/// of them, and `size` its magnitude.
template <class Real>
[[gnu::always_inline]] inline Real to_scaled(Real x, Real size) {
  constexpr double shift = 0x1.8p36;  // A sum with this has no bits left for less than a unit.
  constexpr double past_a_half = 1 + 0x1p-52;  // That sum alone would round halves to even.
  return size < 0x1p32 ? (x * past_a_half + shift) - shift : x;
}
[[gnu::always_inline]] inline double to_scaled(double x) { return to_scaled(x, std::abs(x)); }

class Numbers {
 public:
  constexpr Numbers() = default;
  constexpr explicit Numbers(NumberSystem system, bool all_digits = false)
      : system_(system), all_digits_(all_digits || system == NumberSystem::doubles) {}

  bool is_natural() const { return system_ == NumberSystem::natural; }
  bool is_scaled() const { return system_ == NumberSystem::scaled; }

  /// What the internal quantities `numbersystem` and `numberprecision` say.
  const char* name() const { return is_scaled() ? "scaled" : "double"; }
  int precision() const { return is_scaled() ? 10 : 16; }

  /// Whether `2e-1` is one number, rather than `2*e - 1`.
  bool has_exponents() const { return !is_scaled(); }

  /// The number of this system that is nearest to the result of a computation.
  [[gnu::always_inline]] double nearest(double x) const { return is_scaled() ? to_scaled(x) : x; }

  [[gnu::always_inline]] double sum(double a, double b) const {
    const double result = a + b;
    if (is_natural() && std::abs(result) < std::abs(a) * 0x1p-8) [[unlikely]] {
      return without_noise(result, std::abs(a));
    }
    return result;
  }
  double product(double a, double b) const { return nearest(a * b); }
  double quotient(double a, double b) const { return nearest(a / b); }

  /// The `2/3` of `2/3x`, which MetaPost keeps to more places than a number has.
  double coefficient(double numerator, double denominator) const;

  /// A number with the sign of a - b.
  [[gnu::always_inline]] double order(double a, double b) const {
    const double gap = a - b;
    return is_natural() && is_noise(std::abs(gap), std::abs(a)) ? 0 : gap;
  }

  double floor(double x) const {
    const double below = std::floor(x);
    return is_natural() && is_noise(below + 1 - x, std::abs(x)) && below != x ? below + 1 : below;
  }
  /// Halves go up.
  double round(double x) const { return floor(sum(x, 0.5)); }
  /// A character code: rounded, modulo 256.
  unsigned char byte(double code) const {
    return static_cast<unsigned char>(static_cast<int>(std::fmod(round(code), 256)));
  }

  /// The whole number that differs from `x` only by noise, or else `x`.
  double snapped(double x) const {
    if (!is_natural()) return x;
    const double whole = std::rint(x);
    return is_noise(std::abs(x - whole), std::abs(x)) ? whole : x;
  }

  // An unknown drops out of a linear form when its coefficient becomes negligible. mpost's bounds
  // are absolute, so that a millionth of an unknown is nothing.
  bool is_negligible(double coefficient) const {
    return std::abs(coefficient) <= (is_natural() ? 1e-12 : least_coefficient / 2);
  }
  /// The sum of two coefficients, which is 0 if they cancel.
  double coefficient_sum(double a, double b) const {
    const double result = a + b;
    if (!is_natural()) return std::abs(result) < least_coefficient ? 0 : result;
    return std::abs(result) < std::abs(a) * 0x1p-8 ? remaining_coefficient(result, std::abs(a))
                                                   : result;
  }

  /// As `show` and `decimal` give it.
  std::string text(double x) const;

 private:
  static constexpr double least_coefficient = 1e-5;

  [[gnu::noinline, gnu::const]] static double without_noise(double difference, double size);
  [[gnu::noinline]] double remaining_coefficient(double difference, double size) const;

  NumberSystem system_ = NumberSystem::natural;
  bool all_digits_ = false;
};

/// With five decimals at most.
std::string short_text(double x);

}  // namespace bezpost
