#include "language/primitives/builtin.hpp"

#include <stdexcept>

#include "language/evaluation/evaluator.hpp"
#include "language/primitives/builtin_call.hpp"

namespace bezpost {

namespace {

class BuiltinShortcut final : public Shortcut {
 public:
  BuiltinShortcut(Evaluator& evaluator, const Builtin& builtin)
      : tokens_(evaluator.tokens), builtin_(builtin) {}

  Value run(const Macro& macro, Arguments& arguments, Position call) override {
    if (builtin_.syntax != Builtin::Syntax::list) {
      return run_builtin(tokens_.runtime, builtin_, arguments.values, call);
    }
    std::vector<Value> values = read_list(macro, arguments, call);
    return run_builtin(tokens_.runtime, builtin_, values, call);
  }

 private:
  /// The expressions in the macro's text argument. As after `for x =`, an empty one is passed over,
  /// so a loop may put a comma after each.
  std::vector<Value> read_list(const Macro& macro, const Arguments& arguments, Position call) {
    Symbol& end = tokens_.runtime.frozen.end_of_argument;
    auto text = tokens_.input.new_arguments();
    text->values = arguments.values;
    text->tokens = arguments.tokens;
    text->tokens.push_back(Token::of(end, call));
    const auto body = text->tokens.all().subspan(arguments.texts[Macro::name_slots].begin);
    tokens_.input.push_macro(macro, body, std::move(text), call);

    std::vector<Value> values;
    do {
      tokens_.advance();
      if (!tokens_.at(Command::comma) && !tokens_.input.token().is(&end)) {
        values.push_back(tokens_.read(Precedence::expression));
      }
    } while (tokens_.at(Command::comma));
    if (!tokens_.input.token().is(&end)) tokens_.throw_expected("`,` or `)`");
    return values;
  }

  Expander& tokens_;
  const Builtin& builtin_;
};

void define_builtin(Evaluator& evaluator, const Builtin& builtin) {
  using enum Builtin::Syntax;
  Runtime& runtime = evaluator.runtime;
  Symbol& name = runtime.symbols.intern(builtin.name);
  const auto macro = make<Macro>();
  macro->name = &name;
  macro->value_count = builtin.arity;
  macro->shortcut = builtin_shortcut(evaluator, builtin);
  if (builtin.syntax == function) macro->delimited.assign(builtin.arity, ParameterKind::expr);
  if (builtin.syntax == prefix) macro->tail = Macro::Tail::primary;
  if (builtin.syntax == list) {
    macro->delimited = {ParameterKind::text};
    macro->text_count = Macro::name_slots + 1;
  }

  if (builtin.syntax == function || builtin.syntax == list || builtin.syntax == prefix) {
    macro->is_vardef = true;
    runtime.symbols.redefine(name, {});
    Variable::declare(std::array{NamePart{&name}}, Type::numeric, true)->macro =
        Ref<Counted>(macro.get());
  } else {
    macro->is_binary = true;
    const auto command =
        builtin.syntax == relation ? Command::expression_macro : Command::tertiary_macro;
    runtime.symbols.redefine(name, {.command = command, .object = Ref<Counted>(macro.get())});
  }
}

}  // namespace

Value run_builtin(Runtime& runtime, const Builtin& builtin, std::span<Value> arguments,
                  Position call) {
  BuiltinCall checked(runtime, builtin.name, arguments, call);
  try {
    Value result = builtin.run(checked);
    if (result.is(Value::Kind::number)) finite(result.number());
    return result;
  } catch (const std::length_error& error) {
    throw PlacedError(call, checked.name() + ": " + error.what(),
                      "use larger pixels, or raise --max-pixels");
  } catch (const std::logic_error& error) {
    throw PlacedError(call, checked.name() + ": " + error.what());
  }
}

Ref<Shortcut> builtin_shortcut(Evaluator& evaluator, const Builtin& builtin) {
  return Ref<Shortcut>(new BuiltinShortcut(evaluator, builtin));
}

void define_builtins(Evaluator& evaluator, std::span<const Builtin> builtins) {
  for (const Builtin& builtin : builtins) define_builtin(evaluator, builtin);
}

}  // namespace bezpost
