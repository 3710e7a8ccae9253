#include "language/expansion/loops.hpp"

#include <algorithm>

#include "language/expansion/expander.hpp"

namespace bezpost {

namespace {

/// Copies in one go the tokens that `read_body` would only pass along. That matters for an inner
/// loop, whose body is gathered again at each turn of the outer one.
void copy_plain_tokens(InputStack& input, const Symbol* variable, TokenList& body) {
  const auto is_plain = [&](const Token& token) {
    if (token.kind != Token::Kind::symbol) return token.kind == Token::Kind::number;
    const Meaning& meaning = token.as.symbol->meaning;
    return token.as.symbol != variable && !meaning.outer && meaning.command != Command::quote &&
           !is_between(meaning.command, Command::begin_loop, Command::end_loop);
  };
  const auto rest = input.rest();
  const auto plain =
      rest.first(std::find_if_not(rest.begin(), rest.end(), is_plain) - rest.begin());
  body.append_plain(plain);
  input.skip(plain.size());
}

}  // namespace

void Loops::begin() {
  InputStack& input = expander_.input;
  const Position start = input.position();
  const auto kind = input.meaning().code_as<LoopKind>();
  auto arguments = input.new_arguments();
  Loop loop{.arguments = arguments.get()};

  const Symbol* variable = nullptr;
  bool sound = true;
  try {
    variable = read_header(kind, loop);
  } catch (const Error& error) {
    expander_.runtime.reporter.caught(error);
    sound = false;
    if (expander_.at(Command::stop)) input.back_up();
  }
  const auto becomes =
      kind == LoopKind::suffixes ? Token::Kind::suffix_parameter : Token::Kind::value_parameter;
  const Arguments::Text body = read_body(*arguments, variable, becomes, start);
  if (!sound || !take_next(loop)) return;

  input.push_loop(body, std::move(arguments), start);
  loop.input_depth = input.depth();
  loop.conditional_depth = expander_.conditionals.depth();
  loops_.push_back(loop);
}

const Symbol* Loops::read_header(LoopKind kind, Loop& loop) {
  const Symbol* variable = kind == LoopKind::forever ? nullptr : &expander_.read_symbol();
  expander_.advance();
  if (kind == LoopKind::values && expander_.at(Command::within)) {
    read_picture(loop);
  } else if (kind != LoopKind::forever) {
    if (!expander_.at(Command::assignment)) expander_.require(Command::equals, "`=`");
    kind == LoopKind::values ? read_values(loop) : read_suffixes(loop);
  }
  expander_.require(Command::colon, "`:`");
  return variable;
}

void Loops::read_values(Loop& loop) {
  std::vector<Value>& values = loop.arguments->values;
  values.emplace_back();
  do {
    expander_.advance();
    if (expander_.at(Command::colon) || expander_.at(Command::comma)) continue;
    const Position position = expander_.input.position();
    Value item = expander_.read(Precedence::expression);
    if (expander_.at(Command::step) && values.size() == 1) {
      return read_progression(loop, item, position);
    }
    values.push_back(std::move(item));
  } while (expander_.at(Command::comma));
  loop.over = Loop::Over::values;
  loop.next = 1;
  loop.end = values.size();
}

void Loops::read_progression(Loop& loop, const Value& first, Position position) {
  if (!first.is(Value::Kind::number)) {
    throw_wrong_value(expander_.runtime, position, "a loop's first value", "a known numeric",
                      first);
  }
  const auto read_number = [&](const char* role) {
    expander_.advance();
    return expander_.read_known(Precedence::expression, Value::Kind::number, role).number();
  };
  loop.over = Loop::Over::progression;
  const double step = read_number("a loop's step");
  expander_.require(Command::until, "`until`");
  const double limit = read_number("a loop's last value");
  loop.progression = Progression(expander_.runtime.numbers, first.number(), step, limit);
}

void Loops::read_suffixes(Loop& loop) {
  Arguments& arguments = *loop.arguments;
  arguments.texts.emplace_back();
  do {
    expander_.advance();
    const Position position = expander_.input.position();
    const NameInProgress suffix(expander_.runtime);
    expander_.read_suffix();
    arguments.texts.push_back(arguments.append_name(suffix.name(), position));
  } while (expander_.at(Command::comma));
  loop.over = Loop::Over::suffixes;
  loop.next = 1;
  loop.end = arguments.texts.size();
}

void Loops::read_picture(Loop& loop) {
  expander_.advance();
  Value picture =
      expander_.read_known(Precedence::expression, Value::Kind::picture, "what follows `within`");
  loop.over = Loop::Over::components;
  std::tie(loop.next, loop.end) = component_range(picture.picture());
  loop.arguments->values.emplace_back();
  loop.arguments->values.push_back(std::move(picture));
}

Arguments::Text Loops::read_body(Arguments& arguments, const Symbol* variable, Token::Kind becomes,
                                 Position start) {
  InputStack& input = expander_.input;
  const std::size_t begin = arguments.tokens.size();
  for (std::size_t nesting = 0;;) {
    copy_plain_tokens(input, variable, arguments.tokens);
    const Command command = expander_.next_inside(start, "`endfor`");
    if (input.token().is(variable)) {
      arguments.tokens.push_back(Token::parameter(becomes, 0, input.token().position));
      continue;
    }
    if (command == Command::begin_loop) ++nesting;
    if (command == Command::end_loop && nesting-- == 0) break;
    if (command == Command::quote) expander_.next_inside(start, "`endfor`");
    input.copy_token_to(arguments);
  }
  arguments.tokens.push_back(Token::of(expander_.runtime.frozen.repeat_loop, input.position()));
  expander_.runtime.watchdog.will_allocate(arguments.tokens.size() * sizeof(Token));
  return {begin, arguments.tokens.size()};
}

inline bool Loops::take_next(Loop& loop) {
  Arguments& arguments = *loop.arguments;
  if (loop.over == Loop::Over::progression) {
    double value = 0;
    if (!loop.progression.next(value)) return false;
    arguments.values[0] = Value(value);
    return true;
  }
  if (loop.over == Loop::Over::nothing) return true;
  if (loop.next == loop.end) return false;

  if (loop.over == Loop::Over::values) {
    arguments.values[0] = std::move(arguments.values[loop.next++]);
  } else if (loop.over == Loop::Over::suffixes) {
    arguments.texts[0] = arguments.texts[loop.next++];
  } else {
    const Picture& whole = arguments.values[1].picture();
    const auto first = whole.graphics.begin() + loop.next;
    loop.next = component_end(whole, loop.next);
    arguments.values[0] = Value(Picture{{first, whole.graphics.begin() + loop.next}});
  }
  return true;
}

void Loops::repeat() {
  // `expandafter` can carry the end of a body out of its loop.
  if (loops_.empty()) return;
  expander_.runtime.watchdog.tick();
  if (!take_next(loops_.back())) {
    expander_.input.pop_to(loops_.back().input_depth - 1);
    return loops_.pop_back();
  }
  expander_.input.pop_to(loops_.back().input_depth);
  expander_.input.rewind();
}

void Loops::exit_if() {
  const Position position = expander_.input.position();
  try {
    expander_.advance();
    if (!expander_.read_known(Precedence::expression, Value::Kind::boolean, "a condition")
             .truth()) {
      return expander_.require(Command::semicolon, "`;`");
    }
  } catch (const Error& error) {
    // The loop might have no other way out.
    expander_.runtime.reporter.caught(error);
  }
  if (loops_.empty()) throw PlacedError(position, "`exitif` has no loop to leave");
  leave();
}

void Loops::leave() {
  if (loops_.empty()) return;
  expander_.conditionals.leave_down_to(loops_.back().conditional_depth);
  expander_.input.pop_to(loops_.back().input_depth - 1);
  loops_.pop_back();
}

}  // namespace bezpost
