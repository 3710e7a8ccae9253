// The zero of a function of time.
#pragma once

namespace bezpost::geometry {

/// A zero of `f` between two times at which its signs differ, by the Illinois method.
template <class Function>
double zero_between(const Function& f, double low, double high) {
  double f_low = f(low), f_high = f(high), t = low;
  int last_moved = 0;
  for (int step = 0; step < 200 && f_low != 0 && high - low > 4e-16; ++step) {
    // Every fourth step bisects, for the sake of multiple zeros.
    t = (low * f_high - high * f_low) / (f_high - f_low);
    t = step % 4 != 3 && low <= t && t <= high ? t : (low + high) / 2;
    const double value = f(t);
    if (value == 0) {
      break;
    }
    if ((value < 0) == (f_low < 0)) {
      low = t;
      f_low = value;
      f_high /= last_moved < 0 ? 2 : 1;
      last_moved = -1;
    } else {
      high = t;
      f_high = value;
      f_low /= last_moved > 0 ? 2 : 1;
      last_moved = 1;
    }
  }
  return t;
}

inline bool signs_differ(double a, double b) { return (a < 0) != (b < 0); }

}  // namespace bezpost::geometry
