#include "text/builtin/tex_syntax.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "base/error.hpp"
#include "picture/font.hpp"

namespace bezpost {

const TexNode& TexCursor::take() {
  if (at_end()) throw Error("a command in the label lacks an argument");
  const TexNode& node = rest_.front();
  rest_ = rest_.subspan(1);
  return node;
}

void TexCursor::skip_spaces() {
  while (!at_end() && rest_.front().kind == TexNode::Kind::space) take();
}

bool TexCursor::accept(char c) {
  if (at_end() || !rest_.front().is(c)) return false;
  take();
  return true;
}

std::span<const TexNode> TexCursor::argument() {
  skip_spaces();
  const TexNode& node = take();
  return node.kind == TexNode::Kind::group ? std::span(node.children) : std::span(&node, 1);
}

std::span<const TexNode> TexCursor::option() {
  skip_spaces();
  if (!accept('[')) return {};
  const std::span<const TexNode> start = rest_;
  while (!take().is(']')) continue;
  return start.first(start.size() - rest_.size() - 1);
}

double TexCursor::length(double em) {
  constexpr double point = bp_per_tex_point;
  skip_spaces();
  std::string digits;
  while (!at_end() && rest_.front().kind == TexNode::Kind::character &&
         rest_.front().text.find_first_of("-.0123456789") == 0) {
    digits += take().text;
  }
  skip_spaces();
  std::string unit = take().text;
  unit += take().text;
  skip_spaces();
  double number = 0;
  std::from_chars(digits.data(), digits.data() + digits.size(), number);
  const std::pair<std::string_view, double> units[] = {
      {"pt", point},      {"bp", 1},  {"mm", 72 / 25.4},  {"cm", 72 / 2.54}, {"in", 72},
      {"pc", 12 * point}, {"em", em}, {"ex", 0.431 * em}, {"mu", em / 18}};
  for (const auto& [name, size] : units) {
    if (unit == name && std::abs(number * size) < 16384) return number * size;
  }
  throw_unsupported("the length `" + digits + unit + '`');
}

std::string plain_text(std::span<const TexNode> nodes) {
  std::string text;
  for (const TexNode& node : nodes) text += node.text + plain_text(node.children);
  return text;
}

void throw_unsupported(const std::string& what) {
  throw Error("the built-in typesetter does not know " + what,
              "TeX would handle it: install TeX, and run without -tex=builtin or -restricted");
}

}  // namespace bezpost
