#include "language/evaluation/equations.hpp"

#include "language/expansion/expander.hpp"

namespace bezpost {

using Kind = Value::Kind;

namespace {

/// MetaPost forgives this much between the sides of an equation that has no unknown.
constexpr double slack = 0.001;

[[gnu::cold]] void complain(Runtime& runtime, Position position, const std::string& message) {
  runtime.reporter.complain_once({position, message, "to give a variable a new value, use `:=`"});
}

/// The commonest equation has one unknown on its left, and a number on its right.
[[gnu::always_inline]] inline bool solve_at_once(Runtime& runtime, const Value& left,
                                                 const Value& right) {
  return left.is(Kind::linear) && right.is(Kind::number) &&
         !runtime.internals.is_on(Internal::tracingequations) &&
         left.object<Linear>().solve_for(right.number());
}

/// Returns by how much the right side is larger, if no unknown is left to solve for.
std::optional<double> equate_numerics(Runtime& runtime, Value left, Value right) {
  left.settle();
  right.settle();
  if (left.known() && right.known()) return right.number() - left.number();
  if (solve_at_once(runtime, left, right)) return std::nullopt;

  Linear difference(runtime.numbers);
  difference.add(right, 1);
  difference.add(left, -1);
  if (difference.is_constant()) return difference.constant();

  const Ref<Linear> solved = difference.solve();
  if (runtime.internals.is_on(Internal::tracingequations)) [[unlikely]] {
    Printer printer = runtime.printer();
    runtime.trace((solved->is_constant() ? "#### " : "## ") + printer.name_of_unknown(*solved) +
                  '=' + printer.value(Value(Kind::linear, solved.get())));
  }
  return std::nullopt;
}

[[gnu::cold]] void complain_of_gap(Runtime& runtime, Position position, double gap) {
  complain(runtime, position,
           "inconsistent equation (off by " + runtime.printer().number(gap) + ')');
}

void equate_tuples(Runtime& runtime, const Value& left, const Value& right, Position position) {
  double widest_gap = 0;
  for (int i = part_count(left.type()); i-- > 0;) {
    if (left.is(Kind::tuple) &&
        solve_at_once(runtime, left.object<Tuple>().parts[i], right.part(i))) {
      continue;
    }
    const double gap = equate_numerics(runtime, left.part(i), right.part(i)).value_or(0);
    if (std::abs(gap) > std::abs(widest_gap)) widest_gap = gap;
  }
  if (std::abs(widest_gap) > slack) complain_of_gap(runtime, position, widest_gap);
}

/// For booleans, strings, paths, pens and pictures, where an unknown just takes the other side.
[[gnu::noinline]] void equate_others(Runtime& runtime, Value left, Value right, Position position) {
  if (left.known()) std::swap(left, right);
  if (!left.known()) {
    if (right.known() || &left.object<Placeholder>() != &right.object<Placeholder>()) {
      left.object<Placeholder>().equal_to = right;
      return;
    }
  } else if (left.is(Kind::boolean)  ? left.truth() != right.truth()
             : left.is(Kind::string) ? left.string() != right.string()
                                     : false) {
    return complain(runtime, position, "inconsistent equation");
  } else if (!left.is(Kind::boolean) && !left.is(Kind::string)) {
    return complain(runtime, position, "redundant or inconsistent equation: both sides are known");
  }
  complain(runtime, position, "redundant equation");
}

[[gnu::noinline]] void equate_unlike(Runtime& runtime, Value& left, Value right,
                                     Position position) {
  if ((right.type() == Type::path && make_path(left)) ||
      (left.type() == Type::path && make_path(right))) {
    if (left.type() == right.type()) return equate_others(runtime, left, right, position);
  }
  const Value& unknown = left.known() ? right : left;
  const Value& other = left.known() ? left : right;
  const bool undeclared = unknown.is(Kind::linear) && !other.is(Kind::vacuous);
  PlacedError error(position,
                    "cannot equate " + Printer::kind_of(left) + " with " + Printer::kind_of(right),
                    undeclared ? "a variable is numeric unless it is declared `" +
                                     std::string(name_of(other.type())) + '`'
                               : "");
  error.may_be_typo = true;
  error.is_echo = is_spoiled(left) || is_spoiled(right);
  throw PlacedError(error);
}

}  // namespace

void equate(Runtime& runtime, Value& left, Value& right, Position position) {
  if (solve_at_once(runtime, left, right)) return;
  left.settle();
  right.settle();
  const Type type = left.type();
  if (type != right.type() || type == Type::vacuous) [[unlikely]] {
    return equate_unlike(runtime, left, right, position);
  }
  if (part_count(type) != 0) return equate_tuples(runtime, left, right, position);
  if (type != Type::numeric) return equate_others(runtime, left, right, position);
  const auto gap = equate_numerics(runtime, left, right);
  if (!gap) return;
  if (std::abs(*gap) > slack) return complain_of_gap(runtime, position, *gap);
  complain(runtime, position, "redundant equation");
}

void assign(Runtime& runtime, Variable& variable, Name name, const Value& value,
            Position position) {
  if (variable.type == value.type()) {
    // An equation gives the variable unknowns of its own, which `show` can name.
    Value left = variable.value = runtime.unknowns.make(variable.type);
    Value right = value;
    equate(runtime, left, right, position);
  } else if (variable.type == Type::path && value.is(Kind::pair)) {
    make_path(variable.value = value);
  } else {
    const std::string shown = runtime.printer().name(name);
    PlacedError error(position,
                      "cannot assign " + Printer::kind_of(value) + " to the " +
                          std::string(name_of(variable.type)) + " variable `" + shown + '`',
                      variable.type == Type::numeric && !value.is(Kind::vacuous)
                          ? "declare it `" + std::string(name_of(value.type())) + "` first"
                          : runtime.printer().unknowns_in(value));
    error.may_be_typo = !value.known();
    error.is_echo = is_spoiled(value);
    throw PlacedError(error);
  }
}

void assign_internal(Runtime& runtime, std::uint32_t index, const Value& value, Position position) {
  Value& internal = runtime.internals[index];
  if (value.kind() != internal.kind()) {
    throw_wrong_value(runtime, position, "the value for `" + runtime.internals.name(index) + '`',
                      "a known " + std::string(name_of(internal.type())), value);
  }
  if (index == static_cast<std::uint32_t>(Internal::numbersystem) &&
      value.string() != runtime.numbers.name()) {
    throw PlacedError(position, "the number system cannot be changed",
                      "choose it with the flag -numbersystem");
  }
  internal = value;
}

}  // namespace bezpost
