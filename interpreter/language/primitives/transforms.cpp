// `scaled`, `rotated` and their kin. Each makes a transform of its right operand and applies it.
#include "language/numbers/affine.hpp"
#include "language/primitives/tables.hpp"
#include "language/runtime/runtime.hpp"
#include "language/values/arithmetic.hpp"

namespace bezpost {

namespace {

using geometry::Transform;
using Kind = Value::Kind;

/// Either may be partly unknown, so long as no two unknowns are multiplied.
bool transform_linearly(Numbers numbers, Value& subject, const Value& map) {
  const Type type = subject.type();
  if (type != Type::pair && type != Type::transform) return false;

  // Part i of the result is row `row` of the map times the subject's parts `x` and `y`.
  struct Recipe {
    int row, x, y;
  };
  constexpr Recipe recipes[] = {{0, 0, 1}, {1, 0, 1}, {0, 2, 4}, {0, 3, 5}, {1, 2, 4}, {1, 3, 5}};
  bool linear = true;
  Value result = make_tuple(type, [&](int i) {
    const auto [row, x, y] = recipes[i];
    Value sum = i < 2 ? map.part(row) : Value(0.0);
    for (const auto& [factor, part] : {std::pair{2 + 2 * row, x}, std::pair{3 + 2 * row, y}}) {
      Value product = subject.part(part);
      linear =
          linear && multiply(numbers, product, map.part(factor)) && add(numbers, sum, product, 1);
    }
    return sum;
  });
  return linear && yield(subject, std::move(result));
}

void transform_path(Numbers numbers, Value& path, const Transform& map) {
  if (!path.object<Counted>().unique()) {
    const auto contours = path.object<SharedPath>().contours();
    path = contours.size() == 1 ? Value(contours.front())
                                : Value(std::vector(contours.begin(), contours.end()));
  }
  for (geometry::Path& contour : path.object<SharedPath>().edit()) {
    contour = image(numbers, std::move(contour), map);
    require_finite(contour);
  }
}

bool apply(Runtime& runtime, Value& subject, const Transform& map) {
  const Numbers numbers = runtime.numbers;
  switch (subject.kind()) {
    case Kind::pair: return yield(subject, finite(image(numbers, subject.pair(), map)));
    case Kind::transform: return yield(subject, finite(image(numbers, subject.transform(), map)));
    case Kind::path:
      runtime.watchdog.will_allocate(subject.object<SharedPath>().knot_count() *
                                     sizeof(geometry::Knot));
      transform_path(numbers, subject, map);
      return true;
    case Kind::pen: {
      geometry::Pen pen = image(numbers, subject.pen(), map);
      require_finite(pen);
      return yield(subject, std::move(pen));
    }
    case Kind::picture:
      runtime.watchdog.will_allocate(subject.picture().graphics.size() * sizeof(Graphic));
      transform(subject.edit<Picture>(), map);
      return true;
    default: return transform_linearly(numbers, subject, Value(map));
  }
}

// A Shape says where the operand's numbers go in the transform, whether they are known or not.
struct Scaled {
  static constexpr Type type = Type::numeric;
  static Transform map(Point by) { return Transform::scale(by.x, by.x); }
};
struct XScaled {
  static constexpr Type type = Type::numeric;
  static Transform map(Point by) { return Transform::scale(by.x, 1); }
};
struct YScaled {
  static constexpr Type type = Type::numeric;
  static Transform map(Point by) { return Transform::scale(1, by.x); }
};
struct Slanted {
  static constexpr Type type = Type::numeric;
  static Transform map(Point by) { return {0, 0, 1, by.x, 0, 1}; }
};
struct Shifted {
  static constexpr Type type = Type::pair;
  static Transform map(Point by) { return Transform::shift(by); }
};
struct ZScaled {
  static constexpr Type type = Type::pair;
  static Transform map(Point by) { return {0, 0, by.x, 0 - by.y, by.y, by.x}; }
};

/// Every Shape is affine in its operand, so three samples give its form for an unknown one.
Value unknown_map(Numbers numbers, Transform (*shape)(Point), const Value& operand) {
  const bool is_pair = operand.type() == Type::pair;
  const Value at_zero(shape({0, 0}));
  const std::array at_unit{Value(shape({1, 0})), Value(shape({0, 1}))};
  return make_tuple(Type::transform, [&](int i) {
    Value part = at_zero.part(i);
    for (int axis = 0; axis < (is_pair ? 2 : 1); ++axis) {
      add_multiple(numbers, part, is_pair ? operand.part(axis) : operand,
                   at_unit.at(axis).part(i).number() - at_zero.part(i).number());
    }
    return part;
  });
}

template <class Shape>
bool transform_by(Runtime& runtime, Value& subject, Value& operand) {
  if (operand.type() != Shape::type) return false;
  if (operand.is(Kind::number)) return apply(runtime, subject, Shape::map({operand.number(), 0}));
  if (operand.is(Kind::pair)) return apply(runtime, subject, Shape::map(operand.pair()));
  return transform_linearly(runtime.numbers, subject,
                            unknown_map(runtime.numbers, Shape::map, operand));
}

bool rotated(Runtime& runtime, Value& subject, Value& degrees) {
  return degrees.is(Kind::number) &&
         apply(runtime, subject, rotation(runtime.numbers, degrees.number()));
}

bool transformed_by(Runtime& runtime, Value& subject, Value& map) {
  if (map.is(Kind::transform)) return apply(runtime, subject, map.transform());
  return map.type() == Type::transform && transform_linearly(runtime.numbers, subject, map);
}

constexpr Primitive transform_table[] = {
    row::secondary("scaled", transform_by<Scaled>),
    row::secondary("xscaled", transform_by<XScaled>),
    row::secondary("yscaled", transform_by<YScaled>),
    row::secondary("slanted", transform_by<Slanted>),
    row::secondary("shifted", transform_by<Shifted>),
    row::secondary("zscaled", transform_by<ZScaled>),
    row::secondary("rotated", rotated),
    row::secondary("transformed", transformed_by),
};

}  // namespace

PrimitiveTable transform_primitives() { return transform_table; }

}  // namespace bezpost
