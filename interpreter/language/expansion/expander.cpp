#include "language/expansion/expander.hpp"

#include "language/expansion/macro_call.hpp"

namespace bezpost {

[[gnu::always_inline]] inline void Expander::expand() {
  switch (command()) {
    case Command::text_parameter:
    case Command::suffix_parameter: return input.enter_text();
    case Command::macro: return expand_macro(*this);
    case Command::repeat_loop: return loops.repeat();
    case Command::if_test: return conditionals.begin();
    case Command::fi_or_else: return conditionals.end_branch();
    default: return expand_rare();
  }
}

void Expander::expand_fully() {
  const Watchdog::Level level(runtime.watchdog);
  do {
    expand();
  } while (is_expandable(input.step()));
}

void Expander::expand_rare() {
  switch (command()) {
    case Command::exit_test: return loops.exit_if();
    case Command::begin_loop: return loops.begin();
    case Command::scan_tokens: return scan_tokens();
    case Command::expand_after: return expand_after();
    case Command::input: return open_file();
    case Command::end_input:
      if (Reader* file = input.innermost_file()) file->lexer().stop_after_this_line();
      return;
    case Command::relax: return;
    case Command::end_loop:
      return runtime.reporter.error({input.position(), describe_token() + " has no loop to end"});
    default:
      return runtime.reporter.error({input.position(), describe_token() + " is out of place here"});
  }
}

void Expander::expand_after() {
  const Watchdog::Level level(runtime.watchdog);
  auto postponed = input.new_arguments();
  input.next();
  input.copy_token_to(*postponed);
  if (is_expandable(input.next())) {
    expand();
  } else {
    input.back_up();
  }
  input.insert(std::move(postponed));
}

void Expander::scan_tokens() {
  const Position position = input.position();
  runtime.watchdog.tick();
  advance();
  Value text = read_known(Precedence::primary, Value::Kind::string, "the operand of `scantokens`");
  input.back_up();
  if (!text.string().empty()) input.push_string(std::move(text), position);
}

void Expander::open_file() {
  const Position position = input.position();
  runtime.watchdog.tick();
  std::string name;
  if (Reader* reader = input.direct_reader()) {
    name = reader->lexer().file_name();
  } else if (input.next() == Command::capsule && input.value().is(Value::Kind::string)) {
    name = input.value().string();
  } else {
    throw PlacedError(position, "a file name inside a macro or a loop must be in quotes");
  }
  if (name.empty()) throw PlacedError(position, "`input` needs a file name");

  auto found = runtime.host.find_input(name, runtime.current_file());
  if (!found) {
    runtime.reporter.met_fatal_error = true;
    throw PlacedError(position, "cannot find the file `" + name + '`',
                      "it is not in the working folder, beside this file, in MPINPUTS or in a TeX "
                      "installation");
  }
  input.push_file(runtime.add_source(std::move(*found)), position);
}

void Expander::throw_not_known(Position position, Value::Kind kind, const char* role,
                               const Value& found) const {
  throw_wrong_value(runtime, position, role,
                    "a known " + std::string(name_of(static_cast<Type>(kind))), found);
}

void Expander::read_suffix() {
  for (;; advance()) {
    if (at(Command::tag) || at(Command::internal)) {
      runtime.names.emplace_back(&input.symbol());
    } else if (at(Command::number)) {
      runtime.names.emplace_back(nullptr, runtime.subscripts.standard(input.token().as.number));
    } else if (at(Command::left_bracket)) {
      advance();
      const Value index = read_known(Precedence::expression, Value::Kind::number, "a subscript");
      require(Command::right_bracket, "`]`");
      runtime.names.emplace_back(nullptr, runtime.subscripts.standard(index.number()));
    } else {
      return;
    }
  }
}

void Expander::read_pattern() {
  Symbol& tag = read_symbol();
  if (tag.meaning.command != Command::tag) runtime.symbols.redefine(tag, {});
  runtime.names.emplace_back(&tag);
  while (true) {
    advance();
    if (at(Command::tag) || at(Command::internal)) {
      runtime.names.emplace_back(&input.symbol());
      continue;
    }
    if (!at(Command::left_bracket) && !at(Command::number)) return;
    if (at(Command::left_bracket)) advance();
    if (!at(Command::right_bracket)) {
      throw Error("a declaration cannot name one subscript",
                  "declare them all, as in `" + tag.name + "[]`");
    }
    runtime.names.push_back(NamePart::collective());
  }
}

Variable& Expander::declare(Name pattern, Type type, bool whole, Position position) const {
  const bool is_tag = pattern.front().symbol->meaning.command == Command::tag;
  if (Variable* declared = is_tag ? Variable::declare(pattern, type, whole) : nullptr) {
    return *declared;
  }
  throw PlacedError(position, "cannot declare `" + runtime.printer().name(pattern) +
                                  "`, because the start of that name is a macro");
}

Symbol& Expander::read_symbol() {
  input.next();
  if (!input.at_symbol() || input.symbol().frozen) throw_expected("a name");
  return input.symbol();
}

std::string Expander::describe_token() const {
  if (at(Command::number)) return '`' + runtime.printer().number(input.token().as.number) + '`';
  if (input.at_value()) return Printer::kind_of(input.value());
  if (at(Command::label)) return "a label";
  const Symbol& symbol = input.symbol();
  return symbol.name.starts_with("the ") ? symbol.name : '`' + symbol.name + '`';
}

void Expander::throw_expected(std::string_view wanted) const {
  // The user wrote `draw`, and knows nothing of the `addto` that it begins with.
  const InputStack::Frame& frame = input.frames().back();
  const bool begins_macro = frame.macro != nullptr && &input.token() == frame.begin;
  const bool begins_statement = is_between(command(), Command::statement, Command::type_name);
  PlacedError error(
      input.position(),
      "expected " + std::string(wanted) + ", but found " +
          (begins_macro ? '`' + frame.macro->name->name + '`' : describe_token()),
      begins_statement && wanted == "`;`" ? "end the statement before it with `;`" : "");
  error.may_be_typo = true;
  throw PlacedError(error);
}

void Expander::throw_expected_closer(const Symbol& opener, Position opened) const {
  const Symbol* closer = opener.meaning.partner;
  PlacedError error(input.position(), "expected `" + (closer != nullptr ? closer->name : ")") +
                                          "`, but found " + describe_token());
  error.related = opened;
  error.related_message = "to close this `" + opener.name + '`';
  error.may_be_typo = true;
  throw PlacedError(error);
}

void Expander::throw_unclosed(Position start, const char* closer) {
  PlacedError error(start, std::string("this is never closed by ") + closer);
  error.related = input.position();
  error.related_message = describe_token() + " came first";
  input.back_up();
  throw PlacedError(error);
}

void Expander::reset() {
  conditionals.close_down_to(0);
  loops.forget_all();
  input.pop_to(1);
}

void throw_wrong_value(const Runtime& runtime, Position position, std::string_view role,
                       std::string_view wanted, const Value& found) {
  PlacedError error(position,
                    std::string(role) + " must be " + std::string(wanted) + ", but is " +
                        (found.is(Value::Kind::vacuous) ? "vacuous" : Printer::kind_of(found)),
                    runtime.printer().unknowns_in(found));
  error.may_be_typo = !found.known();
  error.is_echo = is_spoiled(found);
  throw PlacedError(error);
}

}  // namespace bezpost
