#include "language/expansion/definition.hpp"

#include <algorithm>

namespace bezpost {

namespace {

class DefinitionReader {
 public:
  explicit DefinitionReader(Expander& expander)
      : expander_(expander), input_(expander.input), start_(input_.position()) {}

  Macro& macro() { return *macro_; }

  /// Reads the heading by `read_heading`, up to and including its `=`, and then the body. After an
  /// error in the heading, the body is passed over rather than run as statements.
  template <class ReadHeading>
  bool read(ReadHeading read_heading) {
    bool sound = true;
    try {
      read_heading();
      if (!expander_.at(Command::assignment)) expander_.require(Command::equals, "`=`");
    } catch (const Error& error) {
      expander_.runtime.reporter.caught(error);
      sound = false;
    }
    if (sound || !expander_.at(Command::end_definition)) read_body();
    macro_->takes_only_delimited_values =
        !macro_->delimited.empty() && macro_->tail == Macro::Tail::none && macro_->text_count == 0;
    return sound;
  }

  void add_parameter(ParameterKind kind) {
    const Symbol& name = expander_.read_symbol();
    if (kind == ParameterKind::suffix || kind == ParameterKind::text) {
      const auto becomes =
          kind == ParameterKind::text ? Token::Kind::text_parameter : Token::Kind::suffix_parameter;
      if (macro_->is_vardef) macro_->text_count = std::max(macro_->text_count, Macro::name_slots);
      parameters_.push_back({&name, becomes, macro_->text_count++});
    } else {
      parameters_.push_back({&name, Token::Kind::value_parameter, macro_->value_count++});
    }
  }

  /// From the current token on.
  void read_parameters() {
    while (expander_.at(Command::left_delimiter)) read_delimited_parameters();
    if (!expander_.at(Command::parameter_kind)) return;

    using enum Macro::Tail;
    constexpr std::array tails{expr, suffix, text, primary, secondary, tertiary};
    const auto kind = input_.meaning().code_as<ParameterKind>();
    macro_->tail = tails.at(static_cast<std::size_t>(kind));
    add_parameter(kind);
    if (input_.next() == Command::of && macro_->tail == expr) {
      macro_->tail = expr_of;
      add_parameter(kind);
      input_.next();
    }
  }

  void announce() {
    if (expander_.runtime.on_definition) expander_.runtime.on_definition(*macro_);
  }

  void bind(Symbol& name, Command command) {
    macro_->name = &name;
    expander_.runtime.symbols.redefine(name,
                                       {.command = command, .object = Ref<Counted>(macro_.get())});
    announce();
  }

 private:
  struct Parameter {
    const Symbol* name;
    Token::Kind kind;
    std::size_t slot;
  };

  void read_delimited_parameters() {
    const Symbol& opener = input_.symbol();
    const Position opened = input_.position();
    if (input_.next() != Command::parameter_kind ||
        input_.meaning().code_as<ParameterKind>() > ParameterKind::text) {
      expander_.throw_expected("`expr`, `suffix` or `text`");
    }
    const auto kind = input_.meaning().code_as<ParameterKind>();
    do {
      add_parameter(kind);
      macro_->delimited.push_back(kind);
    } while (input_.next() == Command::comma);
    if (!expander_.at_closer_of(opener)) expander_.throw_expected_closer(opener, opened);
    input_.next();
  }

  void read_body() {
    const FrozenSymbols& frozen = expander_.runtime.frozen;
    TokenList& body = macro_->body;
    if (macro_->is_vardef) body.push_back(Token::of(frozen.begin_group, start_));
    for (std::size_t nesting = 0;;) {
      const Command command = expander_.next_inside(start_, "`enddef`");
      if (substitute_parameter()) continue;
      if (command == Command::definition) ++nesting;
      if (command == Command::end_definition && nesting-- == 0) break;
      if (command == Command::quote) expander_.next_inside(start_, "`enddef`");
      if (input_.token().kind == Token::Kind::value_parameter) {
        body.push_capsule(input_.value(), input_.position());
      } else {
        body.push_back(input_.token());
      }
    }
    expander_.runtime.reporter.note_definition(start_, input_.position());
    if (macro_->is_vardef) body.push_back(Token::of(frozen.end_group, input_.position()));
  }

  bool substitute_parameter() {
    const Token& token = input_.token();
    const auto named = std::find_if(parameters_.rbegin(), parameters_.rend(),
                                    [&](const Parameter& p) { return token.is(p.name); });
    if (named != parameters_.rend()) {
      macro_->body.push_back(Token::parameter(named->kind, named->slot, token.position));
      return true;
    }
    if (!macro_->is_vardef || !expander_.at(Command::name_part)) return false;
    const auto part = input_.meaning().code_as<NamePartKind>();
    if (part == NamePartKind::suffix && !macro_->takes_suffix) return false;
    macro_->reads_own_name = true;
    macro_->text_count = std::max(macro_->text_count, Macro::name_slots);
    macro_->body.push_back(Token::parameter(Token::Kind::suffix_parameter,
                                            static_cast<std::size_t>(part), token.position));
    return true;
  }

  Expander& expander_;
  InputStack& input_;
  Position start_;
  Ref<Macro> macro_ = make<Macro>();
  std::vector<Parameter> parameters_;
};

/// The old meaning goes first, so that it cannot end the body early or be outer in it.
Symbol& read_cleared_symbol(Expander& expander) {
  Symbol& name = expander.read_symbol();
  expander.runtime.symbols.redefine(name, {});
  return name;
}

}  // namespace

void read_def(Expander& expander) {
  DefinitionReader reader(expander);
  Symbol* name = nullptr;
  const bool sound = reader.read([&] {
    name = &read_cleared_symbol(expander);
    expander.input.next();
    reader.read_parameters();
  });
  if (sound) reader.bind(*name, Command::macro);
  expander.advance();
}

void read_vardef(Expander& expander) {
  DefinitionReader reader(expander);
  Macro& macro = reader.macro();
  macro.is_vardef = true;
  const NameInProgress pattern(expander.runtime);
  const Position start = expander.input.position();
  const bool sound = reader.read([&] {
    expander.read_pattern();
    macro.takes_suffix = expander.at(Command::name_part) &&
                         expander.input.meaning().code_as<NamePartKind>() == NamePartKind::suffix;
    if (macro.takes_suffix) expander.input.next();
    reader.read_parameters();
  });
  if (sound) {
    macro.name = pattern.name().front().symbol;
    expander.declare(pattern.name(), Type::numeric, true, start).macro = Ref<Counted>(&macro);
    if (pattern.name().size() == 1) reader.announce();
  }
  expander.advance();
}

void read_operator_def(Expander& expander, Command makes) {
  DefinitionReader reader(expander);
  reader.macro().is_binary = true;
  Symbol* name = nullptr;
  const bool sound = reader.read([&] {
    reader.add_parameter(ParameterKind::expr);
    name = &read_cleared_symbol(expander);
    reader.add_parameter(ParameterKind::expr);
    expander.input.next();
  });
  if (sound) reader.bind(*name, makes);
  expander.advance();
}

}  // namespace bezpost
