#include "language/numbers/affine.hpp"

#include "language/numbers/elementary.hpp"

namespace bezpost {

using geometry::Path;
using geometry::Point;
using geometry::Transform;

namespace {

/// Both coordinates at once: paths are long, and this keeps them as quick as with bare doubles.
using Lanes = double __attribute__((vector_size(16)));
using LaneBits = long long __attribute__((vector_size(16)));

Lanes magnitudes(Lanes x) {
  constexpr long long all_but_sign = 0x7FFF'FFFF'FFFF'FFFF;
  return reinterpret_cast<Lanes>(reinterpret_cast<LaneBits>(x) & all_but_sign);
}

/// Replaces each point by `combine(x's column times x, y's column times y, the shift)`.
template <class Combine>
void map_points(Path& path, const Transform& map, Combine combine) {
  const Lanes by_x{map.xx, map.yx}, by_y{map.xy, map.yy}, shift{map.tx, map.ty};
  for (geometry::Knot& knot : path.knots) {
    for (Point* point : {&knot.pre, &knot.point, &knot.post}) {
      const Lanes result = combine(by_x * point->x, by_y * point->y, shift);
      *point = {result[0], result[1]};
    }
  }
}

}  // namespace

Transform image(Numbers numbers, const Transform& first, const Transform& map) {
  if (!numbers.is_natural() && !numbers.is_scaled()) return first.then(map);
  const Transform linear{0, 0, map.xx, map.xy, map.yx, map.yy};
  const Point shift = image(numbers, Point{first.tx, first.ty}, map);
  const Point x = image(numbers, Point{first.xx, first.yx}, linear);
  const Point y = image(numbers, Point{first.xy, first.yy}, linear);
  return {shift.x, shift.y, x.x, y.x, x.y, y.y};
}

Path image(Numbers numbers, Path path, const Transform& map) {
  const bool only_shifts = map == Transform::shift({map.tx, map.ty});
  const bool only_scales = map == Transform::scale(map.xx, map.yy);
  if (numbers.is_scaled() && !only_shifts) {
    map_points(path, map, [](Lanes a, Lanes b, Lanes shift) {
      return to_scaled(a, magnitudes(a)) + to_scaled(b, magnitudes(b)) + shift;
    });
  } else if (numbers.is_natural() && !only_scales) {
    map_points(path, map, [](Lanes a, Lanes b, Lanes shift) {
      const Lanes sum = a + b + shift;
      return magnitudes(sum) <= (magnitudes(a) + magnitudes(b)) * (relative_noise / 2) ? Lanes{}
                                                                                       : sum;
    });
  } else {
    return transformed(std::move(path), map);
  }
  return path;
}

geometry::Pen image(Numbers numbers, const geometry::Pen& pen, const Transform& map) {
  geometry::Pen result = transformed(pen, map);
  if (!numbers.is_scaled()) return result;
  if (pen.elliptical()) result.ellipse = image(numbers, pen.ellipse, map);
  for (Point& corner : result.corners) corner = nearest(numbers, corner);
  return result;
}

Transform rotation(Numbers numbers, double degrees) {
  const auto [cosine, sine] = unit_vector_at(numbers, degrees);
  return {0, 0, cosine, 0 - sine, sine, cosine};
}

}  // namespace bezpost
