#include "language/values/value.hpp"

#include "base/error.hpp"
#include "language/values/unknown.hpp"

namespace bezpost {

std::string_view name_of(Type type) {
  constexpr std::array<std::string_view, 11> names{"vacuous", "boolean",   "numeric",   "pair",
                                                   "color",   "cmykcolor", "transform", "string",
                                                   "path",    "pen",       "picture"};
  return names.at(static_cast<std::size_t>(type));
}

void throw_overflow() {
  throw Error("arithmetic overflow", "a number cannot be larger than about 1.8e308");
}

geometry::Transform finite(const geometry::Transform& map) {
  for (const double part : {map.tx, map.ty, map.xx, map.xy, map.yx, map.yy}) finite(part);
  return map;
}

void require_finite(const geometry::Pen& pen) {
  finite(pen.ellipse);
  for (const Point corner : pen.corners) finite(corner);
}

void require_finite(const geometry::Path& path) {
  // Zero times a finite number is zero, and times any other is NaN.
  Point probe{};
  for (const geometry::Knot& knot : path.knots) {
    probe = probe + (0 * knot.pre + 0 * knot.point + 0 * knot.post);
  }
  finite(probe);
}

void require_finite(const SharedPath& path) {
  for (const geometry::Path& contour : path.contours()) require_finite(contour);
}

Value Value::heap_part(int index) const {
  if (kind_ == Kind::tuple) return object<Tuple>().parts[index];
  if (kind_ == Kind::cmyk) return Value(cmyk()[index]);
  const geometry::Transform& t = transform();
  return Value(std::array{t.tx, t.ty, t.xx, t.xy, t.yx, t.yy}[index]);
}

Type Value::unknown_type() const {
  if (kind_ == Kind::linear) return Type::numeric;
  return kind_ == Kind::tuple ? object<Tuple>().type : object<Placeholder>().type;
}

void Value::settle_unknown() {
  if (kind_ == Kind::linear) {
    settle_numeric(*this);
  } else if (kind_ == Kind::tuple) {
    auto& tuple = object<Tuple>();
    if (tuple.settle()) *this = tuple.known_value();
  } else {
    *this = object<Placeholder>().resolve();
  }
}

}  // namespace bezpost
