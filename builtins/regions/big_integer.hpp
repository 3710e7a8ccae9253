// Just enough unbounded arithmetic for the exact winding test.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

namespace bezpost::geometry {

/// Two's complement, least significant limb first. The last limb repeats to infinity as a sign
/// extension would, and there is at least one.
class BigInteger {
 public:
  /// `value` in units of 2^`unit`, where `unit` is at most `last_place(value)`.
  BigInteger(double value, int unit) : limbs_(1) {
    if (value == 0) {
      return;
    }
    const int place = last_place(value), shift = place - unit;
    const auto mantissa = static_cast<std::int64_t>(std::ldexp(value, -place));
    limbs_.assign(shift / 32, 0);
    limbs_.push_back(static_cast<Limb>(mantissa));
    limbs_.push_back(static_cast<Limb>(mantissa >> 32));
    *this = *this * BigInteger(std::vector<Limb>{Limb{1} << (shift % 32), 0});
  }

  /// The exponent of the last of a double's 53 bits.
  static int last_place(double value) { return std::ilogb(value) - 52; }

  int sign() const {
    if (negative()) {
      return -1;
    }
    return limbs_.size() > 1 || limbs_[0] != 0 ? 1 : 0;
  }
  int bit_bound() const { return 32 * static_cast<int>(limbs_.size()); }

  friend BigInteger operator+(const BigInteger& a, const BigInteger& b) { return sum(a, b, false); }
  friend BigInteger operator-(const BigInteger& a, const BigInteger& b) { return sum(a, b, true); }

  friend BigInteger operator*(const BigInteger& a, const BigInteger& b) {
    std::vector<Limb> product(a.limbs_.size() + b.limbs_.size());
    for (std::size_t i = 0; i < product.size(); ++i) {
      std::uint64_t carry = 0;
      for (std::size_t j = 0; i + j < product.size(); ++j) {
        carry += std::uint64_t{a.limb(i)} * b.limb(j) + product[i + j];
        product[i + j] = static_cast<Limb>(carry);
        carry >>= 32;
      }
    }
    return BigInteger(std::move(product));
  }

 private:
  using Limb = std::uint32_t;

  explicit BigInteger(std::vector<Limb> limbs) : limbs_(std::move(limbs)) {
    while (limbs_.size() > 1 && limbs_.back() == extension_of(limbs_[limbs_.size() - 2])) {
      limbs_.pop_back();
    }
  }

  static Limb extension_of(Limb limb) { return limb >> 31 != 0 ? ~Limb{0} : 0; }
  bool negative() const { return extension_of(limbs_.back()) != 0; }
  Limb limb(std::size_t i) const {
    return i < limbs_.size() ? limbs_[i] : extension_of(limbs_.back());
  }

  static BigInteger sum(const BigInteger& a, const BigInteger& b, bool subtract) {
    std::vector<Limb> total(std::max(a.limbs_.size(), b.limbs_.size()) + 1);
    std::uint64_t carry = subtract ? 1 : 0;
    for (std::size_t i = 0; i < total.size(); ++i) {
      carry += std::uint64_t{a.limb(i)} + (subtract ? ~b.limb(i) : b.limb(i));
      total[i] = static_cast<Limb>(carry);
      carry >>= 32;
    }
    return BigInteger(std::move(total));
  }

  std::vector<Limb> limbs_;
};

}  // namespace bezpost::geometry
