// The commands that change the state until the end of their group.
#include <cmath>

#include "base/error.hpp"
#include "base/name_table.hpp"
#include "text/builtin/layout/state.hpp"

namespace bezpost::builtin {

namespace {

/// In points, for the classes of 10, 11 and 12 points.
struct NamedSize {
  std::string_view name;
  std::array<double, 3> size, line_height;
};
constexpr NamedSize named_sizes[] = {{"tiny", {5, 6, 6}, {6, 7, 7}},
                                     {"scriptsize", {7, 8, 8}, {8, 9.5, 9.5}},
                                     {"footnotesize", {8, 9, 10}, {9.5, 11, 12}},
                                     {"small", {9, 10, 10.95}, {11, 12, 13.6}},
                                     {"normalsize", {10, 10.95, 12}, {12, 13.6, 14.5}},
                                     {"large", {12, 12, 14.4}, {14, 14, 18}},
                                     {"Large", {14.4, 14.4, 17.28}, {18, 18, 22}},
                                     {"LARGE", {17.28, 17.28, 20.74}, {22, 22, 25}},
                                     {"huge", {20.74, 20.74, 24.88}, {25, 25, 30}},
                                     {"Huge", {24.88, 24.88, 24.88}, {30, 30, 30}}};

constexpr Named<std::string_view> plain_fonts[] = {
    {"tenrm", "cmr10"},   {"sevenrm", "cmr7"}, {"fiverm", "cmr5"},  {"tenbf", "cmbx10"},
    {"sevenbf", "cmbx7"}, {"fivebf", "cmbx5"}, {"tenit", "cmti10"}, {"tensl", "cmsl10"},
    {"tentt", "cmtt10"},  {"teni", "cmmi10"},  {"seveni", "cmmi7"}, {"tensy", "cmsy10"},
    {"sevensy", "cmsy7"}, {"tenex", "cmex10"}};

constexpr Named<std::string_view> font_commands[] = {
    {"textrm", "rmfamily"}, {"textsf", "sffamily"},      {"texttt", "ttfamily"},
    {"textbf", "bfseries"}, {"textmd", "mdseries"},      {"textit", "itshape"},
    {"textsl", "slshape"},  {"textsc", "scshape"},       {"textup", "upshape"},
    {"emph", "em"},         {"textnormal", "normalfont"}};

/// After `\font`, a change of font starts again from the size that formulas have.
TextStyle& font_to_change(TexState& state) {
  if (state.font.design_points > 0)
    state.font = {.family = state.families.at(state.normal_family), .size = state.math_size};
  state.font.encoding = Encoding::knuth;
  return state.font;
}

void set_size(TexState& state, double size, double line_height) {
  if (size < 0.1 || size > 2048) throw Error("the label asks for a font size that TeX cannot have");
  font_to_change(state).size = state.math_size = size;
  state.baselineskip = state.line_height = state.baselinestretch * line_height;
}

void set_line_stretch(TexState& state, TexCursor& cursor) {
  const double stretch = number_in(cursor.argument());
  if (stretch < 0.01 || stretch > 100) throw Error("the label's lines cannot be spread that far");
  state.baselineskip = state.line_height *= stretch / state.baselinestretch;
  state.baselinestretch = stretch;
}

void set_array_stretch(TexState& state, TexCursor& cursor) {
  state.arraystretch = number_in(cursor.argument());
}

void normal_font(TexState& state, TexCursor& /*cursor*/) {
  state.font = {.family = state.families.at(state.normal_family),
                .size = font_to_change(state).size};
}

template <std::size_t which>
void set_family(TexState& state, TexCursor& /*cursor*/) {
  font_to_change(state).family = state.families.at(which);
}
template <Shape shape>
void set_shape(TexState& state, TexCursor& /*cursor*/) {
  font_to_change(state).shape = shape;
}
template <bool bold>
void set_weight(TexState& state, TexCursor& /*cursor*/) {
  font_to_change(state).bold = bold;
}
/// Plain TeX's switches, such as `\bf`, do not combine.
template <void (*change)(TexState&, TexCursor&)>
void alone(TexState& state, TexCursor& cursor) {
  normal_font(state, cursor);
  change(state, cursor);
}
template <auto member, auto value>
void assign(TexState& state, TexCursor& /*cursor*/) {
  state.*member = value;
}
template <Justification how>
void justify(TexState& state, TexCursor& /*cursor*/) {
  state.justification = how;
  if (state.job->is_latex || how != Justification::left) state.parindent = 0;
}
void do_nothing(TexState& /*state*/, TexCursor& /*cursor*/) {}

constexpr Named<std::size_t> default_families[] = {
    {"rmdefault", 0}, {"sfdefault", 1}, {"ttdefault", 2}};

Family read_family(const TexState& state, TexCursor& cursor) {
  const std::string code = plain_text(cursor.argument());
  if (const auto* which = row_named(default_families, code)) return state.families.at(which->value);
  if (code == "familydefault") return state.families.at(state.normal_family);
  if (const auto family = family_coded(code)) return *family;
  throw_unsupported("the font family `" + code + '`');
}

template <std::size_t which>
void set_default_family(TexState& state, TexCursor& cursor) {
  const Family family = read_family(state, cursor);
  if (state.font.family == state.families.at(which)) state.font.family = family;
  state.families.at(which) = family;
}

void set_normal_family(TexState& state, TexCursor& cursor) {
  TexCursor ahead = cursor;
  const auto* which = row_named(default_families, plain_text(ahead.argument()));
  state.normal_family = which != nullptr ? which->value : 0;
  state.font.family = state.families.at(state.normal_family) = read_family(state, cursor);
}

void font_encoding(TexState& state, TexCursor& cursor) {
  const std::string code = plain_text(cursor.argument());
  if (!is_one_of(code, {"OT1", "T1", "TS1", "TU", "LY1"}))
    throw_unsupported("the font encoding `" + code + '`');
  font_to_change(state).encoding = code == "T1" ? Encoding::cork : Encoding::knuth;
}

void font_family(TexState& state, TexCursor& cursor) {
  font_to_change(state).family = read_family(state, cursor);
}

void font_series(TexState& state, TexCursor& cursor) {
  const std::string code = plain_text(cursor.argument());
  if (!is_one_of(code, {"m", "mddefault", "b", "bx", "db", "bfdefault"}))
    throw_unsupported("the font series `" + code + '`');
  font_to_change(state).bold = code[0] != 'm';
}

void font_shape(TexState& state, TexCursor& cursor) {
  constexpr Named<Shape> shapes[] = {{"n", Shape::upright},
                                     {"up", Shape::upright},
                                     {"it", Shape::italic},
                                     {"sl", Shape::slanted},
                                     {"sc", Shape::small_caps}};
  const std::string code = plain_text(cursor.argument());
  const auto* shape = row_named(shapes, code.substr(0, code.find("default")));
  if (shape == nullptr) throw_unsupported("the font shape `" + code + '`');
  font_to_change(state).shape = shape->value;
}

void font_size(TexState& state, TexCursor& cursor) {
  const auto read = [&] {
    const TexNodes nodes = cursor.argument();
    const bool has_unit = plain_text(nodes).find_first_not_of(".0123456789") != std::string::npos;
    return has_unit ? length_in(nodes, state) : number_in(nodes) * pt;
  };
  const double size = read();
  set_size(state, size, read());
}

/// What a name from `\font` stands for: the font's name, and then `at` or `scaled` and a size.
void select_font(TexState& state, TexCursor& cursor) {
  const std::string name = plain_text(cursor.argument());
  std::optional<TextStyle> font = style_of_tex_font(name);
  if (!font) throw_unsupported("the font `" + name + '`');
  TexCursor size(cursor.argument());
  if (size.accept_word("at")) {
    font->size = length_in(size.rest(), state);
  } else if (size.accept_word("scaled")) {
    font->size *= size.accept_command("magstephalf") ? std::sqrt(1.2)
                  : size.accept_command("magstep")   ? std::pow(1.2, number_in(size.rest()))
                                                     : number_in(size.rest()) / 1000;
  }
  if (font->size < 0.1 || font->size > 2048)
    throw Error("the label asks for a font size that TeX cannot have");
  if (font->design_points == 0) font->design_points = 10;
  state.font = *font;
}

void name_color(TexState& state, const std::string& name, const Color& color) {
  auto names = std::make_shared<ColorNames>(state.color_names ? *state.color_names : ColorNames{});
  if (names->size() > 1000) throw Error("the label defines too many colours");
  (*names)[name] = color;
  state.color_names = std::move(names);
}

void define_color(TexState& state, TexCursor& cursor) {
  const std::string name = plain_text(cursor.argument());
  const std::string model = plain_text(cursor.argument());
  name_color(state, name, color_in_model(model, plain_text(cursor.argument())));
}

double& read_length_name(TexState& state, TexCursor& cursor) {
  const std::string name = plain_text(cursor.argument());
  if (const auto member = length_named(name)) return state.*member;
  throw_unsupported("the length `\\" + name + '`');
}

constexpr Named<void (*)(TexState&, TexCursor&)> declarations[] = {
    {"normalfont", normal_font},
    {"rmfamily", set_family<0>},
    {"sffamily", set_family<1>},
    {"ttfamily", set_family<2>},
    {"mdseries", set_weight<false>},
    {"bfseries", set_weight<true>},
    {"upshape", set_shape<Shape::upright>},
    {"itshape", set_shape<Shape::italic>},
    {"slshape", set_shape<Shape::slanted>},
    {"scshape", set_shape<Shape::small_caps>},
    {"rm", alone<set_family<0>>},
    {"sf", alone<set_family<1>>},
    {"tt", alone<set_family<2>>},
    {"bf", alone<set_weight<true>>},
    {"it", alone<set_shape<Shape::italic>>},
    {"sl", alone<set_shape<Shape::slanted>>},
    {"sc", alone<set_shape<Shape::small_caps>>},
    {"em",
     [](TexState& state, TexCursor& /*cursor*/) {
       TextStyle& font = font_to_change(state);
       font.shape = font.leans() ? Shape::upright : Shape::italic;
     }},
    {"fontencoding", font_encoding},
    {"fontfamily", font_family},
    {"fontseries", font_series},
    {"fontshape", font_shape},
    {"fontsize", font_size},
    {"selectfont", do_nothing},
    {"usefont",
     [](TexState& state, TexCursor& cursor) {
       for (const auto read : {font_encoding, font_family, font_series, font_shape})
         read(state, cursor);
     }},
    {"boldmath", assign<&TexState::bold_math, true>},
    {"unboldmath", assign<&TexState::bold_math, false>},
    // No label can spell these: the expansion of macros makes them.
    {"select font", select_font},
    {"set rmdefault", set_default_family<0>},
    {"set sfdefault", set_default_family<1>},
    {"set ttdefault", set_default_family<2>},
    {"set familydefault", set_normal_family},
    {"set baselinestretch", set_line_stretch},
    {"set arraystretch", set_array_stretch},

    {"color",
     [](TexState& state, TexCursor& cursor) {
       state.color = read_color(cursor, state);
       cursor.skip_spaces();
     }},
    {"normalcolor",
     [](TexState& state, TexCursor& /*cursor*/) { state.color = {Color::Model::grey}; }},
    {"definecolor", define_color},
    {"colorlet",
     [](TexState& state, TexCursor& cursor) {
       const std::string name = plain_text(cursor.argument());
       name_color(state, name, read_color(cursor, state));
     }},

    {"centering", justify<Justification::centre>},
    {"raggedright", justify<Justification::left>},
    {"raggedleft", justify<Justification::right>},
    {"frenchspacing", assign<&TexState::french_spacing, true>},
    {"nonfrenchspacing", assign<&TexState::french_spacing, false>},
    {"linespread", set_line_stretch},
    {"offinterlineskip",
     [](TexState& state, TexCursor& /*cursor*/) {
       state.baselineskip = -1000 * pt;
       state.lineskip = 0;
     }},
    {"setlength",
     [](TexState& state, TexCursor& cursor) {
       double& length = read_length_name(state, cursor);
       length = length_in(cursor.argument(), state);
     }},
    {"addtolength",
     [](TexState& state, TexCursor& cursor) {
       double& length = read_length_name(state, cursor);
       length += length_in(cursor.argument(), state);
     }},
    {"relax", do_nothing},
    {"sloppy", do_nothing},
    {"arraybackslash", do_nothing}};

}  // namespace

bool obey_declaration(std::string_view name, TexCursor& cursor, TexState& state) {
  if (const auto* declaration = row_named(declarations, name)) {
    declaration->value(state, cursor);
  } else if (const NamedSize* size = row_named(named_sizes, name)) {
    const std::size_t column = state.job->class_points - 10;
    set_size(state, size->size.at(column) * pt, size->line_height.at(column) * pt);
  } else if (const auto* font = row_named(plain_fonts, name)) {
    state.font = *style_of_tex_font(font->value);
  } else if (const auto member = length_named(name)) {
    cursor.accept_word("=");
    state.*member = read_glue(cursor, state).width;
  } else {
    return false;
  }
  return true;
}

bool is_declaration(std::string_view name) {
  return row_named(declarations, name) != nullptr || row_named(named_sizes, name) != nullptr ||
         row_named(plain_fonts, name) != nullptr || length_named(name) != nullptr;
}

void declare(std::string_view name, TexState& state) {
  TexCursor nothing({});
  obey_declaration(name, nothing, state);
}

std::string_view declaration_of(std::string_view command) {
  const auto* row = row_named(font_commands, command);
  return row != nullptr ? row->value : std::string_view();
}

}  // namespace bezpost::builtin
