// Turns a file, or the string of `scantokens`, into tokens on demand.
#pragma once

#include <array>
#include <functional>
#include <memory>
#include <optional>

#include "language/input/frozen_symbols.hpp"
#include "language/input/label.hpp"
#include "language/input/token.hpp"
#include "language/numbers/numbers.hpp"
#include "language/syntax/lexer.hpp"
#include "language/syntax/placed_error.hpp"

namespace bezpost {

/// What the readers of one interpreter share.
struct ReaderContext {
  SymbolTable& symbols;
  const FrozenSymbols& frozen;
  const SourceMap& sources;
  Numbers numbers;
  std::function<void(const PlacedError&)> report, warn;
  std::size_t tex_batches = 0;
  RunningPreamble preamble = {};
};

class Reader {
 public:
  Reader(ReaderContext& context, const Source& file);
  /// The tokens of a string all take the position of the `scantokens` that read it.
  Reader(ReaderContext& context, Value string, Position position);

  /// Valid until the next call. A file ends with an end-of-file token; then comes null.
  const Token* next();

  const Source* file() const { return file_; }
  Position latest_position() const { return token_.position; }
  Lexer& lexer() { return lexer_; }

 private:
  const Token* deliver(Token token) { return &(token_ = token); }
  const Token* deliver(Token::Kind kind, Counted* object, Position position);
  const Token* deliver_number(const Lexeme& lexeme, Position position);
  void question_exponent(std::string_view number, Position position);
  const Token* read_tex(TexKind kind, Position position);

  ReaderContext& context_;
  const Source* file_ = nullptr;
  Value string_;
  Position position_ = Position::nowhere;
  Lexer lexer_;
  bool ended_ = false;
  std::array<std::optional<bool>, 2>
      mentions_letter_;  ///< `e` and `E`, once they have been sought.
  std::shared_ptr<const TexBatch> batch_;
  bool has_labels_ = false;

  Token token_{};
  Ref<Counted> object_;
};

}  // namespace bezpost
