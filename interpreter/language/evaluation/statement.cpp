// Statements and groups, and the way back to the next statement after an error.
#include "language/evaluation/equations.hpp"
#include "language/evaluation/primary.hpp"

namespace bezpost {

using Kind = Value::Kind;

namespace {

[[noreturn]] void throw_not_assignable(Position position) {
  throw PlacedError(position, "only a variable can stand before `:=`",
                    "is a `;` missing before it? For an equation, write `=`");
}

}  // namespace

// Returns false if there was only an expression.
[[gnu::always_inline]] inline bool Evaluator::equations(Value& value) {
  const NameInProgress name(runtime);
  Target target{Command::assignment};
  primary(value, &target);
  if (is_operator(tokens.command())) extend(value, Precedence::side);
  if (!tokens.at(Command::equals) && !tokens.at(Command::assignment)) return false;
  finish_equation(value, target, name);
  return true;
}

// Starts before the statement's first token. Only the last statement of a group has a value.
[[gnu::always_inline]] inline void Evaluator::statement(Value& value) {
  try {
    tokens.advance();
    const Command command = tokens.command();
    if (is_between(command, Command::left_delimiter, Command::plus_or_minus)) {
      const Position start = tokens.input.token().position;
      if (equations(value)) {
        value.clear();
      } else if (tokens.command() < Command::end_group && !value.is(Kind::vacuous)) {
        finish_expression_statement(value, start);
      }
    } else if (command <= Command::definition) {
      tokens.input.meaning().primitive->statement(*this);
    } else if (command == Command::type_name) {
      declaration();
    } else if (!ends_statement(command)) {
      tokens.throw_expected("a statement");
    }
    if (!ends_statement(tokens.command())) tokens.throw_expected("`;`");
  } catch (const Error& error) {
    value.clear();
    recover(error);
  }
}

bool Evaluator::run_program() {
  InputStack& input = tokens.input;
  do {
    runtime.reporter.resume();
    Value unused;
    statement(unused);
    if (tokens.at(Command::end_group)) {
      runtime.reporter.error({input.position(), "`endgroup` has no group to end",
                              "is a `begingroup` or a `beginfig` missing?"});
    }
  } while (!tokens.at(Command::stop));

  const bool told_to_end = !input.symbol().frozen;
  if (tokens.conditionals.depth() == 0) return told_to_end;
  const Position open = tokens.conditionals.innermost();
  if (!told_to_end) {
    runtime.reporter.error({open, "this is never closed by `fi`"});
  } else if (!tokens.conditionals.closes_later()) {
    runtime.reporter.warning(open, "this is never closed by `fi`");
  }
  return told_to_end;
}

void Evaluator::group(Value& value) {
  const Watchdog::Level level(runtime.watchdog);
  const Position start = tokens.input.token().position;
  const Position call = tokens.input.origin();
  value.clear();
  {
    const Scopes::Group scope(runtime.scopes);
    while (true) {
      statement(value);
      if (!tokens.at(Command::semicolon)) break;
      runtime.reporter.resume();
    }
  }
  if (!tokens.at(Command::end_group)) [[unlikely]] {
    const bool is_own = runtime.sources.in_script(start);
    tokens.throw_unclosed(is_own ? start : call, is_own ? "`endgroup`" : "`endgroup` or `endfig`");
  }
  tokens.advance();
}

void Evaluator::finish_expression_statement(Value& value, Position start) {
  value.settle();
  if (value.is(Kind::string)) {
    if (runtime.internals.is_on(Internal::tracingtitles)) runtime.host.print(value.string());
    return value.clear();
  }
  if (value.known() && !tokens.at(Command::semicolon)) tokens.throw_expected("`;`");
  PlacedError error(start,
                    "this is not a statement, but " + Printer::kind_of(value) + " on its own");
  error.may_be_typo = true;
  throw PlacedError(error);
}

void Evaluator::read_equations() {
  Value value;
  if (!equations(value)) tokens.throw_expected("`:=`");
}

// `a = b := c` is solved from right to left, and leaves the value of c.
void Evaluator::finish_equation(Value& left, const Target& target, const NameInProgress& name) {
  const Watchdog::Level level(runtime.watchdog);
  const Position position = tokens.input.token().position;
  if (!target.found && tokens.at(Command::assignment)) [[unlikely]] {
    throw_not_assignable(position);
  }
  try {
    tokens.advance();
    Value right;
    equations(right);
    right.settle();
    if (!target.found) {
      equate(runtime, left, right, position);
    } else if (target.internal) {
      assign_internal(runtime, *target.internal, right, position);
    } else if (Variable& variable = variable_named(name.name(), position);
               right.known() && right.type() == variable.type) {
      variable.value = right;
    } else {
      assign(runtime, variable, name.name(), right, position);
    }
    left = std::move(right);
  } catch (const Error&) {
    const bool is_variable = target.found && !target.internal &&
                             name.name().front().symbol->meaning.command == Command::tag;
    spoil(is_variable ? value_of(Variable::named(name.name())) : left);
    throw;
  }
}

void Evaluator::declaration() {
  const auto type = tokens.input.meaning().code_as<Type>();
  const Position position = tokens.input.position();
  do {
    const NameInProgress pattern(runtime);
    tokens.read_pattern();
    tokens.declare(pattern.name(), type, false, position);
  } while (tokens.at(Command::comma));
}

// Nothing is evaluated on the way, but what was open stays balanced: a conditional or a loop that
// ends here is closed, and one that begins here is passed over whole.
void Evaluator::recover(const Error& error) {
  runtime.reporter.caught(error);
  InputStack& input = tokens.input;
  std::size_t nesting = 0;
  for (Command command = input.command();; command = input.next()) {
    switch (command) {
      case Command::stop: return;
      case Command::semicolon:
        if (nesting == 0) return;
        break;
      case Command::if_test:
      case Command::begin_loop:
      case Command::begin_group:
      case Command::definition: ++nesting; break;
      case Command::end_group:
        if (nesting == 0) return;
        [[fallthrough]];
      case Command::end_loop:
      case Command::end_definition: nesting -= nesting > 0 ? 1 : 0; break;
      case Command::fi_or_else:
        if (nesting == 0) {
          tokens.conditionals.abandon();
        } else if (input.meaning().code_as<Branch>() == Branch::fi) {
          --nesting;
        }
        break;
      case Command::repeat_loop: tokens.loops.leave(); break;
      default: break;
    }
  }
}

}  // namespace bezpost
