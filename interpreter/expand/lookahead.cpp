#include "expand/lookahead.hpp"

namespace bezpost {

namespace {

/// The number that a lone token in brackets stands for, or NaN.
double subscript_of(const Token& token, const InputStack& input) {
  if (token.kind == Token::Kind::number) return token.as.number;
  const Value* value = known_value_of(token, input);
  const bool is_number = value != nullptr && value->is(Value::Kind::number);
  return is_number ? value->number() : NamePart::collective().subscript;
}

}  // namespace

bool read_suffixed_ahead(InputStack& input, const Variable& root, Value& value, Command unless) {
  const Variable* variable = &root;
  const auto rest = input.rest();
  for (auto token = rest.begin(); token != rest.end() && variable != nullptr; ++token) {
    const Command command = token->command();
    if (command == Command::tag) {
      variable = variable->existing({token->as.symbol});
    } else if (command == Command::number) {
      variable = variable->existing({nullptr, token->as.number});
    } else if (command == Command::left_bracket) {
      if (rest.end() - token < 3 || token[2].command() != Command::right_bracket) return false;
      variable = variable->existing({nullptr, subscript_of(token[1], input)});
      token += 2;
    } else {
      if (command < Command::plus_or_minus || command == unless) return false;
      if (!variable->value.is_known_value()) return false;
      input.move_to(*token, command);
      value = variable->value;
      return true;
    }
  }
  return false;
}

}  // namespace bezpost
