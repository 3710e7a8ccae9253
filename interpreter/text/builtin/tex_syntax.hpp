// A label's TeX source as a tree. What the commands mean, and how many arguments they take, is left
// to the layout.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace bezpost {

struct TexNode {
  enum class Kind : std::uint8_t { character, space, command, group, math };

  Kind kind;
  std::string text = {};  ///< One character, or a command's name without its backslash.
  std::vector<TexNode> children = {};

  bool is(char c) const { return kind == Kind::character && text == std::string_view(&c, 1); }
  bool is_command(std::string_view name) const { return kind == Kind::command && text == name; }
};

using TexList = std::vector<TexNode>;

/// Throws Error.
TexList parse_tex(std::string_view source);

/// Takes nodes off the front of a list, as TeX's commands do. Failures throw Error.
class TexCursor {
 public:
  explicit TexCursor(std::span<const TexNode> nodes) : rest_(nodes) {}

  bool at_end() const { return rest_.empty(); }
  std::span<const TexNode> rest() const { return rest_; }
  const TexNode& take();
  void skip_spaces();
  bool accept(char c);

  /// One node, or the inside of a group.
  std::span<const TexNode> argument();
  /// What stands in square brackets, if anything.
  std::span<const TexNode> option();
  /// A length such as `-2.5pt`, in bp.
  double length(double em);

 private:
  std::span<const TexNode> rest_;
};

/// The characters of the nodes, without any structure.
std::string plain_text(std::span<const TexNode> nodes);

[[noreturn]] void throw_unsupported(const std::string& what);

}  // namespace bezpost
