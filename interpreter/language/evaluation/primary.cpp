// Primaries, other than variables and groups.
#include "language/evaluation/primary.hpp"

#include "language/values/arithmetic.hpp"
#include "language/values/unknown.hpp"

namespace bezpost {

using Kind = Value::Kind;

namespace {

bool surely_is_no_number(const Token& token) {
  if (token.kind == Token::Kind::symbol) return !is_expandable(token.as.symbol->meaning.command);
  return token.kind == Token::Kind::value_parameter;
}

}  // namespace

void Evaluator::other_operand(Value& value, Target* target) {
  switch (tokens.command()) {
    case Command::left_delimiter: return delimited(value);
    case Command::begin_group: return group(value);
    case Command::unary:
    case Command::plus_or_minus:
    case Command::type_name:
    case Command::cycle: return prefixed(value);
    case Command::of_operator: return of_operation(value);
    case Command::capsule: return capsule(value);
    case Command::internal: return internal(value, target);
    case Command::str: return suffix_as_string(value);
    case Command::label: return label(value);
    case Command::nullary: return nullary(value);
    default: tokens.throw_expected("an expression");
  }
}

void Evaluator::capsule(Value& value) {
  tokens.input.value().settle();
  value = tokens.input.value();
  tokens.advance();
}

void Evaluator::internal(Value& value, Target* target) {
  const std::uint32_t index = tokens.input.meaning().code;
  tokens.advance();
  if (target != nullptr && tokens.at(Command::assignment) && tokens.at(target->follower)) {
    target->found = true;
    target->internal = index;
  } else {
    value = runtime.internals[index];
  }
}

void Evaluator::nullary(Value& value) {
  value.clear();
  apply(*tokens.input.meaning().primitive, tokens.input.position(), value);
  tokens.advance();
}

// `2/3` is one primary, and `2x` or `2/3x` a product.
void Evaluator::finish_number(Value& number) {
  const Numbers numbers = runtime.numbers;
  double coefficient = number.number();
  if (tokens.at(Command::slash)) {
    const double numerator = coefficient, denominator = read_denominator();
    if (!takes_coefficient(tokens.command())) {
      number = Value(finite(numbers.quotient(numerator, denominator)));
      return;
    }
    coefficient = finite(numbers.coefficient(numerator, denominator));
  }
  const Position position = tokens.input.token().position;
  primary(number);
  if (number.is(Kind::number)) {
    number = Value(finite(numbers.product(coefficient, number.number())));
    return;
  }
  number.settle();
  if (!scale(numbers, number, coefficient))
    throw_inapplicable("*", position, Value(coefficient), &number);
}

// Reads the `/3` of `2/3`. If no number follows the slash, the slash stays current and this
// gives 1.
double Evaluator::read_denominator() {
  InputStack& input = tokens.input;
  const auto rest = input.rest();
  if (!rest.empty() && surely_is_no_number(rest.front())) return 1;
  const Token slash = input.token();
  tokens.advance();
  if (!tokens.at(Command::number)) {
    input.back_up();
    input.insert(slash);
    input.next();
    return 1;
  }
  const double denominator = input.token().as.number;
  if (denominator == 0) throw PlacedError(slash.position, "division by zero");
  tokens.advance();
  return denominator;
}

void Evaluator::delimited(Value& value) {
  const Watchdog::Level level(runtime.watchdog);
  const Symbol& opener = tokens.input.symbol();
  const Position opened = tokens.input.token().position;
  tokens.advance();
  expression(value, Precedence::expression);
  if (tokens.at(Command::comma) && value.type() == Type::numeric) tuple(value);
  if (!tokens.at_closer_of(opener)) tokens.throw_expected_closer(opener, opened);
  tokens.advance();
}

void Evaluator::tuple_part(Value& part) {
  tokens.advance();
  const Position position = tokens.input.token().position;
  expression(part, Precedence::expression);
  if (!part.is(Kind::number) && !part.is(Kind::linear)) [[unlikely]] {
    throw_wrong_value(runtime, position, "a part of a pair or a color", "a numeric", part);
  }
}

void Evaluator::tuple(Value& first) {
  const auto assemble = [&](Type type, auto&... others) {
    const std::array parts{&first, &others...};
    first = make_tuple(type, [&](int i) { return std::move(*parts[i]); });
  };

  Value second;
  tuple_part(second);
  const bool known = first.known() && second.known();
  if (!tokens.at(Command::comma)) {
    if (!known) return assemble(Type::pair, second);
    first = Value(Point{first.number(), second.number()});
    return;
  }
  Value third;
  tuple_part(third);
  if (!tokens.at(Command::comma)) {
    if (!known || !third.known()) return assemble(Type::color, second, third);
    first = Value(Rgb{first.number(), second.number(), third.number()});
    return;
  }
  Value fourth;
  tuple_part(fourth);
  assemble(Type::cmykcolor, second, third, fourth);
}

void Evaluator::prefixed(Value& value) {
  const Watchdog::Level level(runtime.watchdog);
  const Primitive& primitive = *tokens.input.meaning().primitive;
  const Position position = tokens.input.token().position;
  tokens.advance();
  primary(value);
  apply(primitive, position, value);
}

void Evaluator::of_operation(Value& value) {
  const Watchdog::Level level(runtime.watchdog);
  const Primitive& primitive = *tokens.input.meaning().primitive;
  const Position position = tokens.input.token().position;
  tokens.advance();
  expression(value, Precedence::expression);
  tokens.require(Command::of, "`of`");
  tokens.advance();
  Value subject;
  primary(subject);
  apply(primitive, position, value, subject);
}

void Evaluator::suffix_as_string(Value& value) {
  const Watchdog::Level level(runtime.watchdog);
  tokens.advance();
  const NameInProgress suffix(runtime);
  tokens.read_suffix();
  value = Value(runtime.printer().name(suffix.name()));
}

void Evaluator::label(Value& value) {
  auto& label = *static_cast<Label*>(tokens.input.token().as.object);
  if (label.picture.is(Kind::vacuous)) {
    try {
      label.picture = Value(runtime.typeset(tokens.input.position(), [&](Typesetter& typesetter) {
        return typesetter.label(label.batch->id, label.batch->blocks, label.index);
      }));
    } catch (const Error&) {
      runtime.reporter.met_fatal_error = true;
      throw;
    }
  }
  value = label.picture;
  tokens.advance();
}

// `t[a,b]` is a + t(b - a).
void Evaluator::mediate(Value& share) {
  if (share.type() != Type::numeric) return;
  const Watchdog::Level level(runtime.watchdog);
  const Position position = tokens.input.position();
  Value from = tokens.read_next(Precedence::expression);
  if (!tokens.at(Command::comma)) return put_back_bracket(from, position);
  finish_mediation(share, from, position);
}

void Evaluator::finish_mediation(Value& share, Value& from, Position position) {
  Value to = tokens.read_next(Precedence::expression);
  tokens.require(Command::right_bracket, "`]`");
  share.settle();
  from.settle();
  if (!add(runtime.numbers, to, from, -1)) throw_inapplicable("t[a,b]", position, from, &to);
  if (!multiply(runtime.numbers, share, to)) throw_inapplicable("t[a,b]", position, share, &to);
  add(runtime.numbers, share, from, 1);
  tokens.advance();
}

// The bracket was no mediation after all. Its expression is already read, and goes back as a value.
void Evaluator::put_back_bracket(const Value& inside, Position position) {
  InputStack& input = tokens.input;
  auto arguments = input.new_arguments();
  arguments->tokens.push_back(Token::of(runtime.frozen.left_bracket, position));
  arguments->append_value(inside, position);
  input.back_up();
  input.insert(std::move(arguments));
  input.next();
}

}  // namespace bezpost
