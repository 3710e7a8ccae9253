#include "language/runtime/module_names.hpp"

#include "base/name_table.hpp"
#include "base/scanning.hpp"
#include "language/host/embedded_macros.hpp"
#include "language/syntax/lexer.hpp"

namespace bezpost {

namespace {

/// In a script that lacks their package, these are more likely its own variables.
constexpr std::string_view everyday_words[] = {"augment", "auto", "frame", "grid",
                                               "linear",  "log",  "pic",   "plot"};

/// What a line defines, if it starts with a definition.
std::vector<std::string_view> names_defined_by(std::string_view line) {
  Lexer lexer(line);
  const auto next = [&] { return lexer.next().text; };
  const std::string_view first = line.starts_with(' ') ? "" : next();
  if (is_one_of(first, {"primarydef", "secondarydef", "tertiarydef"})) {
    next();  // The left operand.
  } else if (!is_one_of(first, {"def", "vardef", "let", "newinternal"})) {
    return {};
  }
  std::vector names{next()};
  while (next() == ",") names.push_back(next());
  return names;
}

}  // namespace

const ModuleNames& names_of_macro_modules() {
  static const ModuleNames modules = [] {
    ModuleNames found;
    for (auto [path, text] : embedded_macros()) {
      if (path.starts_with("packages/")) take_field(path, "/");
      const std::string_view module = take_until(path, "/.");
      if (is_one_of(module, {"plain", "common", "area", "winding"})) continue;
      while (!text.empty()) {
        for (const std::string_view name : names_defined_by(take_line(text))) {
          if (!name.ends_with('_') && !is_one_of(name, everyday_words)) found.emplace(name, module);
        }
      }
    }
    return found;
  }();
  return modules;
}

}  // namespace bezpost
