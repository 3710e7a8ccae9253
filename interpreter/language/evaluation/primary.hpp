// The start of every expression. Most operands are a parameter or a number, and most expressions
// have no operator, so these cases are inlined wherever an expression is read.
#pragma once

#include "language/evaluation/evaluator.hpp"
#include "language/expansion/lookahead.hpp"

namespace bezpost {

/// Whether a number right before this token multiplies what it begins.
constexpr bool takes_coefficient(Command command) {
  return is_between(command, Command::type_name, Command::tag);
}

constexpr bool is_operator(Command command) {
  return is_between(command, Command::plus_or_minus, Command::equals);
}

[[gnu::always_inline]] inline void Evaluator::primary(Value& value, Target* target) {
  InputStack& input = tokens.input;
  if (tokens.at(Command::tag)) {
    const Command unless = target != nullptr ? target->follower : Command::relax;
    if (!read_variable_ahead(input, value, unless)) variable(value, target);
  } else if (tokens.at(Command::parameter)) {
    Value& argument = input.argument();
    argument.settle();
    value = argument;
    tokens.advance();
  } else if (tokens.at(Command::number)) {
    value = Value(input.token().as.number);
    tokens.advance();
    if (takes_coefficient(tokens.command()) || tokens.at(Command::slash)) finish_number(value);
  } else {
    other_operand(value, target);
  }
  if (tokens.at(Command::left_bracket)) [[unlikely]] {
    mediate(value);
  }
}

[[gnu::always_inline]] inline void Evaluator::expression(Value& value, Precedence precedence) {
  primary(value);
  if (is_operator(tokens.command())) extend(value, precedence);
  value.settle();
}

}  // namespace bezpost
