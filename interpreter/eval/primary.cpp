// Primaries, other than variables and groups.
#include "eval/evaluator.hpp"
#include "values/arithmetic.hpp"
#include "values/unknown.hpp"

namespace bezpost {

using Kind = Value::Kind;

namespace {

constexpr bool is_coefficient_for(Command command) {
  return is_between(command, Command::type_name, Command::tag);
}

bool surely_is_no_number(const Token& token) {
  if (token.kind == Token::Kind::symbol) return !is_expandable(token.as.symbol->meaning.command);
  return token.kind == Token::Kind::value_parameter;
}

}  // namespace

Value Evaluator::primary(Target* target) {
  Value value = operand(target);
  if (tokens.at(Command::left_bracket) && value.type() == Type::numeric) [[unlikely]] {
    mediate(value);
  }
  return value;
}

inline Value Evaluator::operand(Target* target) {
  InputStack& input = tokens.input;
  Value value;
  while (true) {
    switch (input.command()) {
      case Command::value:
        input.value().settle();
        value = input.value();
        tokens.advance();
        return value;
      case Command::number:
        value = Value(input.token().as.number);
        tokens.advance();
        if (tokens.at(Command::slash) || is_coefficient_for(input.command())) finish_number(value);
        return value;
      case Command::tag:
        if (variable(value, target)) return value;
        tokens.advance();
        continue;
      case Command::internal: {
        const std::uint32_t index = input.meaning().code;
        tokens.advance();
        if (target != nullptr && tokens.at(Command::assignment) && tokens.at(target->follower)) {
          *target = {target->follower, true, index};
        } else {
          value = runtime.internals[index];
        }
        return value;
      }
      default: compound_operand(value); return value;
    }
  }
}

void Evaluator::compound_operand(Value& value) {
  const Watchdog::Level level(runtime.watchdog);
  switch (tokens.command()) {
    case Command::left_delimiter: return delimited(value);
    case Command::begin_group: return group(value);
    case Command::unary:
    case Command::plus_or_minus:
    case Command::type_name:
    case Command::cycle: return prefixed(value);
    case Command::of_operator: return of_operation(value);
    case Command::str: return suffix_as_string(value);
    case Command::label: return label(value);
    case Command::nullary:
      apply(*tokens.input.meaning().primitive, tokens.input.position(), value);
      return tokens.advance();
    default: tokens.throw_expected("an expression");
  }
}

// `2/3` is one primary, and `2x` or `2/3x` a product.
void Evaluator::finish_number(Value& number) {
  InputStack& input = tokens.input;
  if (tokens.at(Command::slash)) {
    const Token slash = input.token();
    const auto rest = input.rest();
    if (!rest.empty() && surely_is_no_number(rest.front())) return;
    tokens.advance();
    if (!tokens.at(Command::number)) {
      input.back_up();
      input.insert(slash);
      input.next();
      return;
    }
    if (input.token().as.number == 0) throw PlacedError(slash.position, "division by zero");
    number = Value(finite(number.number() / input.token().as.number));
    tokens.advance();
  }
  if (!is_coefficient_for(tokens.command())) return;
  const Position position = input.position();
  const Value coefficient = std::exchange(number, primary());
  number.settle();
  if (!multiply(number, coefficient)) throw_inapplicable("*", position, coefficient, &number);
}

void Evaluator::delimited(Value& value) {
  const Symbol& opener = tokens.input.symbol();
  const Position opened = tokens.input.position();
  tokens.advance();
  value = read(Precedence::expression);
  if (tokens.at(Command::comma) && value.type() == Type::numeric) tuple(value);
  if (!tokens.at_closer_of(opener)) tokens.throw_expected_closer(opener, opened);
  tokens.advance();
}

void Evaluator::tuple(Value& first) {
  const auto read_part = [&] {
    tokens.advance();
    const Position position = tokens.input.position();
    Value part = read(Precedence::expression);
    if (part.type() != Type::numeric) {
      throw wrong_value(runtime, position, "a part of a pair or a color", "a numeric", part);
    }
    return part;
  };
  const auto assemble = [&](Type type, auto&... others) {
    const std::array parts{&first, &others...};
    first = make_tuple(type, [&](int i) { return std::move(*parts.at(i)); });
  };

  Value second = read_part();
  const bool known = first.known() && second.known();
  if (!tokens.at(Command::comma)) {
    if (!known) return assemble(Type::pair, second);
    first = Value(Point{first.number(), second.number()});
    return;
  }
  Value third = read_part();
  if (!tokens.at(Command::comma)) {
    if (!known || !third.known()) return assemble(Type::color, second, third);
    first = Value(Rgb{first.number(), second.number(), third.number()});
    return;
  }
  Value fourth = read_part();
  assemble(Type::cmykcolor, second, third, fourth);
}

void Evaluator::prefixed(Value& value) {
  const Primitive& primitive = *tokens.input.meaning().primitive;
  const Position position = tokens.input.position();
  tokens.advance();
  value = primary();
  apply(primitive, position, value);
}

void Evaluator::of_operation(Value& value) {
  const Primitive& primitive = *tokens.input.meaning().primitive;
  const Position position = tokens.input.position();
  tokens.advance();
  value = read(Precedence::expression);
  tokens.require(Command::of, "`of`");
  tokens.advance();
  Value subject = primary();
  apply(primitive, position, value, subject);
}

void Evaluator::suffix_as_string(Value& value) {
  tokens.advance();
  const NameInProgress suffix(runtime);
  tokens.read_suffix();
  value = Value(runtime.printer().name(suffix.name()));
}

void Evaluator::label(Value& value) {
  auto& label = *static_cast<Label*>(tokens.input.token().as.object);
  if (label.picture.is(Kind::vacuous)) {
    label.picture = Value(runtime.typeset(tokens.input.position(), [&](Typesetter& typesetter) {
      return typesetter.label(label.batch->id, label.batch->blocks, label.index);
    }));
  }
  value = label.picture;
  tokens.advance();
}

// `t[a,b]` is a + t(b - a).
void Evaluator::mediate(Value& share) {
  const Watchdog::Level level(runtime.watchdog);
  const Position position = tokens.input.position();
  tokens.advance();
  Value from = read(Precedence::expression);
  if (!tokens.at(Command::comma)) return put_back_bracket(from, position);
  tokens.advance();
  Value to = read(Precedence::expression);
  tokens.require(Command::right_bracket, "`]`");
  share.settle();
  from.settle();
  if (!add(to, from, -1)) throw_inapplicable("t[a,b]", position, from, &to);
  if (!multiply(share, to)) throw_inapplicable("t[a,b]", position, share, &to);
  add(share, from, 1);
  tokens.advance();
}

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
