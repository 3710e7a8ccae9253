// The derivative of a cubic, for the algorithms that follow its direction and speed.
#pragma once

#include <algorithm>
#include <cmath>
#include <utility>

#include "bezpost/geometry/path.hpp"
#include "bezpost/geometry/roots.hpp"

namespace bezpost::geometry {

/// A quadratic in Bernstein form: a (1-t)² + 2 b t (1-t) + c t².
struct Bernstein {
  double a, b, c;

  double at(double t) const { return (a * (1 - t) + 2 * b * t) * (1 - t) + c * t * t; }

  /// The roots in [0, 1]. Solving for t / (1-t) makes a root at either end come out exactly, and
  /// only where the coefficient of that end is zero.
  Roots roots() const {
    Roots found;
    const double discriminant = b * b - a * c;
    if (!(discriminant >= 0)) return found;
    const auto add_ratio = [&found](double t, double rest) {
      if ((t < 0 && rest > 0) || (t > 0 && rest < 0)) return;
      const double root = std::abs(t / (t + rest));
      if (root <= 1) found.values[found.count++] = root;
    };
    const double q = -(b + std::copysign(std::sqrt(discriminant), b));
    add_ratio(q, c);
    add_ratio(a, q);
    if (found.count == 2) {
      if (found.values[0] > found.values[1]) std::swap(found.values[0], found.values[1]);
      if (found.values[0] == found.values[1]) found.count = 1;
    }
    return found;
  }
};

/// The legs of a cubic's control polygon, which control a third of its derivative.
struct Hodograph {
  Point d0, d1, d2;

  static Hodograph of(const Cubic& c) { return {c.p1 - c.p0, c.p2 - c.p1, c.p3 - c.p2}; }

  Point at(double t) const { return lerp(lerp(d0, d1, t), lerp(d1, d2, t), t); }

  std::pair<Hodograph, Hodograph> halves() const {
    const Point left = 0.5 * (d0 + d1), right = 0.5 * (d1 + d2), middle = 0.5 * (left + right);
    return {{d0, left, middle}, {middle, right, d2}};
  }

  /// The tangents at the ends, which are zero only if the cubic is a single point.
  Point first_direction() const { return d0 != Point{} ? d0 : d1 != Point{} ? d1 : d2; }
  Point last_direction() const { return d2 != Point{} ? d2 : d1 != Point{} ? d1 : d0; }

  /// The velocity along `v`, and to the left of it.
  Bernstein along(Point v) const { return {dot(v, d0), dot(v, d1), dot(v, d2)}; }
  Bernstein across(Point v) const { return {cross(v, d0), cross(v, d1), cross(v, d2)}; }
};

}  // namespace bezpost::geometry
