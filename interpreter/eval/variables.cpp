// Names in expressions. A name is read part by part, because any start of it may be a vardef.
#include "eval/evaluator.hpp"
#include "expand/macro_call.hpp"

namespace bezpost {

namespace {

constexpr bool continues_name(Command command) {
  return is_between(command, Command::internal, Command::number) ||
         command == Command::left_bracket;
}

const Macro* macro_in(const Variable* pattern) {
  return pattern != nullptr ? static_cast<const Macro*>(pattern->macro.get()) : nullptr;
}

}  // namespace

bool Evaluator::variable(Value& result, Target* target) {
  Symbol& tag = tokens.input.symbol();
  const Position position = tokens.input.token().position;
  const Macro* macro = macro_in(Variable::root_of(tag));
  if (macro != nullptr && !macro->takes_suffix) {
    return call(*macro, std::array{NamePart{&tag}}, 1, position, result);
  }

  tokens.advance();
  const bool is_plain = macro == nullptr && !continues_name(tokens.command()) &&
                        tag.meaning.command == Command::tag && tag.meaning.object;
  if (!is_plain) return suffixed_variable(tag, position, result, target);

  if (target != nullptr && tokens.at(target->follower)) {
    runtime.names.push_back({&tag});
    target->found = true;
  } else {
    result = value_of(*Variable::root_of(tag));
  }
  return true;
}

// The token after the tag is current.
bool Evaluator::suffixed_variable(Symbol& tag, Position position, Value& result, Target* target) {
  NameInProgress name(runtime);
  runtime.names.push_back({&tag});
  // Held, since a subscript's expression could drop the variable.
  Ref<Variable> pattern(tag.meaning.command == Command::tag ? Variable::root_of(tag) : nullptr);

  for (; macro_in(pattern.get()) == nullptr; tokens.advance()) {
    if (!read_name_part()) {
      if (target != nullptr && tokens.at(target->follower)) {
        name.keep();
        target->found = true;
      } else {
        result = value_of(variable_named(name.name(), position));
      }
      return true;
    }
    if (pattern) pattern = Ref(pattern->pattern_below(runtime.names.back()));
    if (const Macro* macro = macro_in(pattern.get()); macro != nullptr && !macro->takes_suffix) {
      return call(*macro, name.name(), name.name().size(), position, result);
    }
  }

  const Ref<const Macro> macro(macro_in(pattern.get()));
  const std::size_t name_length = name.name().size();
  while (read_name_part()) tokens.advance();
  tokens.input.back_up();
  return call(*macro, name.name(), name_length, position, result);
}

// Leaves the part's last token current.
inline bool Evaluator::read_name_part() {
  InputStack& input = tokens.input;
  if (!continues_name(input.command())) return false;
  if (tokens.at(Command::number)) {
    runtime.names.push_back({nullptr, input.token().as.number});
  } else if (!tokens.at(Command::left_bracket)) {
    runtime.names.push_back({&input.symbol()});
  } else {
    const Watchdog::Level level(runtime.watchdog);
    const Position position = input.token().position;
    tokens.advance();
    const Value index = read(Precedence::expression);
    if (!tokens.at(Command::right_bracket)) {
      // The name was the t of t[a,b].
      if (!tokens.at(Command::comma)) tokens.throw_expected("`]`");
      put_back_bracket(index, position);
      return false;
    }
    if (!index.is(Value::Kind::number)) {
      throw wrong_value(runtime, position, "a subscript", "a known numeric", index);
    }
    runtime.names.push_back({nullptr, index.number()});
  }
  return true;
}

inline bool Evaluator::call(const Macro& macro, Name name, std::size_t name_length,
                            Position position, Value& result) {
  const Watchdog::Level level(runtime.watchdog);
  result = call_vardef(tokens, macro, name, name_length, position);
  if (result.is(Value::Kind::vacuous)) return false;
  tokens.advance();
  return true;
}

Variable& Evaluator::variable_named(Name name, Position position) const {
  if (name.front().symbol->meaning.command != Command::tag) [[unlikely]] {
    throw PlacedError(position, '`' + runtime.printer().name(name) +
                                    "` stopped being a variable in the middle of its use");
  }
  if (name.size() > runtime.settings.limits.depth) [[unlikely]] {
    runtime.watchdog.too_deep();
  }
  return Variable::named(name);
}

void Evaluator::read_target(Command follower, const char* follower_spelling) {
  const Position position = tokens.input.position();
  Target target{follower};
  primary(&target);
  if (target.found) return;
  tokens.require(follower, follower_spelling);
  throw PlacedError(position, "expected a variable here");
}

}  // namespace bezpost
