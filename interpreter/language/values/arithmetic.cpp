#include "language/values/arithmetic.hpp"

#include "base/error.hpp"
#include "language/values/unknown.hpp"

namespace bezpost {

using Kind = Value::Kind;

namespace {

bool is_vector(Type type) { return Type::pair <= type && type <= Type::cmykcolor; }

/// Calls `change(numeric, index)` on a numeric, or on each part of a pair or colour.
template <class Change>
bool change_parts(Value& value, Change change) {
  const Type type = value.type();
  if (type == Type::numeric) {
    change(value, 0);
  } else if (!is_vector(type)) {
    return false;
  } else if (value.is(Kind::tuple) && value.object<Tuple>().unique()) {
    for (int i = 0; i < part_count(type); ++i) change(value.object<Tuple>().parts[i], i);
    value.settle();
  } else {
    value = make_tuple(type, [&](int i) {
      Value part = value.part(i);
      change(part, i);
      return part;
    });
  }
  return true;
}

/// Replaces each number of a known numeric, pair or colour by `map(number, index)`.
template <class Map>
[[gnu::always_inline]] inline bool map_known(Value& value, Map map) {
  const auto at = [&](double number, int index) { return finite(map(number, index)); };
  if (value.is(Kind::number)) {
    value = Value(at(value.number(), 0));
  } else if (value.is(Kind::pair)) {
    value = Value(Point{at(value.pair().x, 0), at(value.pair().y, 1)});
  } else if (value.is(Kind::rgb)) {
    const Rgb rgb = value.rgb();
    value = Value(Rgb{at(rgb[0], 0), at(rgb[1], 1), at(rgb[2], 2)});
  } else if (value.is(Kind::cmyk)) {
    const Cmyk cmyk = value.cmyk();
    value = Value(Cmyk{at(cmyk[0], 0), at(cmyk[1], 1), at(cmyk[2], 2), at(cmyk[3], 3)});
  } else {
    return false;
  }
  return true;
}

[[gnu::noinline]] bool scale_unknown(Numbers numbers, Value& value, double factor) {
  return change_parts(value, [&](Value& part, int) { scale_numeric(numbers, part, factor); });
}

/// An unknown numeric times a known pair or colour.
Value spread(Numbers numbers, const Value& numeric, const Value& vector) {
  return make_tuple(vector.type(), [&](int i) {
    Value part = numeric;
    scale_numeric(numbers, part, vector.part(i).number());
    return part;
  });
}

}  // namespace

bool add(Numbers numbers, Value& left, const Value& right, double sign) {
  if (left.kind() == right.kind() && Kind::number <= left.kind() && left.kind() <= Kind::rgb) {
    const Rgb addend = left.is(Kind::rgb) ? right.rgb() : Rgb{right.pair().x, right.pair().y};
    return map_known(left,
                     [&](double number, int i) { return numbers.sum(number, sign * addend[i]); });
  }
  const Type type = right.type();
  return left.type() == type && change_parts(left, [&](Value& part, int i) {
           add_multiple(numbers, part, type == Type::numeric ? right : right.part(i), sign);
         });
}

bool scale(Numbers numbers, Value& value, double factor) {
  return map_known(value, [&](double number, int) { return numbers.product(number, factor); }) ||
         scale_unknown(numbers, value, factor);
}

bool multiply(Numbers numbers, Value& left, const Value& right) {
  if (right.is(Kind::number)) return scale(numbers, left, right.number());
  if (left.is(Kind::number)) {
    Value product = right;
    if (!scale(numbers, product, left.number())) return false;
    left = std::move(product);
  } else if (left.is(Kind::linear) && right.known() && is_vector(right.type())) {
    left = spread(numbers, left, right);
  } else if (right.is(Kind::linear) && left.known() && is_vector(left.type())) {
    left = spread(numbers, right, left);
  } else {
    return false;
  }
  return true;
}

bool divide(Numbers numbers, Value& left, const Value& right) {
  if (!right.is(Kind::number)) return false;
  const double divisor = right.number();
  if (divisor == 0) throw Error("division by zero");
  return map_known(left, [&](double number, int) { return numbers.quotient(number, divisor); }) ||
         scale_unknown(numbers, left, 1 / divisor);
}

// Subtracting from zero never gives a negative zero.
bool negate(Numbers numbers, Value& value) {
  return map_known(value, [](double number, int) { return 0 - number; }) ||
         change_parts(value, [&](Value& part, int) {
           Value negative(0.0);
           add_multiple(numbers, negative, part, -1);
           part = std::move(negative);
         });
}

}  // namespace bezpost
