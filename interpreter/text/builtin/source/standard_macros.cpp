// The commands that are most simply said in terms of others.
#include "base/name_table.hpp"
#include "text/builtin/source/macros.hpp"

namespace bezpost::builtin {

namespace {

struct StandardMacro {
  std::string_view name;
  std::size_t parameters;
  std::string_view body;
  std::string_view after_first = {};  ///< What ends the first argument, if it is delimited.
};

constexpr StandardMacro standard_macros[] = {
    // Text.
    {"TeX", 0, R"({T\kern-.1667em\lower.5ex\hbox{E}\kern-.125em X\@})"},
    {"LaTeX", 0, R"({L\kern-.36em\raise.47ex\hbox{$\scriptstyle\text{A}$}\kern-.15em\TeX})"},
    {"textsuperscript", 1, R"(\hbox{$^{\text{#1}}$})"},
    {"textsubscript", 1, R"(\hbox{$_{\text{#1}}$})"},
    {"underbar", 1, R"(\underline{\hbox{\smash[b]{#1}}})"},
    {"space", 0, " "},
    {"empty", 0, ""},
    {"nobreakspace", 0, "~"},
    {"lq", 0, "`"},
    {"rq", 0, "'"},
    {"slash", 0, "/"},
    {"endgraf", 0, R"(\par)"},
    {"reset@font", 0, R"(\normalfont)"},
    {"newfont", 2, R"(\font#1=#2\relax)"},
    // Boxes and space.
    {"null", 0, R"(\hbox{})"},
    {"mathstrut", 0, R"(\vphantom{(})"},
    {"line", 1, R"(\hbox to\hsize{#1})"},
    {"leftline", 1, R"(\line{#1\hss})"},
    {"centerline", 1, R"(\line{\hss#1\hss})"},
    {"rightline", 1, R"(\line{\hss#1})"},
    {"rlap", 1, R"(\hbox to0pt{#1\hss})"},
    {"llap", 1, R"(\hbox to0pt{\hss#1})"},
    {"clap", 1, R"(\hbox to0pt{\hss#1\hss})"},
    {"smallskip", 0, R"(\vspace{3pt})"},
    {"medskip", 0, R"(\vspace{6pt})"},
    {"bigskip", 0, R"(\vspace{12pt})"},
    // Formulas.
    {"sp", 0, "^"},
    {"sb", 0, "_"},
    {"boxed", 1, R"(\fbox{$\displaystyle#1$})"},
    {"stackrel", 2, R"(\mathrel{\mathop{#2}\limits^{#1}})"},
    {"buildrel", 2, R"(\stackrel{#1}{#2})", R"(\over)"},
    {"cfrac", 2, R"({\dfrac{\strut#1}{#2}\kern-1.2pt})"},
    {"bmod", 0, R"(\mathrel{\rm mod})"},
    {"pod", 1, R"(\mkern8mu(#1))"},
    {"pmod", 1, R"(\pod{{\rm mod}\mkern6mu#1})"},
    {"mod", 1, R"(\mkern12mu{\rm mod}\mkern6mu#1)"},
    {"iff", 0, R"(\mathrel{\;\Longleftrightarrow\;})"},
    {"implies", 0, R"(\mathrel{\;\Longrightarrow\;})"},
    {"impliedby", 0, R"(\mathrel{\;\Longleftarrow\;})"},
    {"coloneqq", 0, R"(\mathrel{\raise.034em\hbox{:}\mkern-1.2mu{=}})"},

    {"dotsb", 0, R"(\cdots)"},
    {"dotsm", 0, R"(\cdots)"},
    {"hdots", 0, R"(\ldots)"},
    {"dotsc", 0, R"(\ldots)"},
    {"dotso", 0, R"(\ldots)"},
    {"liminf", 0, R"(\operatorname*{lim\,inf})"},
    {"limsup", 0, R"(\operatorname*{lim\,sup})"},
    {"bm", 0, R"(\boldsymbol)"},
    {"pmb", 0, R"(\boldsymbol)"},
    {"Bbb", 0, R"(\mathbb)"}};

}  // namespace

std::shared_ptr<const Macro> standard_macro(std::string_view name) {
  const StandardMacro* row = row_named(standard_macros, name);
  if (row == nullptr) return nullptr;
  Macro macro{std::vector<TexList>(row->parameters), parse_tex(row->body)};
  if (!row->after_first.empty()) macro.parameters.front() = parse_tex(row->after_first);
  return std::make_shared<const Macro>(std::move(macro));
}

}  // namespace bezpost::builtin
