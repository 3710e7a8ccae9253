// Names in expressions. A name is read part by part, because any start of it may be a vardef.
#include "language/evaluation/primary.hpp"
#include "language/expansion/macro_call.hpp"

namespace bezpost {

namespace {

constexpr bool continues_name(Command command) {
  return is_between(command, Command::internal, Command::number) ||
         command == Command::left_bracket;
}

const Macro* macro_in(const Variable* pattern) {
  return pattern != nullptr ? static_cast<const Macro*>(pattern->macro.get()) : nullptr;
}

Variable* root_if_tag(const Symbol& symbol) {
  return symbol.meaning.command == Command::tag ? Variable::root_of(symbol) : nullptr;
}

}  // namespace

void Evaluator::variable(Value& result, Target* target) {
  Symbol& tag = tokens.input.symbol();
  const Position position = tokens.input.token().position;
  const Macro* macro = macro_in(Variable::root_of(tag));
  if (macro != nullptr && !macro->takes_suffix) return bare_call(*macro, result);

  tokens.advance();
  if (continues_name(tokens.command()) || macro != nullptr || tag.meaning.command != Command::tag) {
    return suffixed_variable(tag, position, result, target);
  }
  if (target != nullptr && tokens.at(target->follower)) {
    target->found = true;
    runtime.names.emplace_back(&tag);
    return;
  }
  result = value_of(Variable::make_root(tag));
}

void Evaluator::bare_call(const Macro& macro, Value& result) {
  const Watchdog::Level level(runtime.watchdog);
  const NamePart name{&tokens.input.symbol()};
  const bool done =
      call_vardef(tokens, macro, {&name, 1}, 1, tokens.input.token().position, result);
  finish_call(done, result);
}

// Unless a shortcut has given the result, the vardef's body comes next, and it is a group.
inline void Evaluator::finish_call(bool done, Value& result) {
  tokens.advance();
  if (!done) group(result);
}

// The token after the tag is current.
void Evaluator::suffixed_variable(Symbol& tag, Position position, Value& result, Target* target) {
  const Watchdog::Level level(runtime.watchdog);
  NameInProgress name(runtime);
  runtime.names.emplace_back(&tag);
  // Held, since a subscript's expression could drop the variable.
  Ref<Variable> pattern(root_if_tag(tag));
  Bracket bracket;

  while (macro_in(pattern.get()) == nullptr) {
    if (!read_name_part(bracket)) {
      if (target != nullptr && tokens.at(target->follower)) {
        name.keep();
        target->found = true;
        return;
      }
      result = value_of(variable_named(name.name(), position));
      if (bracket.is_mediation && result.type() == Type::numeric) {
        finish_mediation(result, bracket.inside, bracket.position);
      } else if (bracket.is_mediation) {
        put_back_bracket(bracket.inside, bracket.position);
      }
      return;
    }
    if (pattern) pattern = Ref(pattern->pattern_below(runtime.names.back()));
    if (const Macro* macro = macro_in(pattern.get()); macro != nullptr && !macro->takes_suffix) {
      const Name whole = name.name();
      return finish_call(call_vardef(tokens, *macro, whole, whole.size(), position, result),
                         result);
    }
    tokens.advance();
  }

  const Ref<const Macro> macro(macro_in(pattern.get()));
  const std::size_t name_length = name.name().size();
  while (read_name_part(bracket)) tokens.advance();
  if (bracket.is_mediation) put_back_bracket(bracket.inside, bracket.position);
  tokens.input.back_up();
  finish_call(call_vardef(tokens, *macro, name.name(), name_length, position, result), result);
}

// Leaves the part's last token current.
inline bool Evaluator::read_name_part(Bracket& bracket) {
  InputStack& input = tokens.input;
  if (!continues_name(input.command())) return false;
  if (tokens.at(Command::number)) {
    runtime.names.emplace_back(nullptr, runtime.subscripts.standard(input.token().as.number));
    return true;
  }
  if (!tokens.at(Command::left_bracket)) {
    runtime.names.emplace_back(&input.symbol());
    return true;
  }
  bracket.position = input.token().position;
  tokens.advance();
  expression(bracket.inside, Precedence::expression);
  bracket.is_mediation = tokens.at(Command::comma);
  if (bracket.is_mediation) return false;
  tokens.require(Command::right_bracket, "`]`");
  if (!bracket.inside.is(Value::Kind::number)) [[unlikely]] {
    throw_wrong_value(runtime, bracket.position, "a subscript", "a known numeric", bracket.inside);
  }
  runtime.names.emplace_back(nullptr, runtime.subscripts.standard(bracket.inside.number()));
  return true;
}

void Evaluator::throw_lost_variable(Name name, Position position) const {
  if (name.size() > runtime.settings.limits.depth) runtime.watchdog.too_deep();
  throw PlacedError(position, '`' + runtime.printer().name(name) +
                                  "` stopped being a variable in the middle of its use");
}

void Evaluator::read_target(Command follower, const char* follower_spelling) {
  const Position position = tokens.input.position();
  Target target{follower};
  Value unused;
  primary(unused, &target);
  if (target.found) return;
  tokens.require(follower, follower_spelling);
  throw PlacedError(position, "expected a variable here");
}

}  // namespace bezpost
