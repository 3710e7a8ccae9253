// A primitive is a row of a table: a name, its part in the syntax, and the code behind it.
#pragma once

#include <span>
#include <string_view>

#include "language/syntax/command.hpp"
#include "language/values/value.hpp"

namespace bezpost {

class Evaluator;
struct Runtime;

// Operands come settled, and the result replaces the first. An operator that does not apply to its
// operands returns false and leaves them alone; the evaluator words the error.
using UnaryOperator = bool (*)(Runtime&, Value& operand);
using BinaryOperator = bool (*)(Runtime&, Value& left, Value& right);

/// Starts at the primitive's own token, and stops at the first one that is not part of it.
using Statement = void (*)(Evaluator&);

/// The code of a binary operator that the parser works out itself when both operands are numbers.
enum class Quick : std::uint8_t {
  none,
  plus,
  minus,
  times,
  over,
  less,
  greater,
  at_most,
  at_least,
  equal,
  unequal
};

struct Primitive {
  std::string_view name;
  Command command;
  std::uint32_t code = 0;
  UnaryOperator unary = nullptr;
  BinaryOperator binary = nullptr;
  Statement statement = nullptr;
};

using PrimitiveTable = std::span<const Primitive>;

namespace row {

template <class Code = std::uint32_t>
constexpr Primitive keyword(std::string_view name, Command command, Code code = {}) {
  return {name, command, static_cast<std::uint32_t>(code)};
}
constexpr Primitive nullary(std::string_view name, UnaryOperator run) {
  return {name, Command::nullary, 0, run};
}
constexpr Primitive unary(std::string_view name, UnaryOperator run) {
  return {name, Command::unary, 0, run};
}
constexpr Primitive binary(std::string_view name, Command command, BinaryOperator run,
                           Quick quick = Quick::none, UnaryOperator as_prefix = nullptr) {
  return {name, command, static_cast<std::uint32_t>(quick), as_prefix, run};
}
/// `name expression of primary`
constexpr Primitive of(std::string_view name, BinaryOperator run) {
  return binary(name, Command::of_operator, run);
}
constexpr Primitive secondary(std::string_view name, BinaryOperator run) {
  return binary(name, Command::secondary_operator, run);
}
constexpr Primitive tertiary(std::string_view name, BinaryOperator run) {
  return binary(name, Command::tertiary_operator, run);
}
constexpr Primitive relation(std::string_view name, BinaryOperator run, Quick quick) {
  return binary(name, Command::expression_operator, run, quick);
}
constexpr Primitive statement(std::string_view name, Statement run,
                              Command command = Command::statement) {
  return {name, command, 0, nullptr, nullptr, run};
}

}  // namespace row

/// For an operator's last line: `return yield(operand, 42.0);`
template <class Result>
[[gnu::always_inline]] inline bool yield(Value& place, Result&& result) {
  place = Value(std::forward<Result>(result));
  return true;
}

}  // namespace bezpost
