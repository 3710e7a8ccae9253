// Turns a file, or the string of `scantokens`, into tokens on demand.
#pragma once

#include <memory>

#include "expand/label.hpp"
#include "expand/token.hpp"
#include "syntax/lexer.hpp"

namespace bezpost {

struct Runtime;

class Reader {
 public:
  Reader(Runtime& runtime, const Source& file);
  /// The tokens of a string all take the position of the `scantokens` that read it.
  Reader(Runtime& runtime, Value string, Position position);

  /// Valid until the next call. A file ends with an end-of-file token; then comes null.
  const Token* next();

  const Source* file() const { return file_; }
  Lexer& lexer() { return lexer_; }

 private:
  const Token* deliver(Token token) { return &(token_ = token); }
  const Token* deliver(Token::Kind kind, Counted* object, Position position);
  const Token* read_tex(TexKind kind, Position position);

  Runtime& runtime_;
  const Source* file_ = nullptr;
  Value string_;
  Position position_ = Position::nowhere;
  Lexer lexer_;
  bool ended_ = false;
  std::shared_ptr<const TexBatch> batch_;

  Token token_{};
  Ref<Counted> object_;
};

}  // namespace bezpost
