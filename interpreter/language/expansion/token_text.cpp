#include "language/expansion/token_text.hpp"

namespace bezpost {

namespace {

/// MetaPost numbers all of a macro's parameters in one sequence.
struct ParameterLabels {
  explicit ParameterLabels(const Macro& macro) {
    if (macro.is_vardef) {
      add(ParameterKind::suffix);
      add(ParameterKind::suffix);
      macro.takes_suffix ? add(ParameterKind::suffix) : void(texts.emplace_back());
    }
    for (const ParameterKind kind : macro.delimited) {
      add(kind);
      heading += (kind == ParameterKind::expr ? values : texts).back();
    }
    if (macro.tail == Macro::Tail::suffix) add(ParameterKind::suffix);
    if (macro.tail == Macro::Tail::text) add(ParameterKind::text);
    while (values.size() < macro.value_count) add(ParameterKind::expr);

    constexpr std::array tails{"",       "<primary>",         "<secondary>", "<tertiary>",
                               "<expr>", "<expr>of<primary>", "<suffix>",    "<text>"};
    heading += tails.at(static_cast<std::size_t>(macro.tail));
  }

  void add(ParameterKind kind) {
    constexpr std::array names{"(EXPR", "(SUFFIX", "(TEXT"};
    (kind == ParameterKind::expr ? values : texts)
        .push_back(names.at(static_cast<std::size_t>(kind)) + std::to_string(count++) + ')');
  }

  std::vector<std::string> values, texts;
  std::string heading;
  int count = 0;
};

template <class ParameterText>
std::string tokens_text(Printer& printer, std::span<const Token> tokens, ParameterText parameter) {
  std::string text;
  for (const Token& token : tokens) {
    switch (token.kind) {
      case Token::Kind::symbol: append_token(text, token.as.symbol->name); break;
      case Token::Kind::number:
        append_token(text, printer.name(std::array{NamePart{nullptr, token.as.number}}));
        break;
      case Token::Kind::capsule: {
        const Value& value = static_cast<Shared<Value>*>(token.as.object)->value;
        text +=
            value.is(Value::Kind::string) ? printer.value(value) : '(' + printer.value(value) + ')';
        break;
      }
      case Token::Kind::label: text += "(label)"; break;
      default: text += parameter(token);
    }
  }
  return text;
}

}  // namespace

std::string macro_text(const Runtime& runtime, const Macro& macro) {
  Printer printer = runtime.printer();
  const ParameterLabels labels(macro);
  const std::string body = tokens_text(printer, macro.body.all(), [&](const Token& token) {
    return (token.kind == Token::Kind::value_parameter ? labels.values
                                                       : labels.texts)[token.as.slot];
  });
  return macro.is_binary ? body : labels.heading + "->" + body;
}

std::string call_text(const Runtime& runtime, const Macro& macro, const Arguments& arguments) {
  Printer printer = runtime.printer();
  const ParameterLabels labels(macro);
  std::string text = macro.name->name + (macro.is_binary ? "->" : "") + macro_text(runtime, macro);
  for (std::size_t i = 0; i < macro.value_count; ++i) {
    text += '\n' + labels.values[i] + "<-" + printer.value(arguments.values[i]);
  }
  for (std::size_t i = 0; i < arguments.texts.size(); ++i) {
    const auto tokens = arguments.tokens_of(arguments.texts[i]);
    if (tokens.empty()) continue;
    text += '\n' + labels.texts[i] + "<-" + tokens_text(printer, tokens, [&](const Token& token) {
              return '(' + printer.value(arguments.values[token.as.slot]) + ')';
            });
  }
  return text;
}

}  // namespace bezpost
