// The statements that change what symbols mean.
#include "language/evaluation/evaluator.hpp"
#include "language/expansion/definition.hpp"
#include "language/primitives/tables.hpp"

namespace bezpost {

namespace {

template <class Action>
void for_each_listed_symbol(Expander& tokens, Action action) {
  do {
    action(tokens.read_symbol());
    tokens.advance();
  } while (tokens.at(Command::comma));
}

void save(Evaluator& evaluator) {
  for_each_listed_symbol(evaluator.tokens,
                         [&](Symbol& symbol) { evaluator.runtime.scopes.save(symbol); });
}

void interim(Evaluator& evaluator) {
  Expander& tokens = evaluator.tokens;
  tokens.advance();
  tokens.require(Command::internal, "an internal quantity");
  evaluator.runtime.scopes.save_internal(tokens.input.meaning().code);
  evaluator.read_equations();
}

void let(Evaluator& evaluator) {
  Expander& tokens = evaluator.tokens;
  Symbol& name = tokens.read_symbol();
  tokens.advance();
  if (!tokens.at(Command::assignment)) tokens.require(Command::equals, "`=`");
  Meaning meaning = tokens.read_symbol().meaning;
  if (meaning.command == Command::tag) meaning.object = {};  // Variables are never shared.
  evaluator.runtime.symbols.redefine(name, std::move(meaning));
  tokens.advance();
}

void new_internal(Evaluator& evaluator) {
  Expander& tokens = evaluator.tokens;
  Runtime& runtime = evaluator.runtime;
  Type type = Type::numeric;
  const bool is_typed = tokens.input.next() == Command::type_name;
  if (is_typed) type = tokens.input.meaning().code_as<Type>();
  if (!is_typed || (type != Type::numeric && type != Type::string)) tokens.input.back_up();
  for_each_listed_symbol(tokens, [&](Symbol& symbol) {
    const Value initial = type == Type::string ? Value(std::string()) : Value(0.0);
    runtime.symbols.redefine(
        symbol, {Command::internal, false, runtime.internals.add(symbol.name, initial)});
  });
}

void delimiters(Evaluator& evaluator) {
  Symbol& left = evaluator.tokens.read_symbol();
  Symbol& right = evaluator.tokens.read_symbol();
  evaluator.runtime.symbols.redefine(left, {.command = Command::left_delimiter, .partner = &right});
  evaluator.runtime.symbols.redefine(right,
                                     {.command = Command::right_delimiter, .partner = &left});
  evaluator.tokens.advance();
}

template <bool outer>
void protect(Evaluator& evaluator) {
  for_each_listed_symbol(evaluator.tokens, [&](Symbol& symbol) {
    Meaning meaning = symbol.meaning;
    meaning.outer = outer;
    evaluator.runtime.symbols.redefine(symbol, std::move(meaning));
  });
}

/// It names what to do when a saved format is loaded, and none ever is.
void every_job(Evaluator& evaluator) {
  evaluator.tokens.read_symbol();
  evaluator.tokens.advance();
}

void def(Evaluator& evaluator) { read_def(evaluator.tokens); }
void vardef(Evaluator& evaluator) { read_vardef(evaluator.tokens); }

template <Command makes>
void operator_def(Evaluator& evaluator) {
  read_operator_def(evaluator.tokens, makes);
}

constexpr Primitive meaning_table[] = {
    row::statement("def", def, Command::definition),
    row::statement("vardef", vardef, Command::definition),
    row::statement("primarydef", operator_def<Command::secondary_macro>, Command::definition),
    row::statement("secondarydef", operator_def<Command::tertiary_macro>, Command::definition),
    row::statement("tertiarydef", operator_def<Command::expression_macro>, Command::definition),
    row::statement("save", save),
    row::statement("interim", interim),
    row::statement("let", let),
    row::statement("newinternal", new_internal),
    row::statement("delimiters", delimiters),
    row::statement("outer", protect<true>),
    row::statement("inner", protect<false>),
    row::statement("everyjob", every_job),
};

}  // namespace

PrimitiveTable meaning_primitives() { return meaning_table; }

}  // namespace bezpost
