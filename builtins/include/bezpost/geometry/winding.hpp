// Winding numbers, exact for the doubles given, and containment. Counterclockwise is positive.
//
// A point on the curve has no winding number or angle. A segment whose controls lie on its chord
// to within rounding stands for a straight line, so a point exactly on that chord has none either.
//
// All but `mock_arc_length` throw std::invalid_argument for an open path given as a `cycle`, and
// for a coordinate that is not a number or is beyond 1e100.
#pragma once

#include <memory>
#include <optional>
#include <span>

#include "bezpost/geometry/path.hpp"

namespace bezpost::geometry {

/// The length of the control polygon, which the arc's own length never exceeds.
double mock_arc_length(const Cubic& arc);

/// By signed crossings of a ray, in time linear in the cycle's length.
std::optional<int> winding_number(Point point, const Path& cycle);

/// The degrees through which the radius from `point` turns along a path, which may be open. For a
/// cycle this is exactly 360 times the winding number.
std::optional<double> winding_angle(Point point, const Path& path);

/// The same angle by Siebenmann's subdivision, in floating point. It gives up, with nothing, where
/// it meets a point of the path within `closest` of `point`.
std::optional<double> winding_angle_by_subdivision(Point point, const Path& path, double closest);

/// Whether the cycle winds about the point or passes through it. A point is on the boundary when it
/// is within rounding of it: about 1.4e-14 times the cycle's largest coordinate.
bool inside(Point point, const Path& cycle);

/// Whether `path`, open or not, lies in the region of `cycle`. They may touch, but not cross.
bool inside(const Path& path, const Path& cycle);

/// Gives the same answers as the functions above without walking the whole path. Building one
/// costs as much as some hundreds of plain queries. It keeps no reference to the path, is cheap to
/// copy, and may be queried from several threads.
class WindingIndex {
 public:
  explicit WindingIndex(const Path& path);
  /// For the sum over the contours of a region, of which there is at least one.
  explicit WindingIndex(std::span<const Path> contours);

  std::optional<int> winding_number(Point point) const;
  std::optional<double> winding_angle(Point point) const;
  bool contains(Point point) const;

 private:
  class Tables;
  std::shared_ptr<const Tables> tables_;
};

}  // namespace bezpost::geometry
