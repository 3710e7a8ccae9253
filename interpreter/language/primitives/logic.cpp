// Booleans, comparisons and type tests.
#include <functional>
#include <optional>

#include "language/primitives/tables.hpp"
#include "language/runtime/runtime.hpp"
#include "language/values/unknown.hpp"

namespace bezpost {

namespace {

using Kind = Value::Kind;

/// Sides that an equation has made equal must compare so, as boxes.mp counts on, though solving it
/// has left a rounding error.
double without_noise(double difference) { return std::abs(difference) < 1e-10 ? 0 : difference; }

/// A number with the sign of a - b. Unknowns compare if they cancel.
std::optional<double> order(Numbers numbers, const Value& a, const Value& b) {
  const Type type = a.type();
  if (type != b.type()) return std::nullopt;
  if (type == Type::numeric) {
    if (a.known() && b.known()) return numbers.order(a.number(), b.number());
    Value difference = a;
    add_multiple(numbers, difference, b, -1);
    if (difference.known()) return without_noise(difference.number());
  } else if (part_count(type) != 0) {
    for (int i = 0; i < part_count(type); ++i) {
      if (const auto part = order(numbers, a.part(i), b.part(i)); part != 0) return part;
    }
    return 0;
  } else if (type == Type::string || type == Type::boolean) {
    if (a.known() && b.known()) {
      return type == Type::string ? a.string().compare(b.string()) : a.truth() - b.truth();
    }
    if (!a.known() && !b.known() && &a.object<Counted>() == &b.object<Counted>()) return 0;
  }
  return std::nullopt;
}

template <class Relation>
bool compare(Runtime& runtime, Value& a, Value& b) {
  const auto sign = order(runtime.numbers, a, b);
  return sign && yield(a, Relation{}(*sign, 0.0));
}

template <class Connective>
bool connect(Runtime& /*runtime*/, Value& a, Value& b) {
  return a.is(Kind::boolean) && b.is(Kind::boolean) && yield(a, Connective{}(a.truth(), b.truth()));
}

bool negation(Runtime& /*runtime*/, Value& x) {
  return x.is(Kind::boolean) && yield(x, !x.truth());
}

template <bool truth>
bool constant(Runtime& /*runtime*/, Value& x) {
  return yield(x, truth);
}

template <bool wanted>
bool is_known(Runtime& /*runtime*/, Value& x) {
  return yield(x, x.known() == wanted);
}

template <Type type>
bool has_type(Runtime& /*runtime*/, Value& x) {
  return yield(x, x.type() == type);
}

template <Type type>
constexpr Primitive type_name(std::string_view name) {
  return {name, Command::type_name, static_cast<std::uint32_t>(type), has_type<type>};
}

constexpr Primitive logic_table[] = {
    row::nullary("true", constant<true>),
    row::nullary("false", constant<false>),
    row::nullary("void", has_type<Type::vacuous>),
    row::unary("not", negation),
    row::binary("and", Command::conjunction, connect<std::logical_and<>>),
    row::tertiary("or", connect<std::logical_or<>>),
    row::binary("=", Command::equals, compare<std::equal_to<>>, Quick::equal),
    row::relation("<>", compare<std::not_equal_to<>>, Quick::unequal),
    row::relation("<", compare<std::less<>>, Quick::less),
    row::relation("<=", compare<std::less_equal<>>, Quick::at_most),
    row::relation(">", compare<std::greater<>>, Quick::greater),
    row::relation(">=", compare<std::greater_equal<>>, Quick::at_least),
    row::unary("known", is_known<true>),
    row::unary("unknown", is_known<false>),
    type_name<Type::boolean>("boolean"),
    type_name<Type::numeric>("numeric"),
    type_name<Type::pair>("pair"),
    type_name<Type::color>("color"),
    type_name<Type::color>("rgbcolor"),
    type_name<Type::cmykcolor>("cmykcolor"),
    type_name<Type::transform>("transform"),
    type_name<Type::string>("string"),
    type_name<Type::path>("path"),
    type_name<Type::pen>("pen"),
    type_name<Type::picture>("picture"),
};

}  // namespace

PrimitiveTable logic_primitives() { return logic_table; }

}  // namespace bezpost
