#include "frontends/cli/prompt.hpp"

#include <editline/readline.h>

#include <algorithm>
#include <clocale>
#include <cstdlib>
#include <memory>

#include "base/name_table.hpp"
#include "base/scanning.hpp"
#include "frontends/cli/signals.hpp"
#include "language/syntax/lexer.hpp"

namespace bezpost {

namespace {

constexpr std::string_view prompt_help =
    R"(Type MetaPost. An entry runs as soon as it is complete. For example:

  show 1cm + 2mm, (3,4) rotated 90              prints values
  z1 + z2 = (9,5); z1 - z2 = (1,1); show z1     solves equations
  path p; p := fullcircle scaled 50             keeps a path
  show filledarea(p)                            measures it
  beginfig(1); draw p; label("Hi", origin); endfig;
                                                writes mpout-1.pdf

Ctrl-C stops an entry. `end` or Ctrl-D leaves.
`man bezpost` lists the flags, and docs/tutorial.md teaches the language.)";

/// On its own, neither word is a statement.
bool asks_for_help(std::string_view line) { return is_one_of(trimmed(line, " ;"), {"help", "?"}); }

struct Shape {
  bool is_unfinished = false;
  bool says_end = false;
};

/// Goes by the usual names, since what they mean is known only once the text runs.
Shape shape_of(std::string_view text) {
  constexpr std::string_view openers[] = {"(",       "if",         "for",          "forsuffixes",
                                          "forever", "begingroup", "beginfig",     "def",
                                          "vardef",  "primarydef", "secondarydef", "tertiarydef"};
  constexpr std::string_view closers[] = {")", "fi", "endfor", "endgroup", "endfig", "enddef"};
  constexpr std::string_view continuers[] = {",", "=",  ":=", "+",   "-", "*",
                                             "/", "..", "--", "...", "&"};
  int nesting = 0;
  std::string_view last;
  Shape shape;
  Lexer lexer(text);
  for (Lexeme word = lexer.next(); word.kind != Lexeme::Kind::end; word = lexer.next()) {
    last = word.kind == Lexeme::Kind::symbol ? word.text : "";
    if ((last == "btex" || last == "verbatimtex") && !lexer.tex_text()) ++nesting;
    nesting += is_one_of(last, openers) ? 1 : is_one_of(last, closers) ? -1 : 0;
    shape.says_end = shape.says_end || last == "end" || last == "bye";
  }
  shape.is_unfinished = nesting > 0 || is_one_of(last, continuers);
  return shape;
}

}  // namespace

void run_prompt(Job& job, Terminal& terminal) {
  std::setlocale(LC_CTYPE, "");
  terminal.tell("bezpost " BEZPOST_VERSION
                ". Try `show 1 + 1` or `help`; leave with `end` or Ctrl-D.\n");
  std::string entry;
  while (!interrupted()) {
    terminal.tell("");
    const std::unique_ptr<char, void (*)(void*)> line(readline(entry.empty() ? "> " : ". "),
                                                      std::free);
    if (interrupted()) {
      forget_interrupt();
      entry.clear();
      terminal.tell("\n");
      continue;
    }
    if (!line) return terminal.tell("\n");
    if (*line != '\0') add_history(line.get());
    if (entry.empty() && asks_for_help(line.get())) {
      terminal.print(prompt_help);
      continue;
    }
    entry.append(line.get()).push_back('\n');

    const Shape shape = shape_of(entry);
    if (shape.is_unfinished) continue;
    job.run_text("<prompt>", std::exchange(entry, {}));
    job.finish();
    forget_interrupt();
    if (shape.says_end && job.ended()) return;
  }
}

}  // namespace bezpost
