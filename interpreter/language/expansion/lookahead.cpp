#include "language/expansion/lookahead.hpp"

namespace bezpost {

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
      variable = variable->existing({nullptr, known_number_of(token[1], input.arguments())});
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
