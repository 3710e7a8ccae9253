#include "language/input/reader.hpp"

#include <algorithm>

namespace bezpost {

namespace {

/// Whether the text uses the word as a name of its own, rather than as a suffix as in `box.e`.
bool mentions_tag(std::string_view text, std::string_view tag) {
  Lexer lexer(text);
  for (Lexeme word = lexer.next(); word.kind != Lexeme::Kind::end; word = lexer.next()) {
    if (word.kind != Lexeme::Kind::symbol) continue;
    if (word.text == "btex" || word.text == "verbatimtex") lexer.tex_text();
    if (word.text != tag) continue;
    constexpr std::string_view before_a_suffix = "0123456789.]#@$";
    if (word.start == text.data() || before_a_suffix.find(word.start[-1]) == std::string_view::npos)
      return true;
  }
  return false;
}

bool holds_a_variable(const Symbol* symbol) {
  return symbol != nullptr && (symbol->meaning.command == Command::internal ||
                               (symbol->meaning.command == Command::tag && symbol->meaning.object));
}

}  // namespace

Reader::Reader(ReaderContext& context, const Source& file)
    : context_(context), file_(&file), lexer_(file.text, context.numbers.has_exponents()) {}

Reader::Reader(ReaderContext& context, Value string, Position position)
    : context_(context),
      string_(std::move(string)),
      position_(position),
      lexer_(string_.string(), context.numbers.has_exponents()),
      ended_(true) {}

const Token* Reader::deliver(Token::Kind kind, Counted* object, Position position) {
  object_ = Ref(object);
  return deliver(Token::of(kind, *object, position));
}

const Token* Reader::deliver_number(const Lexeme& lexeme, Position position) {
  if (!std::isfinite(lexeme.number)) {
    context_.report({position, "this number is too large", "the largest is about 1.8e308"});
    return deliver(Token::of(0.0, position));
  }
  if (context_.numbers.is_natural()) question_exponent(lexeme.text, position);
  return deliver(Token::of(context_.numbers.nearest(lexeme.number), position));
}

// A script written for plain mpost means a product by `2e-1`.
void Reader::question_exponent(std::string_view number, Position position) {
  const auto* const at = std::ranges::find_if(number, [](char c) { return c == 'e' || c == 'E'; });
  if (at == number.end() || !context_.sources.in_script(position)) return;
  const std::string letter(1, *at);
  auto& mentioned = mentions_letter_.at(letter == "E" ? 1 : 0);
  if (!mentioned) mentioned = file_ != nullptr && mentions_tag(file_->text, letter);
  if (!*mentioned && !holds_a_variable(context_.symbols.find(letter))) return;
  context_.warn({position,
                 '`' + std::string(number) + "` is read as one number, although `" + letter +
                     "` is a variable",
                 "for a product, write `" + std::string(number.begin(), at) + '*' +
                     std::string(at, number.end()) + "`, or run with -numbersystem=scaled"});
}

const Token* Reader::next() {
  while (true) {
    const Lexeme lexeme = lexer_.next();
    const Position at = file_ != nullptr ? file_->position_of(lexeme.start) : position_;
    switch (lexeme.kind) {
      case Lexeme::Kind::symbol: {
        Symbol& symbol = context_.symbols.intern(lexeme.text);
        if (symbol.meaning.command != Command::begin_tex) return deliver(Token::of(symbol, at));
        if (const Token* label = read_tex(symbol.meaning.code_as<TexKind>(), at)) return label;
        break;
      }
      case Lexeme::Kind::number: return deliver_number(lexeme, at);
      case Lexeme::Kind::string:
        return deliver(Token::Kind::capsule, new Shared(Value(std::string(lexeme.text))), at);
      case Lexeme::Kind::unclosed_string:
        context_.report({at, "this string is never closed",
                         "a string ends with \" on the line where it began"});
        // The statement's own semicolon is most likely inside the string.
        return deliver(Token::of(context_.frozen.semicolon, at));
      case Lexeme::Kind::stray: {
        const auto [name, hint] = explain_stray(lexeme.text);
        context_.report({at, "unexpected " + name, hint});
        break;
      }
      case Lexeme::Kind::end:
        if (std::exchange(ended_, true)) return nullptr;
        if (has_labels_) context_.preamble.forget(*file_);
        const std::size_t last = file_->text.find_last_not_of(" \t\n") + 1;
        return deliver(
            Token::of(context_.frozen.end_of_file, file_->position_of(&file_->text[last])));
    }
  }
}

}  // namespace bezpost
