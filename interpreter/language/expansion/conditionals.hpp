// `if`, `elseif`, `else` and `fi`.
//
// A conditional chooses tokens, not statements, so the branch that is taken is simply read on from
// the input. All that is kept is a stack of the conditionals whose `fi` is still to come.
#pragma once

#include <vector>

#include "language/syntax/command.hpp"
#include "language/syntax/source_map.hpp"

namespace bezpost {

class Error;
class Expander;

class Conditionals {
 public:
  explicit Conditionals(Expander& expander) : expander_(expander) {}

  /// At `if`: moves to the start of the branch that is taken, or past the `fi`.
  [[gnu::noinline]] void begin();
  /// At `elseif`, `else` or `fi`: moves past the `fi`.
  [[gnu::noinline]] void end_branch();

  std::size_t depth() const { return open_.size(); }
  void close_down_to(std::size_t depth);
  /// For `exitif`. MetaPost leaves these open, so it tolerates as many extra `fi`s later.
  void leave_down_to(std::size_t depth);
  Position innermost() const { return open_.back().start; }

  /// `end_branch` for recovery from an error: it reports nothing more.
  void abandon();

  /// After `end`: whether the innermost conditional's `fi` is in the input that is left.
  bool closes_later();

 private:
  enum class Stage : std::uint8_t { condition, branch, last_branch };
  struct Open {
    Position start = Position::nowhere;
    Stage stage = Stage::condition;
  };

  bool test();
  [[gnu::noinline]] bool allow_unusual_end();
  [[gnu::noinline]] void recover(const Error& error, std::size_t mine, bool testing);
  void skip_rest();
  Branch skip_branch(Position start);
  [[gnu::noinline]] Branch search_branch_end(Position start);

  Expander& expander_;
  std::vector<Open> open_;
  std::size_t left_open_ = 0;  ///< By `exitif`.
};

}  // namespace bezpost
