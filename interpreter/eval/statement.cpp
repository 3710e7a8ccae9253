// Statements and groups, and the way back to the next statement after an error.
#include "eval/equations.hpp"
#include "eval/evaluator.hpp"

namespace bezpost {

using Kind = Value::Kind;

bool Evaluator::run_program() {
  InputStack& input = tokens.input;
  do {
    runtime.reporter.resume();
    statement();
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
  const Position start = tokens.input.token().position;
  {
    const Scopes::Group scope(runtime.scopes);
    for (value = statement(); tokens.at(Command::semicolon); value = statement()) {
      runtime.reporter.resume();
    }
  }
  if (!tokens.at(Command::end_group)) [[unlikely]] {
    tokens.throw_unclosed(start, "`endgroup`");
  }
  tokens.advance();
}

// Starts before the statement's first token. Only the last statement of a group has a value.
Value Evaluator::statement() {
  Value value;
  try {
    tokens.advance();
    const Command command = tokens.command();
    if (command <= Command::definition) {
      tokens.input.meaning().primitive->statement(*this);
    } else if (command == Command::type_name) {
      declaration();
    } else if (begins_primary(command)) {
      const Position start = tokens.input.token().position;
      value = read_equations();
      if (!value.is(Kind::vacuous) && tokens.command() < Command::end_group) {
        finish_expression_statement(value, start);
      }
    } else if (!ends_statement(command)) {
      tokens.throw_expected("a statement");
    }
    if (!ends_statement(tokens.command())) tokens.throw_expected("`;`");
  } catch (const Error& error) {
    runtime.reporter.caught(error);
    value.clear();
    skip_to_statement_end();
  }
  return value;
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

Value Evaluator::read_equations() {
  bool is_equation = false;
  Value value = chain(is_equation);
  if (is_equation) value.clear();
  return value;
}

// `a = b := c` is solved from right to left, and its value is that of c.
Value Evaluator::chain(bool& is_equation) {
  const NameInProgress name(runtime);
  Target target{Command::assignment};
  Value value = primary(&target);
  if (!target.found) extend(value, Precedence::side);
  if (!tokens.at(Command::equals) && !tokens.at(Command::assignment)) return value;

  const Watchdog::Level level(runtime.watchdog);
  const Position position = tokens.input.token().position;
  if (!target.found && tokens.at(Command::assignment)) {
    throw PlacedError(position, "only a variable can stand before `:=`",
                      "for an equation, write `=`");
  }
  try {
    tokens.advance();
    Value right = chain(is_equation);
    is_equation = true;
    right.settle();
    if (!target.found) {
      equate(runtime, value, right, position);
    } else if (target.internal) {
      assign_internal(runtime, *target.internal, right, position);
    } else {
      assign(runtime, variable_named(name.name(), position), name.name(), right, position);
    }
    value = std::move(right);
  } catch (const Error&) {
    const bool is_variable = target.found && !target.internal &&
                             name.name().front().symbol->meaning.command == Command::tag;
    spoil(is_variable ? value_of(Variable::named(name.name())) : value);
    throw;
  }
  return value;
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
void Evaluator::skip_to_statement_end() {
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
