// Functions that primitives and their native shortcuts must compute alike, to the last bit.
#pragma once

#include <cmath>
#include <numbers>

#include "values/value.hpp"

namespace bezpost {

/// Cosine and sine, exact at right angles.
inline Point unit_at_degrees(double degrees) {
  // Reduced as mpost does it: scripts test results for equality, so the last bit matters.
  const double turns = degrees / 360;
  degrees = (turns - std::trunc(turns)) * 360;
  if (degrees == 90 || degrees == -270) return {0, 1};
  if (degrees == -90 || degrees == 270) return {0, -1};
  if (std::abs(degrees) == 180) return {-1, 0};
  const double radians = degrees * std::numbers::pi / 180;
  return {std::cos(radians), std::sin(radians)};
}

inline geometry::Transform rotation(double degrees) {
  const auto [cosine, sine] = unit_at_degrees(degrees);
  return {0, 0, cosine, 0 - sine, sine, cosine};
}

/// Falls back on the slow `hypot` only where the squares would overflow or vanish.
inline double norm(Point vector) {
  const double squared = dot(vector, vector);
  return std::isnormal(squared) ? std::sqrt(squared) : finite(std::hypot(vector.x, vector.y));
}

/// Halves go up.
inline double rounded(double number) { return std::floor(number + 0.5); }

/// A character code: rounded, modulo 256.
inline unsigned char byte_of(double code) {
  return static_cast<unsigned char>(static_cast<int>(std::fmod(rounded(code), 256)));
}

inline double metapost_log(double number) { return std::log(number) * 256; }
inline double metapost_exp(double number) { return finite(std::exp(number / 256)); }

}  // namespace bezpost
