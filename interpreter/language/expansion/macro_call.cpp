#include "language/expansion/macro_call.hpp"

#include "language/expansion/lookahead.hpp"
#include "language/expansion/token_text.hpp"

namespace bezpost {

namespace {

/// Reads the arguments of one call: first those in parentheses, and then the undelimited one.
class ArgumentReader {
 public:
  [[gnu::always_inline]] ArgumentReader(Expander& expander, const Macro& macro,
                                        Arguments& arguments, Position call)
      : expander_(expander),
        input_(expander.input),
        macro_(macro),
        arguments_(arguments),
        call_(call),
        next_text_(macro.is_vardef ? Macro::name_slots : 0) {
    for (std::size_t i = 0; i < macro.value_count; ++i) arguments.values.emplace_back();
    if (macro.text_count != 0) arguments.texts.resize(macro.text_count);
  }

  [[gnu::always_inline]] void read_all() {
    if (!macro_.delimited.empty()) read_delimited();
    if (macro_.tail != Macro::Tail::none) {
      read_tail();
      input_.back_up();
    }
  }

 private:
  [[gnu::always_inline]] void read_delimited() {
    const Symbol* opener = nullptr;
    Position opened = call_;
    bool after_comma = false;
    for (const ParameterKind kind : macro_.delimited) {
      if (!after_comma) {
        expander_.advance();
        if (!expander_.at(Command::left_delimiter)) throw_wrong_count("is missing an argument");
        opener = &input_.symbol();
        opened = input_.token().position;
      }
      if (kind == ParameterKind::text) {
        read_delimited_text(*opener, opened);
      } else {
        expander_.advance();
        kind == ParameterKind::expr ? read_value(Precedence::expression) : read_suffix();
      }
      after_comma = expander_.at(Command::comma);
      if (!after_comma && !expander_.at_closer_of(*opener)) {
        expander_.throw_expected_closer(*opener, opened);
      }
    }
    if (after_comma) throw_wrong_count("is given too many arguments");
  }

  void read_tail() {
    using enum Macro::Tail;
    if (macro_.tail == text) return read_text_to_statement_end();
    expander_.advance();
    if (macro_.tail == suffix) return read_bare_or_delimited_suffix();
    if (expander_.at(Command::equals) || expander_.at(Command::assignment)) expander_.advance();
    read_value(macro_.tail == primary     ? Precedence::primary
               : macro_.tail == secondary ? Precedence::secondary
               : macro_.tail == tertiary  ? Precedence::tertiary
                                          : Precedence::expression);
    if (macro_.tail == expr_of) {
      expander_.require(Command::of, "`of`");
      expander_.advance();
      read_value(Precedence::primary);
    }
  }

  void read_value(Precedence precedence) {
    expander_.read(arguments_.values[next_value_++], precedence);
  }

  [[gnu::noinline]] void read_suffix() {
    const Position position = input_.position();
    const NameInProgress suffix(expander_.runtime);
    expander_.read_suffix();
    arguments_.texts[next_text_++] = arguments_.append_name(suffix.name(), position);
  }

  [[gnu::noinline]] void read_bare_or_delimited_suffix() {
    if (!expander_.at(Command::left_delimiter)) return read_suffix();
    const Symbol& opener = input_.symbol();
    const Position opened = input_.position();
    expander_.advance();
    read_suffix();
    if (!expander_.at_closer_of(opener)) expander_.throw_expected_closer(opener, opened);
    expander_.advance();
  }

  template <class IsEnd>
  void read_text(Position start, const char* closer, IsEnd is_end) {
    const std::size_t begin = arguments_.tokens.size();
    while (!is_end(expander_.next_inside(start, closer))) {
      input_.copy_token_to(arguments_);
      // A macro can pass on its text twice over, and so double it in each call.
      if (arguments_.tokens.size() % large_text == 0) {
        expander_.runtime.watchdog.will_allocate(large_text * sizeof(Token));
      }
    }
    arguments_.texts[next_text_++] = {begin, arguments_.tokens.size()};
  }

  [[gnu::noinline]] void read_delimited_text(const Symbol& opener, Position opened) {
    std::size_t nesting = 0;
    read_text(opened, "its right delimiter", [&](Command command) {
      if (command == Command::left_delimiter &&
          input_.meaning().partner == opener.meaning.partner) {
        ++nesting;
      }
      return expander_.at_closer_of(opener) && nesting-- == 0;
    });
  }

  [[gnu::noinline]] void read_text_to_statement_end() {
    std::size_t nesting = 0;
    read_text(call_, "`;`", [&](Command command) {
      if (ends_statement(command) && nesting == 0) return true;
      if (command == Command::begin_group) ++nesting;
      if (command == Command::end_group) --nesting;
      return false;
    });
  }

  [[noreturn]] void throw_wrong_count(const char* fault) const {
    throw PlacedError(call_, '`' + macro_.name->name + "` " + fault,
                      "it takes " + std::to_string(macro_.delimited.size()) + " in parentheses");
  }

  static constexpr std::size_t large_text = 1 << 16;

  Expander& expander_;
  InputStack& input_;
  const Macro& macro_;
  Arguments& arguments_;
  Position call_;
  std::size_t next_value_ = 0;
  std::size_t next_text_;
};

bool is_traced(const Runtime& runtime) { return runtime.internals.is_on(Internal::tracingmacros); }

[[gnu::noinline]] bool try_shortcut(Runtime& runtime, const Macro& macro, Arguments& arguments,
                                    Position call, Value& result) {
  if (!macro.guard.holds(runtime.symbols)) return false;
  if (is_traced(runtime) && macro.shortcut->is_only_for_speed()) return false;
  try {
    result = macro.shortcut->run(macro, arguments, call);
  } catch (const Error& error) {
    rethrow_at(call, error);
  }
  return !result.is(Value::Kind::vacuous);
}

[[gnu::cold]] void trace(Runtime& runtime, const Macro& macro, const Arguments& arguments) {
  runtime.trace(call_text(runtime, macro, arguments));
}

[[gnu::always_inline]] inline void start_body(Expander& expander, const Macro& macro,
                                              ArgumentPool::Lease&& arguments, Position call) {
  Runtime& runtime = expander.runtime;
  runtime.watchdog.tick();
  if (is_traced(runtime)) trace(runtime, macro, *arguments);
  expander.input.push_macro(macro, macro.body.all(), std::move(arguments), call);
}

[[gnu::noinline]] void expand_with_arguments(Expander& expander, const Macro& macro,
                                             Position call) {
  // Reading the arguments could redefine the macro.
  const Ref<const Macro> kept(&macro);
  auto arguments = expander.input.new_arguments();
  ArgumentReader(expander, macro, *arguments, call).read_all();
  if (macro.shortcut) [[unlikely]] {
    Value result;
    if (try_shortcut(expander.runtime, macro, *arguments, call, result)) {
      return expander.input.insert(result, call);
    }
  }
  start_body(expander, macro, std::move(arguments), call);
}

/// The quick way for a call such as `f(a, b)`, where each argument is one token with a known value.
[[gnu::always_inline]] inline bool start_simple_call(Expander& expander, const Macro& macro,
                                                     Position call) {
  if (!macro.takes_only_delimited_values || macro.shortcut) return false;
  auto arguments = expander.input.new_arguments();
  if (!read_arguments_ahead(expander.input, macro.value_count, arguments->values)) return false;
  start_body(expander, macro, std::move(arguments), call);
  return true;
}

/// Cuts the name by which a vardef was called into its `#@`, `@` and `@#`.
[[gnu::noinline]] void store_name(Arguments& arguments, Name name, std::size_t name_length,
                                  Position call) {
  const auto [first, end] = arguments.append_name(name, call);
  arguments.texts[0] = {first, first + name_length - 1};
  arguments.texts[1] = {first + name_length - 1, first + name_length};
  arguments.texts[2] = {first + name_length, end};
}

}  // namespace

void expand_macro(Expander& expander) {
  Runtime& runtime = expander.runtime;
  const Position call = expander.input.token().position;
  const Macro& macro = macro_of(expander.input.meaning());
  if (start_simple_call(expander, macro, call)) return;
  if (macro.value_count + macro.text_count != 0 || is_traced(runtime)) {
    return expand_with_arguments(expander, macro, call);
  }
  runtime.watchdog.tick();
  const bool quick = macro.quick_body.size() != 0 && macro.guard.holds(runtime.symbols);
  const auto body = (quick ? macro.quick_body : macro.body).all();
  if (!body.empty()) expander.input.push_macro(macro, body, {}, call);
}

bool call_vardef(Expander& expander, const Macro& macro, Name name, std::size_t name_length,
                 Position call, Value& result) {
  const Ref<const Macro> kept(&macro);
  auto arguments = expander.input.new_arguments();
  ArgumentReader reader(expander, macro, *arguments, call);
  if (macro.reads_own_name) store_name(*arguments, name, name_length, call);
  reader.read_all();
  if (macro.shortcut && try_shortcut(expander.runtime, macro, *arguments, call, result))
    return true;
  start_body(expander, macro, std::move(arguments), call);
  return false;
}

bool call_operator(Expander& expander, const Macro& macro, Value& left, Value& right,
                   Position call) {
  auto arguments = expander.input.new_arguments();
  arguments->values.push_back(std::move(left));
  arguments->values.push_back(std::move(right));
  expander.input.back_up();
  if (macro.shortcut && try_shortcut(expander.runtime, macro, *arguments, call, left)) {
    expander.advance();
    return true;
  }
  start_body(expander, macro, std::move(arguments), call);
  return false;
}

}  // namespace bezpost
