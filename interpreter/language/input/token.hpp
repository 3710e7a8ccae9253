// Tokens are plain data in arrays. A number lies in its token, so no table grows with a long run.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "language/syntax/source_map.hpp"
#include "language/values/symbol.hpp"
#include "language/values/value.hpp"

namespace bezpost {

struct Token {
  /// Every kind but `symbol` is numbered as its Command is, so that `command` needs no table.
  enum class Kind : std::uint8_t {
    symbol = static_cast<std::uint8_t>(Command::tag),
    number = static_cast<std::uint8_t>(Command::number),
    /// `object` is a Shared<Value>. A string in the source is one too.
    capsule = static_cast<std::uint8_t>(Command::capsule),
    /// `object` is a Label.
    label = static_cast<std::uint8_t>(Command::label),
    /// `slot` is one of Arguments::values.
    value_parameter = static_cast<std::uint8_t>(Command::parameter),
    /// `slot` is one of Arguments::texts.
    text_parameter = static_cast<std::uint8_t>(Command::text_parameter),
    suffix_parameter = static_cast<std::uint8_t>(Command::suffix_parameter),
  };

  static Token of(Symbol& symbol, Position position) {
    return {Kind::symbol, 0, 0, position, {.symbol = &symbol}};
  }
  static Token of(double number, Position position) {
    return {Kind::number, 0, 0, position, {.number = number}};
  }
  static Token of(Kind kind, Counted& object, Position position) {
    return {kind, 0, 0, position, {.object = &object}};
  }
  static Token parameter(Kind kind, std::size_t slot, Position position) {
    return {kind, 0, 0, position, {.slot = slot}};
  }

  Command command() const {
    return kind == Kind::symbol ? as.symbol->meaning.command : static_cast<Command>(kind);
  }
  bool is(const Symbol* other) const { return kind == Kind::symbol && as.symbol == other; }

  Kind kind;
  /// Where a skipped branch that starts here ends: see language/expansion/conditionals.cpp.
  mutable std::uint8_t skip_epoch;
  mutable std::uint16_t skip_distance;
  Position position;
  union {
    Symbol* symbol;
    double number;
    Counted* object;
    std::size_t slot;
  } as;
};

static_assert(sizeof(Token) == 16);

/// Tokens, and the objects that they refer to.
class TokenList {
 public:
  [[gnu::always_inline]] void push_back(const Token& token) {
    // Member by member, for the reason given at Value::copy_members.
    Token& copy = tokens_.emplace_back();
    copy.kind = token.kind;
    copy.position = token.position;
    copy.as = token.as;
    if (token.kind == Token::Kind::capsule || token.kind == Token::Kind::label) {
      objects_.emplace_back(token.as.object);
    }
  }
  /// None of them refers to an object.
  void append_plain(std::span<const Token> tokens) {
    const auto first = tokens_.insert(tokens_.end(), tokens.begin(), tokens.end());
    for (Token& copy : std::span(first, tokens.size())) copy.skip_epoch = 0;
  }
  void push_capsule(Value value, Position position) {
    push_back(Token::of(Token::Kind::capsule, *share(std::move(value)), position));
  }
  void clear() {
    tokens_.clear();
    objects_.clear();
  }

  std::size_t size() const { return tokens_.size(); }
  std::span<const Token> all() const { return tokens_; }

 private:
  std::vector<Token> tokens_;
  std::vector<Ref<Counted>> objects_;
};

}  // namespace bezpost
