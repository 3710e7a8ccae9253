// TeX's mouth: obeys definitions and conditions, replaces macros, and gathers formulas and
// environments into nodes. What comes out holds only commands for the layout.
//
// The nodes yet to be read are a stack, onto which a macro's body is pushed. A group is read from a
// stack of its own, so a macro cannot take arguments from beyond its closing brace. Each node that
// is read or copied is counted against a budget, which ends runaway macros.
#pragma once

#include <map>
#include <memory>

#include "text/builtin/source/tex_syntax.hpp"

namespace bezpost::builtin {

struct Macro {
  /// For each parameter, what ends its argument. If that is empty, it takes one node or group.
  std::vector<TexList> parameters = {};
  TexList body = {};
  /// If this is set, the first argument stands in square brackets, and may be left out.
  std::optional<TexList> default_argument = {};
  TexList prefix = {};    ///< What must stand before the first argument.
  bool is_alias = false;  ///< Made by `\let`. The body is the one node that it stands for.
};

/// The commands of TeX and LaTeX that are macros here too. Null for any other name.
std::shared_ptr<const Macro> standard_macro(std::string_view name);

/// The nodes that are yet to be read. Failures throw Error.
class TexInput {
 public:
  explicit TexInput(TexList nodes) { push(std::move(nodes)); }

  std::size_t size() const { return reversed_.size(); }
  const TexNode* peek() const { return reversed_.empty() ? nullptr : &reversed_.back(); }
  void push(TexList nodes);
  TexNode take();
  void skip_spaces();
  /// The next node that is not a space.
  TexNode take_visible();
  /// Skips spaces, and then takes that character if it is next.
  bool accept(char c);

  TexList argument();
  std::optional<TexList> option();
  /// All that comes before `delimiter`, which is taken too.
  TexList until(const TexList& delimiter);

 private:
  TexList reversed_;
};

class Macros {
 public:
  /// Says whether the layout knows a command, for `\ifx` and `\providecommand`.
  using Vocabulary = bool (*)(std::string_view name);

  explicit Macros(Vocabulary is_known) : is_known_(is_known) {}

  // These throw Error. The definitions of a preamble hold for the label.
  /// `result` keeps what came before an error.
  void expand_preamble(TexList nodes, TexList& result);
  TexList expand(TexList nodes);

 private:
  using Meaning = std::shared_ptr<const Macro>;

  // In macros.cpp.
  void read(TexInput& input, TexNode& parent, const std::string& closer);
  void read_nested(TexInput& input, TexList& result, TexNode node, const std::string& closer);
  bool read_environment(bool begins, TexInput& input, TexList& result, const std::string& closer);
  Meaning meaning_of(const TexNode& node) const;
  TexList call(const Macro& macro, TexInput& input);
  TexList substituted(const TexList& body, const std::vector<TexList>& arguments);
  void spend(TexNodes nodes);

  // In macro_definitions.cpp.
  bool obey_definition(const std::string& command, TexInput& input);
  bool obey_condition(const std::string& command, TexInput& input);
  void define(const std::string& name, Macro macro, TexInput& input);
  void new_command(const std::string& command, TexInput& input);
  void let(const std::string& name, TexNode other, TexInput& input);
  bool is_defined(const TexNode& node) const;
  bool mean_the_same(const TexNode& a, const TexNode& b);
  void skip_branch(TexInput& input, bool stops_at_else);

  Vocabulary is_known_;
  std::map<std::string, Meaning> defined_;
  /// What the definitions in the open groups have replaced, to be put back when those end.
  std::vector<std::pair<std::string, Meaning>> replaced_;
  bool is_global_ = false;  ///< For the next definition.
  bool is_preamble_ = false, is_latex_ = false;
  int depth_ = 0, open_conditions_ = 0;
  long nodes_left_ = 0;
};

/// Source that the typesetter writes for itself, which may use the standard macros.
TexList compile_tex(std::string_view source);

}  // namespace bezpost::builtin
