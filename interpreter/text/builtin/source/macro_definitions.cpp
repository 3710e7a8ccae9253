// The commands that define macros, and the conditions that test them.
#include <algorithm>
#include <utility>

#include "base/error.hpp"
#include "base/name_table.hpp"
#include "text/builtin/source/macros.hpp"

namespace bezpost::builtin {

namespace {

/// The conditions of TeX that cannot be decided here, but must be counted when they are skipped.
constexpr std::string_view other_conditions[] = {
    "if",      "ifcat",   "ifnum",   "ifdim",  "ifodd", "ifcase",  "ifmmode",
    "ifhmode", "ifvmode", "ifinner", "ifvoid", "ifeof", "ifcsname"};

TexNode command_node(std::string name) { return {TexNode::Kind::command, std::move(name)}; }
TexNode group_node(TexList inside) { return {TexNode::Kind::group, {}, std::move(inside)}; }

std::string name_to_define(TexInput& input) {
  const TexList name = input.argument();
  if (name.size() != 1 || name[0].kind != TexNode::Kind::command)
    throw_unsupported("how to define `" + plain_text(name) + '`');
  return name[0].text;
}

/// What follows the name in `\def\name#1,#2{...}`.
Macro read_def(TexInput& input) {
  Macro macro;
  for (TexNode node = input.take();; node = input.take()) {
    if (node.kind == TexNode::Kind::group) {
      macro.body = std::move(node.children);
      return macro;
    }
    if (node.is('#') && macro.parameters.size() < 9) {
      input.take();
      macro.parameters.emplace_back();
    } else {
      (macro.parameters.empty() ? macro.prefix : macro.parameters.back())
          .push_back(std::move(node));
    }
  }
}

/// What follows the name in `\newcommand\name[2][default]{...}`.
Macro read_latex_definition(TexInput& input) {
  const std::string count = plain_text(input.option().value_or(TexList{}));
  if (count.size() > 1 || count.find_first_not_of("0123456789") == 0)
    throw Error("a macro cannot have `" + count + "` parameters");
  Macro macro{std::vector<TexList>(count.empty() ? 0 : count[0] - '0')};
  macro.default_argument = input.option();
  macro.body = input.argument();
  return macro;
}

/// What follows the name in `\font\name=cmr10 at 12pt`. The macro is a command that no label can
/// spell, whose arguments are the font's name and its size.
Macro read_font(TexInput& input) {
  const auto sees = [&](std::string_view characters) {
    return input.size() > 0 && input.peek()->kind == TexNode::Kind::character &&
           characters.find(input.peek()->text) != std::string_view::npos;
  };

  const auto accept_word = [&](std::string_view word, TexList& into) {
    for (; into.size() < word.size() && sees(word.substr(into.size(), 1));)
      into.push_back(input.take());
    if (into.size() == word.size()) return true;
    input.push(std::exchange(into, {}));
    return false;
  };
  input.accept('=');
  TexList name{input.take_visible()}, size;
  while (input.size() > 0 && input.peek()->kind == TexNode::Kind::character)
    name.push_back(input.take());
  input.skip_spaces();
  const bool has_unit = accept_word("at", size);
  if (has_unit || accept_word("scaled", size)) {
    do {
      size.push_back(input.take_visible());
    } while (sees(".0123456789"));
    for (int letters = 0; has_unit && letters < 2; ++letters) size.push_back(input.take_visible());
    // TeX's `\magstep2` leaves the space after it.
    if (!size[size.size() - 2].is_command("magstep")) input.skip_spaces();
  }
  return {.body = {command_node("select font"), group_node(std::move(name)),
                   group_node(std::move(size))}};
}

bool are_equal(const TexList& a, const TexList& b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(), [](const TexNode& x, const TexNode& y) {
    return x.kind == y.kind && x.text == y.text && are_equal(x.children, y.children);
  });
}

}  // namespace

bool Macros::obey_definition(const std::string& command, TexInput& input) {
  if (command == "global" || command == "gdef") {
    // Each label is set by itself, so what one defines could not reach the next.
    if (!is_preamble_) throw_unsupported("`\\" + command + "` outside `verbatimtex`");
    is_global_ = true;
    if (command == "gdef") input.push({command_node("def")});
  } else if (command == "def" || command == "font") {
    const std::string name = name_to_define(input);
    define(name, command == "def" ? read_def(input) : read_font(input), input);
  } else if (is_one_of(command,
                       {"newcommand", "renewcommand", "providecommand", "DeclareRobustCommand"})) {
    new_command(command, input);
  } else if (command == "newenvironment" || command == "renewenvironment") {
    const std::string name = plain_text(input.argument());
    define(name, read_latex_definition(input), input);
    define("end " + name, {.body = input.argument()}, input);
  } else if (command == "DeclareMathOperator") {
    TexList body = parse_tex(input.accept('*') ? "\\operatorname*" : "\\operatorname");
    const std::string name = name_to_define(input);
    body.push_back(group_node(input.argument()));
    define(name, {.body = std::move(body)}, input);
  } else if (command == "let") {
    const std::string name = name_to_define(input);
    input.accept('=');
    let(name, input.take_visible(), input);
  } else if (command == "newif") {
    const std::string name = name_to_define(input);
    let(name, command_node("iffalse"), input);
    for (const std::string value : {"true", "false"}) {
      define(name.substr(std::min<std::size_t>(2, name.size())) + value,
             {.body = {command_node("let"), command_node(name), command_node("if" + value)}},
             input);
    }
  } else {
    return is_one_of(command, {"long", "protect", "protected", "makeatletter", "makeatother"});
  }
  return true;
}

void Macros::new_command(const std::string& command, TexInput& input) {
  input.accept('*');
  const std::string name = name_to_define(input);
  Macro macro = read_latex_definition(input);
  if (command != "providecommand" || !is_defined(command_node(name)))
    define(name, std::move(macro), input);
}

void Macros::let(const std::string& name, TexNode other, TexInput& input) {
  if (const Meaning macro = meaning_of(other)) {
    spend(macro->body);
    return define(name, *macro, input);
  }
  other.is_primitive = true;
  define(name, {.body = {std::move(other)}, .is_alias = true}, input);
}

void Macros::define(const std::string& name, Macro macro, TexInput& input) {
  const bool is_global = std::exchange(is_global_, false);
  // LaTeX keeps these settings as macros. Here they are the layout's, and become assignments.
  if (is_one_of(name, {"arraystretch", "baselinestretch", "rmdefault", "sfdefault", "ttdefault",
                       "familydefault"}))
    return input.push({command_node("set " + name), group_node(std::move(macro.body))});
  Meaning& meaning = defined_[name];
  if (!is_global) replaced_.emplace_back(name, meaning);
  meaning = std::make_shared<const Macro>(std::move(macro));
}

bool Macros::is_defined(const TexNode& node) const {
  if (node.kind != TexNode::Kind::command) return true;
  if (const Meaning macro = meaning_of(node)) return !macro->is_alias || is_defined(macro->body[0]);
  // Preambles test these to learn whether they are read by LaTeX.
  if (is_one_of(node.text, {"documentclass", "documentstyle", "usepackage", "begin"}))
    return is_latex_;
  return is_known_(node.text);
}

bool Macros::mean_the_same(const TexNode& a, const TexNode& b) {
  if (!is_defined(a) || !is_defined(b)) return is_defined(a) == is_defined(b);
  const auto text_of = [&](const TexNode& node) {
    const Meaning macro = meaning_of(node);
    if (macro) spend(macro->body);
    return macro ? macro->body : TexList{node};
  };
  return are_equal(text_of(a), text_of(b));
}

bool Macros::obey_condition(const std::string& command, TexInput& input) {
  if (command == "else" || command == "fi") {
    if (open_conditions_ == 0) return false;
    if (command == "else") skip_branch(input, false);
    if (command == "fi") --open_conditions_;
    return true;
  }
  bool holds = command == "iftrue";
  if (command == "ifx") {
    const TexNode first = input.take();
    holds = mean_the_same(first, input.take());
  } else if (command == "ifdefined") {
    holds = is_defined(input.take());
  } else if (command != "iftrue" && command != "iffalse") {
    if (is_one_of(command, other_conditions)) throw_unsupported("`\\" + command + '`');
    return false;
  }
  ++open_conditions_;
  if (!holds) skip_branch(input, true);
  return true;
}

void Macros::skip_branch(TexInput& input, bool stops_at_else) {
  for (int nesting = 0; input.size() > 0;) {
    TexNode node = input.take();
    if (const Meaning macro = meaning_of(node); macro && macro->is_alias) node = macro->body[0];
    if (node.kind != TexNode::Kind::command) continue;
    if (is_one_of(node.text, {"ifx", "ifdefined", "iftrue", "iffalse"}) ||
        is_one_of(node.text, other_conditions))
      ++nesting;
    if (node.text == "else" && nesting == 0 && stops_at_else) return;
    if (node.text == "fi" && nesting-- == 0) {
      --open_conditions_;
      return;
    }
  }
  throw Error("the label has an `\\if` without a `\\fi`");
}

}  // namespace bezpost::builtin
