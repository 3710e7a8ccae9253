// Talking to the user: `message`, `errmessage` and the `show` family.
#include "language/evaluation/evaluator.hpp"
#include "language/expansion/token_text.hpp"
#include "language/primitives/tables.hpp"

namespace bezpost {

namespace {

using Kind = Value::Kind;

std::string read_message(Evaluator& evaluator) {
  return evaluator.tokens.read_next_known(Precedence::expression, Kind::string, "a message")
      .string();
}

void message(Evaluator& evaluator) { evaluator.runtime.host.print(read_message(evaluator)); }

void error_help(Evaluator& evaluator) {
  evaluator.runtime.ledger.error_help = read_message(evaluator);
}

void error_message(Evaluator& evaluator) {
  const Position position = evaluator.tokens.input.position();
  const std::string text = read_message(evaluator);
  evaluator.runtime.reporter.complain({position, text, evaluator.runtime.ledger.error_help});
}

void show(Evaluator& evaluator) {
  Runtime& runtime = evaluator.runtime;
  do {
    const bool was_sound = !runtime.reporter.is_muted();
    Value value = evaluator.tokens.read_next(Precedence::expression);
    const bool is_whole =
        evaluator.tokens.at(Command::comma) || ends_statement(evaluator.tokens.command());
    if (!is_whole || (was_sound && runtime.reporter.is_muted())) continue;
    std::string text = ">> ";
    if (Kind::path <= value.kind() && value.known()) {
      const int line = runtime.sources.locate(evaluator.tokens.input.position()).line;
      text += value.is(Kind::path) ? "Path" : value.is(Kind::pen) ? "Pen" : "Edge structure";
      text += " at line " + std::to_string(line) + ":\n";
    }
    runtime.host.print(text + runtime.printer().value(std::move(value)));
  } while (evaluator.tokens.at(Command::comma));
}

std::string meaning_text(const Runtime& runtime, const Meaning& meaning) {
  const auto macro = [&](const char* kind) {
    return std::string(kind) + "macro:\n" + macro_text(runtime, macro_of(meaning));
  };
  switch (meaning.command) {
    case Command::macro: return macro("");
    case Command::secondary_macro: return macro("primarydef'd ");
    case Command::tertiary_macro: return macro("secondarydef'd ");
    case Command::expression_macro: return macro("tertiarydef'd ");
    case Command::left_delimiter: return "left delimiter";
    case Command::right_delimiter: return "right delimiter";
    case Command::internal: return runtime.internals.name(meaning.code);
    case Command::tag: return "tag";
    default: return meaning.primitive != nullptr ? std::string(meaning.primitive->name) : "frozen";
  }
}

void show_current_token(Runtime& runtime) {
  const InputStack& input = runtime.input;
  std::string text = "> ";
  if (input.at_symbol()) {
    text += input.symbol().name + (input.meaning().outer ? "=(outer) " : "=") +
            meaning_text(runtime, input.meaning());
  } else if (input.command() == Command::number) {
    text += runtime.printer().number(input.token().as.number);
  } else if (input.at_value()) {
    const std::string shown = runtime.printer().value(input.value());
    text += input.value().is(Kind::string) ? shown : '(' + shown + ')';
  } else {
    text += "(label)";
  }
  runtime.host.print(text);
}

void show_current_variable(Runtime& runtime) {
  const InputStack& input = runtime.input;
  if (input.command() != Command::tag || !input.meaning().object)
    return show_current_token(runtime);
  Printer printer = runtime.printer();
  std::vector<NamePart> root{{&input.symbol()}};
  Variable::root_of(input.symbol())->visit(root, [&](Name name, const Variable& variable) {
    if (variable.macro) {
      const auto& macro = *static_cast<const Macro*>(variable.macro.get());
      runtime.host.print(printer.name(name) + (macro.takes_suffix ? "@#" : "") +
                         "=macro:" + macro_text(runtime, macro));
    } else if (!variable.value.is(Kind::vacuous)) {
      runtime.host.print(printer.name(name) + '=' + printer.value(variable.value));
    } else if (variable.declared) {
      const bool is_linear = variable.type == Type::numeric || part_count(variable.type) != 0;
      runtime.host.print(printer.name(name) + (is_linear ? "=" : "=unknown ") +
                         std::string(name_of(variable.type)));
    }
  });
}

template <void (*show_current)(Runtime&)>
void show_each_token(Evaluator& evaluator) {
  do {
    evaluator.tokens.input.next();
    show_current(evaluator.runtime);
    evaluator.tokens.advance();
  } while (evaluator.tokens.at(Command::comma));
}

void show_dependencies(Evaluator& evaluator) {
  Printer printer = evaluator.runtime.printer();
  const auto show_numeric = [&](const std::string& name, Value numeric) {
    numeric.settle();
    if (!numeric.is(Kind::linear) || numeric.object<Linear>().independent()) return;
    evaluator.runtime.host.print(name + '=' + printer.value(numeric));
  };
  printer.visit_variables([&](Name name, const Variable& variable) {
    const Value& value = variable.value;
    if (value.is(Kind::linear)) show_numeric(printer.name(name), value);
    if (!value.is(Kind::tuple)) return;
    for (int i = 0; i < part_count(value.type()); ++i) {
      show_numeric(Printer::part_name(value.type(), i) + ' ' + printer.name(name), value.part(i));
    }
  });
  evaluator.tokens.advance();
}

void show_statistics(Evaluator& evaluator) {
  evaluator.runtime.host.print("Symbols in use: " +
                               std::to_string(evaluator.runtime.symbols.all().size()));
  evaluator.tokens.advance();
}

template <Interaction mode>
void set_interaction(Evaluator& evaluator) {
  evaluator.runtime.host.set_interaction(mode);
  evaluator.tokens.advance();
}

constexpr Primitive message_table[] = {
    row::statement("message", message),
    row::statement("errmessage", error_message),
    row::statement("errhelp", error_help),
    row::statement("show", show),
    row::statement("showtoken", show_each_token<show_current_token>),
    row::statement("showvariable", show_each_token<show_current_variable>),
    row::statement("showdependencies", show_dependencies),
    row::statement("showstats", show_statistics),
    row::statement("batchmode", set_interaction<Interaction::batch>),
    row::statement("nonstopmode", set_interaction<Interaction::nonstop>),
    row::statement("scrollmode", set_interaction<Interaction::scroll>),
    row::statement("errorstopmode", set_interaction<Interaction::error_stop>),
};

}  // namespace

PrimitiveTable message_primitives() { return message_table; }

}  // namespace bezpost
