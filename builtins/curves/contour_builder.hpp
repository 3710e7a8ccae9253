// Strings curves and lines into a cycle.
#pragma once

#include <span>
#include <vector>

#include "bezpost/geometry/path.hpp"

namespace bezpost::geometry {

/// Makes the segment between two knots a line.
inline void join_straight(Knot& from, Knot& to) {
  const Cubic line = Cubic::line(from.point, to.point);
  from.post = line.p1;
  to.pre = line.p2;
}

/// A gap up to `snap` is closed, and a wider one is bridged by a line. Lines that go straight on
/// from each other become one.
class ContourBuilder {
 public:
  explicit ContourBuilder(double snap) : snap_(snap) {}

  void line_to(Point point);
  void follow(std::span<const Cubic> curves);

  /// Adds the cycle to `contours`, if it has any segment, and starts afresh.
  void close_into(std::vector<Path>& contours);

 private:
  double snap_;
  std::vector<Knot> knots_;
  bool starts_straight_ = false, ends_straight_ = false;
};

}  // namespace bezpost::geometry
