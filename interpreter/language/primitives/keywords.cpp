// The primitives that the expander and the parser act on themselves.
#include "language/primitives/tables.hpp"

namespace bezpost {

namespace {

using row::keyword;

constexpr Primitive keyword_table[] = {
    keyword("if", Command::if_test),
    keyword("elseif", Command::fi_or_else, Branch::otherwise_if),
    keyword("else", Command::fi_or_else, Branch::otherwise),
    keyword("fi", Command::fi_or_else, Branch::fi),
    keyword("for", Command::begin_loop, LoopKind::values),
    keyword("forsuffixes", Command::begin_loop, LoopKind::suffixes),
    keyword("forever", Command::begin_loop, LoopKind::forever),
    keyword("endfor", Command::end_loop),
    keyword("exitif", Command::exit_test),
    keyword("step", Command::step),
    keyword("until", Command::until),
    keyword("within", Command::within),
    keyword("scantokens", Command::scan_tokens),
    keyword("expandafter", Command::expand_after),
    keyword("input", Command::input),
    keyword("endinput", Command::end_input),
    keyword("\\", Command::relax),
    keyword("btex", Command::begin_tex, TexKind::label),
    keyword("verbatimtex", Command::begin_tex, TexKind::verbatim),
    keyword("etex", Command::misplaced),
    keyword("mpxbreak", Command::misplaced),

    keyword("enddef", Command::end_definition),
    keyword("expr", Command::parameter_kind, ParameterKind::expr),
    keyword("suffix", Command::parameter_kind, ParameterKind::suffix),
    keyword("text", Command::parameter_kind, ParameterKind::text),
    keyword("primary", Command::parameter_kind, ParameterKind::primary),
    keyword("secondary", Command::parameter_kind, ParameterKind::secondary),
    keyword("tertiary", Command::parameter_kind, ParameterKind::tertiary),
    keyword("#@", Command::name_part, NamePartKind::prefix),
    keyword("@", Command::name_part, NamePartKind::last),
    keyword("@#", Command::name_part, NamePartKind::suffix),
    keyword("quote", Command::quote),

    keyword("..", Command::path_join),
    keyword("{", Command::left_brace),
    keyword("}", Command::right_brace),
    keyword("controls", Command::controls),
    keyword("tension", Command::tension),
    keyword("atleast", Command::at_least),
    keyword("curl", Command::curl),

    keyword("begingroup", Command::begin_group),
    keyword("endgroup", Command::end_group),
    keyword("str", Command::str),
    keyword("of", Command::of),
    keyword("to", Command::to),
    keyword("[", Command::left_bracket),
    keyword("]", Command::right_bracket),
    keyword(":=", Command::assignment),
    keyword(":", Command::colon),
    keyword(",", Command::comma),
    keyword(";", Command::semicolon),
    keyword("end", Command::stop),
    keyword("dump", Command::stop),
};

}  // namespace

PrimitiveTable keyword_primitives() { return keyword_table; }

}  // namespace bezpost
