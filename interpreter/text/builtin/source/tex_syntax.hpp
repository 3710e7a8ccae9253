// A label's TeX source as a tree. What the commands mean, and how many arguments they take, is left
// to the layout.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace bezpost::builtin {

struct TexNode {
  /// The parser makes the first four. Formulas and environments are found as macros are expanded.
  enum class Kind : std::uint8_t { character, space, command, group, math, environment };

  Kind kind;
  std::string text = {};  ///< One character, or the name of a command or of an environment.
  std::vector<TexNode> children = {};
  /// A group that is still open where the preamble ends, so that the labels stand inside it.
  bool is_open = false;
  /// A command that `\let` has given a second name, and that no later macro replaces.
  bool is_primitive = false;
  /// How many nodes, from this one on, came from one macro. As an argument they stay together.
  std::uint32_t extent = 1;

  bool is(char c) const { return kind == Kind::character && text == std::string_view(&c, 1); }
  bool is_command(std::string_view name) const { return kind == Kind::command && text == name; }
};

using TexList = std::vector<TexNode>;
using TexNodes = std::span<const TexNode>;

/// The braces of a preamble need not match. Throws Error.
TexList parse_tex(std::string_view source, bool is_preamble = false);

/// Takes nodes off the front of a list, as TeX's commands do. Failures throw Error.
class TexCursor {
 public:
  explicit TexCursor(TexNodes nodes) : rest_(nodes) {}

  bool at_end() const { return rest_.empty(); }
  TexNodes rest() const { return rest_; }
  /// Whether the next node is of that kind.
  bool sees(TexNode::Kind kind) const { return !at_end() && rest_.front().kind == kind; }
  const TexNode& take();
  void skip_spaces();

  // These take what they look for, if it is next. The last two also skip the spaces before it.
  bool accept(char c);
  bool accept_word(std::string_view word);
  bool accept_command(std::string_view name);

  /// One node, the inside of a group, or what one macro stood for.
  TexNodes argument();
  /// The inside of a group, which must be next.
  TexNodes group(std::string_view after_command);
  /// What stands in square brackets, if they are next.
  std::optional<TexNodes> option();
  /// The same as plain text, which is empty if there are no brackets.
  std::string option_text();
  /// A decimal number without a sign.
  std::optional<double> number();

 private:
  TexNodes rest_;
};

/// The characters and names of the nodes, without any structure or spaces.
std::string plain_text(TexNodes nodes);

[[noreturn]] void throw_unsupported(const std::string& what);

}  // namespace bezpost::builtin
