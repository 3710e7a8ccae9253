// Most operands, such as `n`, `a.b` or `p[i]`, need no expansion and stand for a known value. Those
// are read by looking ahead in the current frame, in half the instructions or fewer.
//
// Looking changes nothing, so whatever is not understood here is simply left to the general way.
// No name that has a known value can call a vardef, since `vardef` empties all that it matches.
#pragma once

#include <limits>

#include "language/input/input_stack.hpp"

namespace bezpost {

/// What a parameter or a tag stands for on its own, if that is known.
[[gnu::always_inline]] inline const Value* known_value_of(const Token& token,
                                                          const Arguments* arguments) {
  const Value* value = nullptr;
  if (token.kind == Token::Kind::value_parameter) {
    value = &arguments->values[token.as.slot];
  } else if (token.command() == Command::tag && token.as.symbol->meaning.object) {
    value = &Variable::root_of(*token.as.symbol)->value;
  }
  return value != nullptr && value->is_known_value() ? value : nullptr;
}

/// The same for a number, which may also be a literal. NaN if there is none.
inline double known_number_of(const Token& token, const Arguments* arguments) {
  if (token.kind == Token::Kind::number) return token.as.number;
  const Value* value = known_value_of(token, arguments);
  const bool is_number = value != nullptr && value->is(Value::Kind::number);
  return is_number ? value->number() : std::numeric_limits<double>::quiet_NaN();
}

/// Reads `(a, b)` from the next token on, if each of the `count` arguments is one token.
[[gnu::always_inline]] inline bool read_arguments_ahead(InputStack& input, std::size_t count,
                                                        std::vector<Value>& values) {
  const auto rest = input.rest();
  if (rest.size() <= 2 * count || rest.front().command() != Command::left_delimiter) return false;
  const Token& closer = rest[2 * count];
  if (closer.command() != Command::right_delimiter ||
      closer.as.symbol->meaning.partner != rest.front().as.symbol) {
    return false;
  }
  for (const Token* token = &rest[1]; token < &closer; token += 2) {
    const Value* value = known_value_of(*token, input.arguments());
    if (value == nullptr || (token + 1 != &closer && token[1].command() != Command::comma)) {
      values.clear();
      return false;
    }
    values.push_back(*value);
  }
  input.move_to(closer, Command::right_delimiter);
  return true;
}

/// `root` is the variable of the current token. Leaves current the token after the name.
[[gnu::noinline]] bool read_suffixed_ahead(InputStack& input, const Variable& root, Value& value,
                                           Command unless);

/// Reads the name at the current token, a tag, unless it is followed by the command `unless`.
[[gnu::always_inline]] inline bool read_variable_ahead(InputStack& input, Value& value,
                                                       Command unless) {
  const Variable* variable = Variable::root_of(input.symbol());
  const auto rest = input.rest();
  if (variable == nullptr || variable->macro || rest.empty()) return false;
  const Command next = rest.front().command();
  if (next < Command::plus_or_minus || next == Command::left_bracket) {
    return read_suffixed_ahead(input, *variable, value, unless);
  }
  if (next == unless || !variable->value.is_known_value()) return false;
  input.move_to(rest.front(), next);
  value = variable->value;
  return true;
}

}  // namespace bezpost
