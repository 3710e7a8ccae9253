// Binary operators, by precedence climbing.
#include "eval/evaluator.hpp"
#include "eval/path_builder.hpp"
#include "expand/macro_call.hpp"

namespace bezpost {

namespace {

constexpr bool is_operator(Command command) {
  return is_between(command, Command::plus_or_minus, Command::equals);
}

/// What an operator makes.
constexpr Precedence precedence_of(Command command) {
  if (command <= Command::tertiary_operator) return Precedence::tertiary;
  if (command <= Command::conjunction) return Precedence::secondary;
  return command == Command::equals ? Precedence::expression : Precedence::side;
}

constexpr Precedence right_operand_of(Precedence made) {
  if (made == Precedence::secondary) return Precedence::primary;
  return made == Precedence::tertiary ? Precedence::secondary : Precedence::tertiary;
}

}  // namespace

Value Evaluator::read(Precedence precedence) {
  Value value = primary();
  if (is_operator(tokens.command())) extend(value, precedence);
  value.settle();
  return value;
}

void Evaluator::extend(Value& left, Precedence precedence) {
  while (is_operator(tokens.command())) {
    const Command command = tokens.command();
    const Precedence made = precedence_of(command);
    if (made > precedence) return;
    switch (command) {
      case Command::secondary_macro:
      case Command::tertiary_macro:
      case Command::expression_macro: apply_macro(left, right_operand_of(made)); break;
      case Command::ampersand:
        if (left.type() != Type::pair && left.type() != Type::path) {
          apply_binary(left, Precedence::tertiary);
          break;
        }
        [[fallthrough]];
      case Command::left_brace:
      case Command::straight_join:
      case Command::path_join:
        join_path(*this, left);
        // In `f a..cycle scaled 2`, what is scaled is the result of the macro f.
        if (precedence_of(tokens.command()) < Precedence::side) return;
        break;
      default: apply_binary(left, right_operand_of(made));
    }
  }
}

inline void Evaluator::apply_binary(Value& left, Precedence right_precedence) {
  const Primitive& primitive = *tokens.input.meaning().primitive;
  const Position position = tokens.input.token().position;
  tokens.advance();
  Value right = read(right_precedence);
  apply(primitive, position, left, right);
}

void Evaluator::apply_macro(Value& left, Precedence right_precedence) {
  const Watchdog::Level level(runtime.watchdog);
  const Ref<const Macro> macro(&macro_of(tokens.input.meaning()));
  const Position position = tokens.input.position();
  tokens.advance();
  Value right = read(right_precedence);
  left.settle();
  left = call_operator(tokens, *macro, std::move(left), std::move(right), position);
  if (!left.is(Value::Kind::vacuous)) return;
  tokens.advance();
  left = primary();
}

void Evaluator::apply(const Primitive& primitive, Position position, Value& operand) {
  try {
    operand.settle();
    if (primitive.unary(runtime, operand)) return;
  } catch (const Error& error) {
    rethrow_at(position, error);
  }
  throw_inapplicable(primitive.name, position, operand, nullptr);
}

void Evaluator::apply(const Primitive& primitive, Position position, Value& left, Value& right) {
  try {
    left.settle();
    right.settle();
    if (primitive.binary(runtime, left, right)) return;
  } catch (const Error& error) {
    rethrow_at(position, error);
  }
  throw_inapplicable(primitive.name, position, left, &right);
}

void Evaluator::throw_inapplicable(std::string_view name, Position position, const Value& left,
                                   const Value* right) const {
  Printer printer = runtime.printer();
  std::string operands = Printer::kind_of(left);
  std::string hint = printer.unknowns_in(left);
  if (right != nullptr) {
    operands += " and " + Printer::kind_of(*right);
    const std::string more = printer.unknowns_in(*right);
    if (more != hint) hint += (hint.empty() || more.empty() ? "" : "; ") + more;
  }
  PlacedError error(position, '`' + std::string(name) + "` cannot be applied to " + operands, hint);
  error.may_be_typo = !hint.empty();
  error.is_echo = is_spoiled(left) || (right != nullptr && is_spoiled(*right));
  throw PlacedError(error);
}

}  // namespace bezpost
