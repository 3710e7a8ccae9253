// The stream of unexpanded tokens: a stack of frames, each a span of tokens.
//
// A macro call pushes the span of its body and copies nothing. A file is a span of one token, which
// its reader refills. A frame is popped only when a token beyond its end is wanted, so the current
// token is always the one just before `next_`, and putting it back is a decrement.
#pragma once

#include <deque>
#include <vector>

#include "base/limits/watchdog.hpp"
#include "language/input/arguments.hpp"
#include "language/input/macro.hpp"
#include "language/input/reader.hpp"

namespace bezpost {

class InputStack {
 public:
  struct Frame {
    enum class Kind : std::uint8_t { bottom, reader, loop, macro, text, inserted };

    Kind kind;
    Position origin;  ///< Of the call, the loop or the `input`.
    const Token* begin;
    const Token* end;
    const Token* next;     ///< Only while another frame is on top.
    Arguments* arguments;  ///< Owned, but a text borrows those of the frame below. May be null.
    const Macro* macro;    ///< Retained, or null.
  };

  InputStack(ReaderContext& reading, Watchdog& watchdog);
  InputStack(const InputStack&) = delete;
  ~InputStack() { pop_to(1); }

  /// Makes the next token current. Past the end of all input, that is always a `stop`.
  [[gnu::always_inline]] Command next() {
    if (step() <= Command::suffix_parameter) [[unlikely]] {
      enter_texts();
    }
    return command_;
  }

  /// The same, but stops at a text or suffix parameter. `enter_text` then goes into its tokens.
  [[gnu::always_inline]] Command step() {
    if (next_ == end_) [[unlikely]] {
      refill();
    }
    return command_ = next_++->command();
  }
  void enter_text();

  // The current token. There is none after a push or a `back_up`, but `position` still answers.
  Command command() const { return command_; }
  const Token& token() const { return next_[-1]; }
  bool at_symbol() const { return token().kind == Token::Kind::symbol; }
  Symbol& symbol() const { return *token().as.symbol; }
  const Meaning& meaning() const { return symbol().meaning; }
  bool at_value() const { return command_ == Command::parameter || command_ == Command::capsule; }
  Value& argument() const { return top_->arguments->values[token().as.slot]; }
  Value& value() const {
    if (token().kind == Token::Kind::value_parameter) return argument();
    return static_cast<Shared<Value>*>(token().as.object)->value;
  }
  Position position() const { return next_ == top_->begin ? top_->origin : token().position; }

  /// Appends the current token, so that it means the same in a frame that has these arguments.
  void copy_token_to(Arguments& arguments) const {
    if (token().kind == Token::Kind::value_parameter) {
      arguments.append_value(value(), token().position);
    } else {
      arguments.tokens.push_back(token());
    }
  }

  /// Puts the current token back, so that it comes next again.
  void back_up() {
    --next_;
    command_ = Command::relax;
  }

  ArgumentPool::Lease new_arguments() { return pool_.take(); }

  [[gnu::always_inline]] void push_macro(const Macro& macro, std::span<const Token> body,
                                         ArgumentPool::Lease&& arguments, Position call) {
    make_room();
    macro.retain();
    pop_finished();
    push(Frame::Kind::macro, body, call, arguments.release(), &macro);
  }
  void push_loop(Arguments::Text body, ArgumentPool::Lease arguments, Position start);
  /// All of `arguments->tokens` are read next.
  void insert(ArgumentPool::Lease arguments);
  void insert(Token token);
  void insert(const Value& value, Position position);
  void push_file(const Source& file, Position position);
  void push_string(Value string, Position position);

  /// Pops frames that have nothing left, so that a tail call does not grow the stack.
  void pop_finished() {
    if (is_finished()) [[unlikely]] {
      pop_all_finished();
    }
  }
  void pop_to(std::size_t depth) {
    while (top_ >= frames_.data() + depth) pop();
    command_ = Command::relax;
  }
  /// Starts the top frame again, for the next turn of a loop.
  void rewind() { next_ = top_->begin; }

  /// The tokens of the top frame that are yet to come.
  std::span<const Token> rest() const { return {next_, end_}; }
  void skip(std::size_t count) { next_ += count; }
  /// Makes one of `rest` current, for a caller that has looked ahead.
  void move_to(const Token& token, Command its_command) {
    next_ = &token + 1;
    command_ = its_command;
  }
  const Arguments* arguments() const { return top_->arguments; }

  /// Where the macro, loop or file being read was called for.
  Position origin() const { return top_->origin; }

  std::size_t depth() const { return frames().size(); }
  std::span<const Frame> frames() const { return {frames_.data(), top_ + 1}; }

  /// The reader that the next token would come straight from, if any.
  Reader* direct_reader();
  Reader* innermost_file();

 private:
  bool is_finished() const { return next_ == end_ && top_->kind > Frame::Kind::loop; }

  /// Called before each `push`. Only this can throw, so a failure never leaves half a frame.
  void make_room() {
    if (top_ == last_slot_) [[unlikely]] {
      grow();
    }
  }
  void push(Frame::Kind kind, std::span<const Token> tokens, Position origin,
            Arguments* arguments = nullptr, const Macro* macro = nullptr) {
    top_->next = next_;
    next_ = tokens.data();
    end_ = next_ + tokens.size();
    command_ = Command::relax;
    *++top_ = {kind, origin, next_, end_, next_, arguments, macro};
  }
  [[gnu::always_inline]] void pop() {
    const Frame& frame = *top_--;
    next_ = top_->next;
    end_ = top_->end;
    if (frame.kind == Frame::Kind::text) return;
    if (frame.kind == Frame::Kind::reader) return pop_reader();
    if (frame.arguments != nullptr) ArgumentPool::Return{}(frame.arguments);
    if (frame.macro != nullptr) frame.macro->release();
  }
  [[gnu::noinline]] void grow();
  [[gnu::noinline]] void pop_all_finished();
  [[gnu::noinline]] void pop_reader();
  [[gnu::noinline]] void enter_texts();
  [[gnu::noinline]] void refill();
  [[gnu::noinline]] void refill_in_place();

  const Token* next_ = nullptr;
  const Token* end_ = nullptr;
  Frame* top_ = nullptr;
  Frame* last_slot_ = nullptr;
  Command command_ = Command::relax;

  ReaderContext& reading_;
  Watchdog& watchdog_;
  ArgumentPool pool_;
  std::deque<Reader> readers_;
  std::vector<Frame> frames_;  ///< Those above `top_` are spare.
  std::size_t open_files_ = 0;
  Token end_of_input_;
};

}  // namespace bezpost
