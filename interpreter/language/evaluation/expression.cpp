// Binary operators, by precedence climbing.
#include <algorithm>

#include "language/evaluation/path_builder.hpp"
#include "language/evaluation/primary.hpp"
#include "language/expansion/macro_call.hpp"

namespace bezpost {

namespace {

/// The kind of expression that each operator makes: `*` a secondary, `+` a tertiary, and so on.
constexpr auto precedences = [] {
  std::array<Precedence, static_cast<std::size_t>(Command::stop) + 1> table{};
  const auto set = [&](Command first, Command last, Precedence made) {
    std::fill(&table[static_cast<std::size_t>(first)], &table[static_cast<std::size_t>(last)] + 1,
              made);
  };
  table.fill(Precedence::no_operator);
  set(Command::plus_or_minus, Command::tertiary_operator, Precedence::tertiary);
  set(Command::secondary_macro, Command::conjunction, Precedence::secondary);
  set(Command::left_brace, Command::expression_operator, Precedence::side);
  set(Command::equals, Command::equals, Precedence::expression);
  return table;
}();

Precedence precedence_of(Command command) { return precedences[static_cast<std::size_t>(command)]; }

constexpr Precedence right_operand_of(Precedence made) {
  if (made == Precedence::secondary) return Precedence::primary;
  return made == Precedence::tertiary ? Precedence::secondary : Precedence::tertiary;
}

/// Half of all operations are these, on two numbers. Declines whatever would be an error.
[[gnu::always_inline]] inline bool calculate(Numbers numbers, Quick operation, Value& left,
                                             double right) {
  const auto yield_finite = [&](double x) { return std::isfinite(x) && yield(left, x); };
  const double number = left.number();
  switch (operation) {
    case Quick::none: return false;
    case Quick::plus: return yield_finite(numbers.sum(number, right));
    case Quick::minus: return yield_finite(numbers.sum(number, -right));
    case Quick::times: return yield_finite(numbers.product(number, right));
    case Quick::over: return yield_finite(numbers.quotient(number, right));
    case Quick::less: return yield(left, numbers.order(number, right) < 0);
    case Quick::greater: return yield(left, numbers.order(number, right) > 0);
    case Quick::at_most: return yield(left, numbers.order(number, right) <= 0);
    case Quick::at_least: return yield(left, numbers.order(number, right) >= 0);
    case Quick::equal: return yield(left, numbers.order(number, right) == 0);
    case Quick::unequal: return yield(left, numbers.order(number, right) != 0);
  }
  return false;
}

}  // namespace

void Evaluator::read(Value& value, Precedence precedence) { expression(value, precedence); }

// Applies operators to `left` for as long as they bind at least as tightly as `precedence`.
void Evaluator::extend(Value& left, Precedence precedence) {
  while (true) {
    const Command command = tokens.command();
    const Precedence made = precedence_of(command);
    if (made > precedence) return;

    const Primitive* primitive = tokens.input.meaning().primitive;
    if (primitive == nullptr || is_between(command, Command::left_brace, Command::ampersand))
        [[unlikely]] {
      if (primitive == nullptr && command != Command::straight_join) {
        apply_macro(left, right_operand_of(made));
        continue;
      }
      if (command != Command::ampersand || left.type() == Type::pair || left.type() == Type::path) {
        join_path(*this, left);
        // In `f a..cycle scaled 2`, what is scaled is the result of the macro f.
        if (precedence_of(tokens.command()) < Precedence::side) return;
        continue;
      }
    }

    const Position position = tokens.input.token().position;
    tokens.advance();
    Value right;
    primary(right);
    if (precedence_of(tokens.command()) <= right_operand_of(made)) {
      extend(right, right_operand_of(made));
    }
    if (!left.is(Value::Kind::number) || !right.is(Value::Kind::number) ||
        !calculate(runtime.numbers, static_cast<Quick>(primitive->code), left, right.number())) {
      apply(*primitive, position, left, right);
    }
  }
}

void Evaluator::apply_macro(Value& left, Precedence right_precedence) {
  const Watchdog::Level level(runtime.watchdog);
  const Ref<const Macro> macro(&macro_of(tokens.input.meaning()));
  const Position position = tokens.input.token().position;
  Value right = tokens.read_next(right_precedence);
  left.settle();
  if (call_operator(tokens, *macro, left, right, position)) return;
  tokens.advance();
  primary(left);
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
