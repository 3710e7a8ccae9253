#include "text/builtin/source/tex_syntax.hpp"

#include <algorithm>
#include <charconv>

#include "base/error.hpp"

namespace bezpost::builtin {

const TexNode& TexCursor::take() {
  if (at_end()) throw Error("a command in the label lacks an argument");
  const TexNode& node = rest_.front();
  rest_ = rest_.subspan(1);
  return node;
}

void TexCursor::skip_spaces() {
  while (sees(TexNode::Kind::space)) take();
}

bool TexCursor::accept(char c) {
  if (at_end() || !rest_.front().is(c)) return false;
  take();
  return true;
}

bool TexCursor::accept_word(std::string_view word) {
  TexCursor ahead = *this;
  ahead.skip_spaces();
  if (!std::all_of(word.begin(), word.end(), [&](char c) { return ahead.accept(c); })) return false;
  *this = ahead;
  return true;
}

bool TexCursor::accept_command(std::string_view name) {
  TexCursor ahead = *this;
  ahead.skip_spaces();
  if (ahead.at_end() || !ahead.take().is_command(name)) return false;
  *this = ahead;
  return true;
}

TexNodes TexCursor::argument() {
  skip_spaces();
  const TexNodes start = rest_;
  const TexNode& node = take();
  const std::size_t count = std::min<std::size_t>(node.extent, start.size());
  rest_ = start.subspan(count);
  return count == 1 && node.kind == TexNode::Kind::group ? node.children : start.first(count);
}

TexNodes TexCursor::group(std::string_view after_command) {
  skip_spaces();
  if (!sees(TexNode::Kind::group))
    throw Error("the label lacks a `{` after `\\" + std::string(after_command) + '`');
  return take().children;
}

std::optional<TexNodes> TexCursor::option() {
  if (!accept_word("[")) return std::nullopt;
  const TexNodes start = rest_;
  while (!take().is(']')) continue;
  return start.first(start.size() - rest_.size() - 1);
}

std::string TexCursor::option_text() { return plain_text(option().value_or(TexNodes{})); }

std::optional<double> TexCursor::number() {
  std::string digits;
  while (sees(TexNode::Kind::character) && rest_.front().text.find_first_of(".0123456789") == 0)
    digits += take().text;
  double value = 0;
  const char* const end = digits.data() + digits.size();
  const auto [stop, failure] = std::from_chars(digits.data(), end, value);
  return stop == end && failure == std::errc() ? std::optional(value) : std::nullopt;
}

std::string plain_text(TexNodes nodes) {
  std::string text;
  for (const TexNode& node : nodes) {
    if (node.kind != TexNode::Kind::space) text += node.text + plain_text(node.children);
  }
  return text;
}

void throw_unsupported(const std::string& what) {
  throw Error("the built-in typesetter does not know " + what,
              "TeX would handle it: install TeX, and run without -tex=builtin or -restricted");
}

}  // namespace bezpost::builtin
