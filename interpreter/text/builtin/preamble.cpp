#include "text/builtin/preamble.hpp"

#include <algorithm>
#include <utility>

#include "base/error.hpp"
#include "base/name_table.hpp"

namespace bezpost::builtin {

namespace {

/// Packages that change nothing but to add commands. Those that we lack are errors where used.
constexpr std::string_view harmless_packages[] = {
    "amssymb",  "amsfonts", "amsbsy",   "amsopn",   "amstext",  "bm",      "latexsym",
    "textcomp", "gensymb",  "inputenc", "fontenc",  "lmodern",  "fix-cm",  "type1cm",
    "exscale",  "color",    "xcolor",   "graphics", "graphicx", "booktabs"};

struct FontPackage {
  std::string_view name;
  std::array<std::optional<Family>, 3> families;  ///< For `\rm`, `\sf` and `\tt`.
  bool changes_math = false;
};

constexpr FontPackage font_packages[] = {
    {"times", {Family::times, Family::helvetica, Family::courier}},
    {"palatino", {Family::palatino, Family::helvetica, Family::courier}},
    {"bookman", {Family::bookman, Family::avant_garde, Family::courier}},
    {"newcent", {Family::schoolbook, Family::avant_garde, Family::courier}},
    {"chancery", {Family::chancery}},
    {"helvet", {std::nullopt, Family::helvetica}},
    {"avant", {std::nullopt, Family::avant_garde}},
    {"courier", {std::nullopt, std::nullopt, Family::courier}},
    {"mathptm", {Family::times}, true},
    {"mathptmx", {Family::times}, true},
    {"mathpazo", {Family::palatino}, true},
    {"mathpple", {Family::palatino}, true}};

class PreambleReader {
 public:
  explicit PreambleReader(Job& job) : job_(job), state_{&job} {}

  void read(TexNodes nodes) {
    for (TexCursor cursor(nodes); !cursor.at_end();) {
      const TexNode& node = cursor.take();
      if (node.kind == TexNode::Kind::group) {
        const TexState outer = state_;
        read(node.children);
        if (!node.is_open) state_ = outer;
      } else if (node.kind == TexNode::Kind::command) {
        try {
          if (!obey(node.text, cursor)) ignore("`\\" + node.text + '`');
        } catch (const Error&) {
          ignore("`\\" + node.text.substr(node.text.find(' ') + 1) + '`');
        }
      } else if (node.kind != TexNode::Kind::space) {
        ignore("text that is in no label");
      }
    }
  }

  void warn_once(const std::string& message) {
    if (!std::exchange(has_warned_, true)) job_.warn(message);
  }

  const TexState& state() const { return state_; }

 private:
  void ignore(const std::string& what) {
    warn_once("the built-in typesetter ignores part of the `verbatimtex` preamble, starting with " +
              what);
  }

  bool obey(const std::string& name, TexCursor& cursor) {
    if (name == "documentclass" || name == "documentstyle") {
      const std::string options = cursor.option_text();
      start_document(plain_text(cursor.argument()), options);
    } else if (name == "usepackage" || name == "RequirePackage") {
      const std::string options = cursor.option_text();
      const std::string names = plain_text(cursor.argument());
      for (std::size_t start = 0, end = 0; start < names.size(); start = end + 1) {
        end = std::min(names.find(',', start), names.size());
        use_package(names.substr(start, end - start), options);
      }
    } else if (name == "pagestyle" || name == "thispagestyle") {
      cursor.argument();
    } else {
      return is_one_of(name, {"par", "nopagenumbers", "bye"}) ||
             obey_declaration(name, cursor, state_);
    }
    return true;
  }

  void start_document(const std::string& name, const std::string& options) {
    constexpr std::array widths{345.0, 360.0, 390.0}, indents{15.0, 17.0, 17.62};
    if (!is_one_of(name,
                   {"article", "report", "book", "letter", "minimal", "standalone", "amsart"}))
      ignore("the class `" + name + '`');
    job_.is_latex = true;
    if (name == "amsart") job_.has_amsmath = true;
    if (options.find("11pt") != std::string::npos) job_.class_points = 11;
    if (options.find("12pt") != std::string::npos) job_.class_points = 12;
    state_.hsize = state_.textwidth = widths.at(job_.class_points - 10) * pt;
    state_.parindent = indents.at(job_.class_points - 10) * pt;
    declare("normalsize", state_);
  }

  void use_package(const std::string& name, const std::string& options) {
    if (const FontPackage* package = row_named(font_packages, name)) {
      for (std::size_t i = 0; i < state_.families.size(); ++i)
        state_.families.at(i) = package->families.at(i).value_or(state_.families.at(i));
      declare("normalfont", state_);
      if (package->changes_math) job_.math_package = name;
      if (!options.empty()) ignore("the options of the package `" + name + '`');
    } else if (name == "amsmath" || name == "mathtools") {
      job_.has_amsmath = true;
    } else if (name == "array") {
      job_.has_array = true;
    } else if (!is_one_of(name, harmless_packages) && !(name == "babel" && options == "english")) {
      ignore("the package `" + name + '`');
    }
  }

  Job& job_;
  TexState state_;
  bool has_warned_ = false;
};

}  // namespace

TexState read_preamble(std::string_view source, Macros& macros, Job& job) {
  TexList nodes;
  PreambleReader reader(job);
  try {
    macros.expand_preamble(parse_tex(source, true), nodes);
  } catch (const Error& error) {
    reader.warn_once(std::string("the rest of the `verbatimtex` preamble is ignored: ") +
                     error.what());
  }
  reader.read(nodes);
  return reader.state();
}

}  // namespace bezpost::builtin
