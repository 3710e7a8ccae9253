#include "text/builtin/preamble.hpp"

#include <algorithm>
#include <array>
#include <sstream>

#include "base/error.hpp"

namespace bezpost {

namespace {

using Kind = TexNode::Kind;
using Arguments = std::vector<std::span<const TexNode>>;

/// Packages that change nothing that the built-in typesetter does.
bool are_harmless(const std::string& packages) {
  constexpr std::array harmless{"amsmath", "amssymb", "amsfonts", "inputenc",
                                "fontenc", "lmodern", "textcomp"};
  std::istringstream list(packages);
  for (std::string name; std::getline(list >> std::ws, name, ',');) {
    if (std::find(harmless.begin(), harmless.end(), name) == harmless.end()) return false;
  }
  return true;
}

std::size_t size_of(std::span<const TexNode> nodes) {
  std::size_t size = nodes.size();
  for (const TexNode& node : nodes) size += size_of(node.children);
  return size;
}

void spend(long& nodes_left, std::size_t count) {
  nodes_left -= static_cast<long>(count);
  if (nodes_left < 0) throw Error("the label is too long, or its macros never end");
}

TexList substitute(const TexList& body, const Arguments& arguments, long& nodes_left) {
  TexList result;
  for (TexCursor cursor(body); !cursor.at_end();) {
    const TexNode& node = cursor.take();
    spend(nodes_left, 1);
    if (!node.is('#')) {
      result.push_back({node.kind, node.text, substitute(node.children, arguments, nodes_left)});
    } else if (const std::size_t index = cursor.take().text[0] - '1'; index < arguments.size()) {
      spend(nodes_left, size_of(arguments[index]));
      result.insert(result.end(), arguments[index].begin(), arguments[index].end());
    }
  }
  return result;
}

}  // namespace

bool Preamble::obey(const TexNode& command, TexCursor& cursor) {
  const std::string& name = command.text;
  if (name == "documentclass") {
    is_latex_ = true;
    const std::string options = plain_text(cursor.option());
    if (options.find("11pt") != std::string::npos) points_ = 10.95;
    if (options.find("12pt") != std::string::npos) points_ = 12;
    cursor.argument();
  } else if (name == "usepackage") {
    cursor.option();
    return are_harmless(plain_text(cursor.argument()));
  } else if (name == "begin" || name == "end" || name == "pagestyle") {
    return cursor.at_end() || plain_text(cursor.argument()) == "document" || name == "pagestyle";
  } else if (name == "def" || name == "newcommand" || name == "renewcommand") {
    const std::string defined = plain_text(cursor.argument());
    const std::string count = name == "def" ? "" : plain_text(cursor.option());
    std::size_t parameters = count.size() == 1 ? (count[0] - '0') & 15 : 0;
    for (; cursor.accept('#'); ++parameters) cursor.take();
    cursor.skip_spaces();
    const TexNode& body = cursor.take();
    if (body.kind != Kind::group) return false;
    macros_[defined] = {parameters, body.children};
  } else {
    return name == "relax" || name == "nopagenumbers";
  }
  return true;
}

std::string Preamble::read(std::string_view source) {
  std::string ignored;
  try {
    const TexList nodes = parse_tex(source);
    for (TexCursor cursor(nodes); !cursor.at_end();) {
      const TexNode& node = cursor.take();
      if (node.kind == Kind::command && !obey(node, cursor) && ignored.empty())
        ignored = '\\' + node.text;
    }
  } catch (const Error&) {
    return "unbalanced text";
  }
  return ignored;
}

void Preamble::expand_into(TexList& result, std::span<const TexNode> nodes, int depth,
                           long& nodes_left) const {
  constexpr int deepest = 100;
  if (depth > deepest) throw Error("the label's macros never end");
  for (TexCursor cursor(nodes); !cursor.at_end();) {
    const TexNode& node = cursor.take();
    spend(nodes_left, 1);
    const auto macro = node.kind == Kind::command ? macros_.find(node.text) : macros_.end();
    if (macro == macros_.end()) {
      result.push_back({node.kind, node.text});
      expand_into(result.back().children, node.children, depth + 1, nodes_left);
      continue;
    }
    Arguments arguments;
    while (arguments.size() < macro->second.parameters) arguments.push_back(cursor.argument());
    expand_into(result, substitute(macro->second.body, arguments, nodes_left), depth + 1,
                nodes_left);
  }
}

TexList Preamble::expand(const TexList& label) const {
  long nodes_left = 100'000;
  TexList result;
  expand_into(result, label, 0, nodes_left);
  return result;
}

}  // namespace bezpost
