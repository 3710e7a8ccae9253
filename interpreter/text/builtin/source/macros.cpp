#include "text/builtin/source/macros.hpp"

#include <algorithm>
#include <utility>

#include "base/error.hpp"

namespace bezpost::builtin {

namespace {

constexpr long macro_budget = 200'000;

/// What `node` would close, in the words that `Macros::read` waits for. It is empty for most nodes.
std::string closer_of(const TexNode& node) {
  if (node.is('$')) return "$";
  if (node.is_command(")")) return "\\)";
  if (node.is_command("endgroup") || node.is_command("egroup")) return "\\endgroup";
  return {};
}

}  // namespace

void TexInput::push(TexList nodes) {
  reversed_.insert(reversed_.end(), std::make_move_iterator(nodes.rbegin()),
                   std::make_move_iterator(nodes.rend()));
}

TexNode TexInput::take() {
  if (reversed_.empty()) throw Error("a command in the label lacks an argument");
  TexNode node = std::move(reversed_.back());
  reversed_.pop_back();
  return node;
}

void TexInput::skip_spaces() {
  while (size() > 0 && peek()->kind == TexNode::Kind::space) take();
}

TexNode TexInput::take_visible() {
  skip_spaces();
  return take();
}

bool TexInput::accept(char c) {
  skip_spaces();
  if (size() == 0 || !peek()->is(c)) return false;
  take();
  return true;
}

TexList TexInput::argument() {
  TexNode node = take_visible();
  if (node.kind == TexNode::Kind::group) return std::move(node.children);
  return {std::move(node)};
}

std::optional<TexList> TexInput::option() {
  if (!accept('[')) return std::nullopt;
  return until({{TexNode::Kind::character, "]"}});
}

TexList TexInput::until(const TexList& delimiter) {
  const auto same = [](const TexNode& a, const TexNode& b) {
    return a.kind == b.kind && a.text == b.text;
  };
  TexList nodes;
  while (nodes.size() < delimiter.size() ||
         !std::equal(delimiter.rbegin(), delimiter.rend(), nodes.rbegin(), same)) {
    nodes.push_back(take());
  }
  nodes.resize(nodes.size() - delimiter.size());
  if (nodes.size() == 1 && nodes[0].kind == TexNode::Kind::group)
    return std::move(nodes[0].children);
  return nodes;
}

void Macros::expand_preamble(TexList nodes, TexList& result) {
  is_preamble_ = true;
  nodes_left_ = macro_budget;
  TexInput input(std::move(nodes));
  read(input, result.emplace_back(TexNode{.kind = TexNode::Kind::group, .is_open = true}), "");
}

TexList Macros::expand(TexList nodes) {
  is_preamble_ = false;
  nodes_left_ = macro_budget;
  depth_ = open_conditions_ = 0;
  TexInput input(std::move(nodes));
  TexNode label{TexNode::Kind::group};
  read(input, label, "");
  return std::move(label.children);
}

/// Reads into `parent` up to `closer`, or to the end of the input if that is empty.
void Macros::read(TexInput& input, TexNode& parent, const std::string& closer) {
  TexList& result = parent.children;
  // The macros whose bodies are being read: where each began in the result, and how much of the
  // input lies beyond it.
  std::vector<std::pair<std::size_t, std::size_t>> calls;
  while (true) {
    for (; !calls.empty() && input.size() <= calls.back().second; calls.pop_back()) {
      const std::size_t start = calls.back().first;
      if (start < result.size()) result[start].extent = result.size() - start;
    }
    if (input.size() == 0) break;
    TexNode node = input.take();
    TexNode shell{node.kind, node.text, {}, node.is_open};  // A group's inside is yet to be read.
    spend({&shell, 1});

    if (const Meaning macro = meaning_of(node)) {
      TexList body = call(*macro, input);
      calls.emplace_back(result.size(), input.size());
      input.push(std::move(body));
    } else if (node.kind == TexNode::Kind::group) {
      TexInput inside(std::move(node.children));
      read_nested(inside, result, std::move(shell), "");
    } else if (node.is_command("begin") || node.is_command("end")) {
      if (read_environment(node.text == "begin", input, result, closer)) return;
    } else if (const std::string closed = closer_of(node); !closed.empty() && closed == closer) {
      return;
    } else if (node.is('$') || node.is_command("(")) {
      read_nested(input, result, {TexNode::Kind::math}, node.is('$') ? "$" : "\\)");
    } else if (!closed.empty()) {
      throw Error("the label has a stray `" + closed + '`');
    } else if (node.is_command("begingroup") || node.is_command("bgroup")) {
      read_nested(input, result, {TexNode::Kind::group}, "\\endgroup");
    } else if (node.kind != TexNode::Kind::command ||
               !(obey_definition(node.text, input) || obey_condition(node.text, input))) {
      is_latex_ = is_latex_ || node.is_command("documentclass") || node.is_command("documentstyle");
      result.push_back(std::move(shell));
    }
  }
  if (closer.empty()) return;
  if (!is_preamble_ || parent.kind != TexNode::Kind::group)
    throw Error("something in the label is unclosed: it lacks a `" + closer + '`');
  parent.is_open = true;
}

/// Reads a group, a formula or an environment, whose definitions end with it.
void Macros::read_nested(TexInput& input, TexList& result, TexNode node,
                         const std::string& closer) {
  constexpr int deepest = 60;
  if (++depth_ > deepest) throw Error("the label is nested too deeply, or its macros never end");
  const std::size_t outer = replaced_.size();
  TexNode& nested = result.emplace_back(std::move(node));
  read(input, nested, closer);
  for (; !nested.is_open && replaced_.size() > outer; replaced_.pop_back())
    defined_[replaced_.back().first] = std::move(replaced_.back().second);
  --depth_;
}

/// Obeys `\begin` or `\end`, and says whether that was `closer`.
bool Macros::read_environment(bool begins, TexInput& input, TexList& result,
                              const std::string& closer) {
  const std::string name = input.size() > 0 ? plain_text(input.argument()) : "";
  const std::string end = "\\end{" + name + '}';
  const auto command = [](std::string text) {
    return TexNode{TexNode::Kind::command, std::move(text)};
  };
  if (is_preamble_ && (name == "document" || name.empty())) return false;
  if (meaning_of(command("end " + name))) {
    input.push(begins ? TexList{command("begingroup"), command(name)}
                      : TexList{command("end " + name), command("endgroup")});
  } else if (begins) {
    read_nested(input, result, {TexNode::Kind::environment, name}, end);
  } else if (end != closer) {
    throw Error("the label has a stray `" + end + '`');
  }
  return !begins && end == closer;
}

Macros::Meaning Macros::meaning_of(const TexNode& node) const {
  if (node.kind != TexNode::Kind::command || node.is_primitive) return nullptr;
  const auto found = defined_.find(node.text);
  return found != defined_.end() && found->second ? found->second : standard_macro(node.text);
}

/// Takes the macro's arguments, and gives its body with them in place.
TexList Macros::call(const Macro& macro, TexInput& input) {
  if (!macro.prefix.empty() && !input.until(macro.prefix).empty())
    throw Error("the label uses a macro in a way that does not match its definition");
  std::vector<TexList> arguments;
  for (const TexList& delimiter : macro.parameters) {
    if (arguments.empty() && macro.default_argument) {
      spend(*macro.default_argument);
      arguments.push_back(input.option().value_or(*macro.default_argument));
    } else {
      arguments.push_back(delimiter.empty() ? input.argument() : input.until(delimiter));
    }
  }
  return substituted(macro.body, arguments);
}

TexList Macros::substituted(const TexList& body, const std::vector<TexList>& arguments) {
  TexList result;
  for (TexCursor cursor(body); !cursor.at_end();) {
    const TexNode& node = cursor.take();
    if (!node.is('#') || cursor.at_end() || cursor.accept('#')) {
      result.push_back({node.kind, node.text, {}, false, node.is_primitive});
      spend({&result.back(), 1});
      result.back().children = substituted(node.children, arguments);
      continue;
    }
    const std::size_t index = cursor.take().text[0] - '1';
    if (index >= arguments.size())
      throw Error("a macro of the label uses a parameter that it lacks");
    spend(arguments[index]);
    result.insert(result.end(), arguments[index].begin(), arguments[index].end());
  }
  return result;
}

void Macros::spend(TexNodes nodes) {
  for (const TexNode& node : nodes) {
    nodes_left_ -= 1 + static_cast<long>(node.text.size() / 16);
    if (nodes_left_ < 0) throw Error("the label is too long, or its macros never end");
    spend(node.children);
  }
}

TexList compile_tex(std::string_view source) {
  return Macros([](std::string_view /*name*/) { return false; }).expand(parse_tex(source));
}

}  // namespace bezpost::builtin
