#include "language/input/input_stack.hpp"

#include <algorithm>

namespace bezpost {

using Kind = InputStack::Frame::Kind;

InputStack::InputStack(ReaderContext& reading, Watchdog& watchdog)
    : reading_(reading),
      watchdog_(watchdog),
      end_of_input_(Token::of(reading.frozen.end_of_input, Position::nowhere)) {
  next_ = end_ = &end_of_input_ + 1;
  frames_.push_back(
      {Kind::bottom, Position::nowhere, &end_of_input_, end_, end_, nullptr, nullptr});
  top_ = last_slot_ = frames_.data();
}

void InputStack::grow() {
  const std::size_t used = depth();
  const std::size_t limit = watchdog_.limits().depth;
  if (used > limit) watchdog_.too_deep();
  frames_.resize(std::min(2 * used, limit) + 1);
  top_ = &frames_[used - 1];
  last_slot_ = &frames_.back();
}

void InputStack::pop_all_finished() {
  while (is_finished()) pop();
}

void InputStack::push_loop(Arguments::Text body, ArgumentPool::Lease arguments, Position start) {
  make_room();
  const auto tokens = arguments->tokens_of(body);
  push(Kind::loop, tokens, start, arguments.release());
}

void InputStack::insert(ArgumentPool::Lease arguments) {
  pop_finished();
  make_room();
  const auto tokens = arguments->tokens.all();
  push(Kind::inserted, tokens, tokens.front().position, arguments.release());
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
  make_room();
  push(Kind::text, arguments.tokens_of(text), token().position, &arguments);
}

void InputStack::enter_texts() {
  do {
    enter_text();
  } while (step() <= Command::suffix_parameter);
}

void InputStack::push_file(const Source& file, Position position) {
  if (open_files_ >= watchdog_.limits().input_depth) watchdog_.too_many_files();
  make_room();
  readers_.emplace_back(reading_, file);
  push(Kind::reader, {}, position);
  ++open_files_;
}

void InputStack::push_string(Value string, Position position) {
  pop_finished();
  make_room();
  readers_.emplace_back(reading_, std::move(string), position);
  push(Kind::reader, {}, position);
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
