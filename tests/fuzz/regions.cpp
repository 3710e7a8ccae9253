// Reads two shapes on a lattice, with copies and nudges down to the size of rounding, and checks
// that the Boolean operations and the outlines agree with each other.
#include <cmath>
#include <cstdlib>

#include "bezpost/geometry/outline.hpp"
#include "fuzzer.hpp"
#include "geometry/shapes.hpp"

namespace {

using namespace bezpost::geometry;

class ShapeReader {
 public:
  explicit ShapeReader(std::string_view bytes) : bytes_(bytes) {}

  /// The input is read round and round, so that even a short one makes whole shapes.
  int below(int limit) {
    return bytes_.empty() ? 0 : static_cast<unsigned char>(bytes_[next_++ % bytes_.size()]) % limit;
  }

  Region region() {
    Region contours;
    for (int count = 1 + below(3); count > 0; --count) {
      last_ = last_.knots.empty() || below(2) == 0 ? contour() : varied(last_);
      contours.push_back(last_);
    }
    return contours;
  }

  double nudge() {
    const int code = below(256);
    return code < 128 ? 0 : std::ldexp(code % 2 == 0 ? 1 : -1, 64 - code / 2);
  }

 private:
  Point point() { return {below(8) + nudge(), below(8) + nudge()}; }

  Path contour() {
    std::vector<Cubic> segments;
    const Point start = point();
    for (int count = 1 + below(5); count > 0; --count) {
      const Point from = segments.empty() ? start : segments.back().p3;
      const Point to = count == 1 ? start : point();
      segments.push_back(below(2) == 0 ? Cubic::line(from, to) : Cubic{from, point(), point(), to});
    }
    return shapes::spline(segments, true);
  }

  Path varied(const Path& path) {
    switch (below(4)) {
      case 0: return reversed(path);
      case 1: return transformed(path, shapes::turn(nudge()));
      case 2: return transformed(path, Transform::shift({nudge(), nudge()}));
      default: return path.knots.size() < 8 ? shapes::Random(below(256)).resplit(path) : path;
    }
  }

  std::string_view bytes_;
  std::size_t next_ = 0;
  Path last_;
};

void require(bool truth) {
  if (!truth) std::abort();
}

void require_equal(double area, double other) { require(std::abs(area - other) < 1e-7); }

/// A result winds once about what it covers, so filling it again changes nothing.
double checked_area(const Region& result) {
  require_equal(signed_area(result), signed_area(filled_region(result, FillRule::even_odd)));
  return signed_area(result);
}

}  // namespace

void consume(std::string_view bytes) {
  ShapeReader reader(bytes);
  const Region a = reader.region(), b = reader.region();
  const double either = checked_area(union_of(a, b)), both = checked_area(intersection_of(a, b));
  require_equal(either + both, filled_area(a) + filled_area(b));
  require_equal(checked_area(difference_of(a, b)) + both, filled_area(a));
  require_equal(checked_area(xor_of(a, b)) + both, either);

  if (reader.below(8) == 1) {
    const double width = 1 + reader.below(6) + reader.nudge() / 2;
    const StrokeStyle style{static_cast<LineCap>(reader.below(3)),
                            static_cast<LineJoin>(reader.below(3))};
    const Pen pen{Transform::scale(width, 1 + reader.below(4))};
    checked_area(dashed_outline(a[0], pen, style, {{{0, 3}}, 4.0 * reader.below(3)}, 0.01));
    const Region grown = offset(b[0], width / 2, 0.01);
    require(checked_area(difference_of(b[0], grown)) < 1e-7);
  }
}
