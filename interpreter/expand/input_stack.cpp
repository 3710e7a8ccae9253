#include "expand/input_stack.hpp"

#include "expand/runtime.hpp"

namespace bezpost {

using Kind = InputStack::Frame::Kind;

InputStack::InputStack(Runtime& runtime)
    : runtime_(runtime), end_of_input_(Token::of(runtime.frozen.end_of_input, Position::nowhere)) {
  frames_.emplace_back(Kind::bottom, Position::nowhere, &end_of_input_, &end_of_input_ + 1);
  top_ = &frames_.back();
  next_ = end_ = top_->end;
}

[[gnu::always_inline]] inline InputStack::Frame& InputStack::push(Kind kind,
                                                                  std::span<const Token> tokens,
                                                                  Position origin) {
  if (frames_.size() > runtime_.settings.limits.depth) [[unlikely]] {
    runtime_.watchdog.too_deep();
  }
  top_->next = next_;
  next_ = tokens.data();
  end_ = next_ + tokens.size();
  command_ = Command::relax;
  top_ = &frames_.emplace_back(kind, origin, next_, end_);
  return *top_;
}

void InputStack::push_macro(const Macro& macro, std::span<const Token> body,
                            ArgumentPool::Lease&& arguments, Position call) {
  Ref<const Macro> kept(&macro);
  pop_finished();
  Frame& frame = push(Kind::macro, body, call);
  frame.arguments = arguments.get();
  frame.lease = std::move(arguments);
  frame.macro = std::move(kept);
}

void InputStack::push_loop(Arguments::Text body, ArgumentPool::Lease arguments, Position start) {
  Frame& frame = push(Kind::loop, arguments->tokens_of(body), start);
  frame.arguments = arguments.get();
  frame.lease = std::move(arguments);
}

void InputStack::insert(ArgumentPool::Lease arguments) {
  const auto tokens = arguments->tokens.all();
  pop_finished();
  Frame& frame = push(Kind::inserted, tokens, tokens.front().position);
  frame.arguments = arguments.get();
  frame.lease = std::move(arguments);
}

void InputStack::insert(Token token) {
  auto arguments = new_arguments();
  arguments->tokens.push_back(token);
  insert(std::move(arguments));
}

void InputStack::insert(const Value& value, Position position) {
  auto arguments = new_arguments();
  arguments->append_value(value, position);
  insert(std::move(arguments));
}

void InputStack::enter_text() {
  Arguments& arguments = *top_->arguments;
  const Arguments::Text text = arguments.texts[token().as.slot];
  if (text.begin == text.end) return;
  push(Kind::text, arguments.tokens_of(text), token().position).arguments = &arguments;
}

void InputStack::enter_texts() {
  do {
    enter_text();
  } while (step() <= Command::suffix_parameter);
}

void InputStack::push_file(const Source& file, Position position) {
  if (open_files_ >= runtime_.settings.limits.input_depth) runtime_.watchdog.too_many_files();
  push(Kind::reader, {}, position);
  readers_.emplace_back(runtime_, file);
  ++open_files_;
}

void InputStack::push_string(Value string, Position position) {
  pop_finished();
  push(Kind::reader, {}, position);
  readers_.emplace_back(runtime_, std::move(string), position);
}

void InputStack::pop_reader() {
  if (readers_.back().file() != nullptr) --open_files_;
  readers_.pop_back();
}

void InputStack::refill() {
  do {
    top_->kind > Kind::loop ? pop() : refill_in_place();
  } while (next_ == end_);
}

void InputStack::refill_in_place() {
  if (top_->kind != Kind::reader) {
    --next_;  // The token that ends a loop, or all input, comes again until it is obeyed.
  } else if (const Token* token = readers_.back().next()) {
    top_->begin = next_ = token;
    top_->end = end_ = token + 1;
  } else {
    end_of_input_.position = position();
    pop();
  }
}

Reader* InputStack::direct_reader() {
  pop_finished();
  return top_->kind == Kind::reader && next_ == end_ ? &readers_.back() : nullptr;
}

Reader* InputStack::innermost_file() {
  for (auto reader = readers_.rbegin(); reader != readers_.rend(); ++reader) {
    if (reader->file() != nullptr) return &*reader;
  }
  return nullptr;
}

}  // namespace bezpost
