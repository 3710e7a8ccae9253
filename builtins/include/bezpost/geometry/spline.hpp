// Hobby's splines: the control points that MetaPost chooses from directions, curls and tensions.
#pragma once

#include <cstdint>
#include <span>

#include "bezpost/geometry/path.hpp"

namespace bezpost::geometry {

/// What is asked of the curve on one side of a knot.
struct KnotSide {
  enum class Kind : std::uint8_t { open, curl, direction, control };

  Kind kind = Kind::open;
  bool at_least = false;  ///< The tension may rise to keep the curve inside its bounding triangle.
  double tension = 1;
  double curl = 1;  ///< For Kind::curl.
  Point point{};    ///< A nonzero vector for Kind::direction, the point for Kind::control.
};

struct SplineKnot {
  Point point;
  KnotSide before = {};
  KnotSide after = {};
};

/// Which way a spline goes round where it doubles back exactly.
enum class UTurn : std::uint8_t {
  left,             ///< As MetaPost's usual arithmetic does: two knots and a cycle make a circle.
  by_sign_of_zero,  ///< As `mpost -numbersystem=double` does.
};

/// Chooses the control points, using `knots` as scratch space.
///
/// A segment has a control on both of its sides or on neither. An open side follows the other side
/// of its knot: it takes that side's curl or direction, or the direction of its control point (curl
/// 1 if that lies on the knot). The outer sides of an open path are ignored, and an open side at
/// either of its ends means curl 1.
Path solve_spline(std::span<SplineKnot> knots, bool cyclic, UTurn u_turn = UTurn::left);

}  // namespace bezpost::geometry
