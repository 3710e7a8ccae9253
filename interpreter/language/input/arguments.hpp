// What the parameters of one macro call or loop stand for. The storage is recycled, so that a call
// allocates nothing once the run has warmed up.
#pragma once

#include <memory>
#include <vector>

#include "language/input/token.hpp"
#include "language/values/variable.hpp"

namespace bezpost {

class ArgumentPool;

struct Arguments {
  /// A run of `tokens`.
  struct Text {
    std::size_t begin = 0, end = 0;
  };

  std::span<const Token> tokens_of(Text text) const {
    return tokens.all().subspan(text.begin, text.end - text.begin);
  }

  /// Appends a token that stands for `value`.
  void append_value(const Value& value, Position position) {
    tokens.push_back(Token::parameter(Token::Kind::value_parameter, values.size(), position));
    values.push_back(value);
  }

  Text append_name(Name name, Position position) {
    const std::size_t begin = tokens.size();
    for (const NamePart& part : name) {
      tokens.push_back(part.symbol != nullptr ? Token::of(*part.symbol, position)
                                              : Token::of(part.subscript, position));
    }
    return {begin, tokens.size()};
  }

  /// The `expr` parameters, then the values that `tokens` took over from the caller.
  std::vector<Value> values;
  std::vector<Text> texts;  ///< The `text` and `suffix` parameters.
  TokenList tokens;

  ArgumentPool* pool = nullptr;
  Arguments* next_free = nullptr;
};

/// Lends out Arguments, whose vectors keep their capacity from one call to the next.
class ArgumentPool {
 public:
  struct Return {
    void operator()(Arguments* arguments) const {
      arguments->values.clear();
      arguments->texts.clear();
      arguments->tokens.clear();
      arguments->next_free = std::exchange(arguments->pool->free_, arguments);
    }
  };
  using Lease = std::unique_ptr<Arguments, Return>;

  Lease take() {
    if (free_ == nullptr) [[unlikely]] {
      grow();
    }
    return Lease(std::exchange(free_, free_->next_free));
  }

 private:
  [[gnu::noinline]] void grow() {
    free_ = all_.emplace_back(std::make_unique<Arguments>()).get();
    free_->pool = this;
  }

  std::vector<std::unique_ptr<Arguments>> all_;
  Arguments* free_ = nullptr;
};

}  // namespace bezpost
