#include "input/reader.hpp"

namespace bezpost {

Reader::Reader(ReaderContext& context, const Source& file)
    : context_(context), file_(&file), lexer_(file.text) {}

Reader::Reader(ReaderContext& context, Value string, Position position)
    : context_(context),
      string_(std::move(string)),
      position_(position),
      lexer_(string_.string()),
      ended_(true) {}

const Token* Reader::deliver(Token::Kind kind, Counted* object, Position position) {
  object_ = Ref(object);
  return deliver(Token::of(kind, *object, position));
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
      case Lexeme::Kind::number:
        if (std::isfinite(lexeme.number)) return deliver(Token::of(lexeme.number, at));
        context_.report({at, "this number is too large", "the largest is about 1.8e308"});
        return deliver(Token::of(0.0, at));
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
