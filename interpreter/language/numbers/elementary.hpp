// The elementary functions, with angles in degrees and logarithms in 256ths. Primitives and the
// shortcuts for plain's macros share them, and so agree to the last bit.
#pragma once

#include "bezpost/geometry/plane.hpp"
#include "language/numbers/numbers.hpp"

namespace bezpost {

// These three throw Error outside their domain.
double square_root(Numbers numbers, double x);
double logarithm(Numbers numbers, double x);
double pythagorean_difference(Numbers numbers, double a, double b);

double exponential(Numbers numbers, double x);

/// Plain's `**`. NaN where its macro has to decide, as for most bases that are not positive.
double power(Numbers numbers, double base, double exponent);

double norm(Numbers numbers, geometry::Point vector);

/// Cosine and sine, exact at right angles.
geometry::Point unit_vector_at(Numbers numbers, double degrees);

/// Of a vector that is not zero.
double degrees_of(Numbers numbers, geometry::Point vector);

}  // namespace bezpost
