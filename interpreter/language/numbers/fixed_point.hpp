// Five functions whose scaled results are not the correctly rounded ones, in one case out of four.
// The last unit decides `floor(3**3)` and `abs(v) = 1`, so these follow the methods that Knuth
// describes for Metafont, with their roundings. They hold below 32768, as far as mpost goes.
#pragma once

namespace bezpost::fixed_point {

constexpr double range = 32768;

/// The root of a² + b² for a `sign` of 1, and of a² - b² for -1. Needs a >= b >= 0.
double pythagorean(double a, double b, double sign);

/// `mlog` of a positive number, and `mexp`.
double logarithm(double x);
double exponential(double x);

/// The angle of a vector that is not zero.
double degrees_of(double x, double y);

}  // namespace bezpost::fixed_point
