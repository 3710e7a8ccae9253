// The stream of expanded tokens. Macros, conditions and loops act here, wherever they stand, so the
// parser never sees them.
#pragma once

#include <string_view>

#include "language/expansion/conditionals.hpp"
#include "language/expansion/loops.hpp"
#include "language/runtime/runtime.hpp"

namespace bezpost {

/// From the tightest to the loosest. In a `side` of an equation, `=` is not a comparison.
enum class Precedence : std::uint8_t {
  primary,
  secondary,
  tertiary,
  side,
  expression,
  no_operator
};

/// All that expansion asks of evaluation.
class ExpressionReader {
 public:
  /// Starts at the current token, and leaves the one after the expression current. The value is
  /// settled.
  virtual void read(Value& value, Precedence precedence) = 0;

 protected:
  ~ExpressionReader() = default;
};

class Expander {
 public:
  Expander(Host& host, Settings settings, ExpressionReader& reader)
      : runtime(host, std::move(settings), input), reader_(reader) {}

  /// Makes the next unexpandable token current.
  [[gnu::always_inline]] void advance() {
    if (is_expandable(input.step())) expand_fully();
  }
  Command command() const { return input.command(); }
  bool at(Command command) const { return input.command() == command; }

  void read(Value& value, Precedence precedence) { reader_.read(value, precedence); }
  Value read(Precedence precedence) {
    Value value;
    read(value, precedence);
    return value;
  }
  Value read_next(Precedence precedence) {
    advance();
    return read(precedence);
  }

  /// Reads a value that must be known and of this kind. `role` names it in the error.
  Value read_known(Precedence precedence, Value::Kind kind, const char* role) {
    const Position position = input.token().position;
    Value value = read(precedence);
    if (!value.is(kind)) [[unlikely]] {
      throw_not_known(position, kind, role, value);
    }
    return value;
  }
  Value read_next_known(Precedence precedence, Value::Kind kind, const char* role) {
    advance();
    return read_known(precedence, kind, role);
  }

  /// Appends to Runtime::names the suffix that starts at the current token.
  void read_suffix();
  /// Appends to Runtime::names the pattern of a declaration, which starts at the next token.
  void read_pattern();
  /// Variable::declare, with its failures as errors.
  Variable& declare(Name pattern, Type type, bool whole, Position position) const;
  /// The next token, unexpanded, which must be a symbol that a script may define.
  Symbol& read_symbol();

  void require(Command command, const char* spelling) const {
    if (!at(command)) [[unlikely]] {
      throw_expected(spelling);
    }
  }
  bool at_closer_of(const Symbol& opener) const {
    return at(Command::right_delimiter) && input.meaning().partner == &opener;
  }

  /// The next token, unexpanded, of a construct whose `closer` must come before the file ends.
  Command next_inside(Position start, const char* closer) {
    const Command command = input.next();
    if (input.at_symbol() && input.meaning().outer) [[unlikely]] {
      throw_unclosed(start, closer);
    }
    return command;
  }

  [[noreturn]] void throw_expected(std::string_view wanted) const;
  [[noreturn]] void throw_expected_closer(const Symbol& opener, Position opened) const;
  [[noreturn]] void throw_unclosed(Position start, const char* closer);

  /// The current token, for a message.
  std::string describe_token() const;

  /// Forgets all input, open conditionals and loops.
  void reset();

  // These are members rather than references, which saves following a pointer at every token.
  Runtime runtime;
  InputStack input{runtime.reading, runtime.watchdog};
  Conditionals conditionals{*this};
  Loops loops{*this};

 private:
  [[gnu::noinline]] void expand_fully();
  void expand();
  [[gnu::noinline]] void expand_rare();
  void expand_after();
  void scan_tokens();
  void open_file();
  [[noreturn]] void throw_not_known(Position position, Value::Kind kind, const char* role,
                                    const Value& found) const;

  ExpressionReader& reader_;
};

/// For a value that is not what its `role` needs.
[[noreturn]] void throw_wrong_value(const Runtime& runtime, Position position,
                                    std::string_view role, std::string_view wanted,
                                    const Value& found);

}  // namespace bezpost
