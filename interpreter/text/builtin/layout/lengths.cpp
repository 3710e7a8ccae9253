// Lengths, glue, and the commands that make horizontal space.
#include <cmath>

#include "base/error.hpp"
#include "base/name_table.hpp"
#include "text/builtin/layout/state.hpp"

namespace bezpost::builtin {

namespace {

constexpr Named<double TexState::*> named_lengths[] = {
    {"hsize", &TexState::hsize},
    {"linewidth", &TexState::hsize},
    {"textwidth", &TexState::textwidth},
    {"columnwidth", &TexState::textwidth},
    {"parindent", &TexState::parindent},
    {"parskip", &TexState::parskip},
    {"baselineskip", &TexState::baselineskip},
    {"lineskip", &TexState::lineskip},
    {"lineskiplimit", &TexState::lineskiplimit},
    {"tabcolsep", &TexState::tabcolsep},
    {"arraycolsep", &TexState::arraycolsep},
    {"arrayrulewidth", &TexState::arrayrulewidth},
    {"doublerulesep", &TexState::doublerulesep},
    {"fboxsep", &TexState::fboxsep},
    {"fboxrule", &TexState::fboxrule}};

constexpr Named<double> fixed_units[] = {
    {"pt", pt},        {"bp", 1},       {"mm", 72 / 25.4},        {"cm", 72 / 2.54},
    {"in", 72},        {"pc", 12 * pt}, {"dd", 1238 * pt / 1157}, {"cc", 14856 * pt / 1157},
    {"sp", pt / 65536}};

/// In eighteenths of an em.
constexpr Named<double> fixed_spaces[] = {{",", 3},
                                          {"thinspace", 3},
                                          {">", 4},
                                          {":", 4},
                                          {"medspace", 4},
                                          {";", 5},
                                          {"thickspace", 5},
                                          {"!", -3},
                                          {"negthinspace", -3},
                                          {"negmedspace", -4},
                                          {"negthickspace", -5},
                                          {"enspace", 9},
                                          {"enskip", 9},
                                          {"quad", 18},
                                          {"qquad", 36}};

constexpr Named<Glue> fills[] = {
    {"hfil", {0, 1, 0, 1}}, {"hfill", {0, 1, 0, 2}}, {"hss", {0, 1, 1, 1, 1}}};

double read_sign(TexCursor& cursor) {
  for (double sign = 1;;) {
    if (cursor.accept_word("-")) {
      sign = -sign;
    } else if (!cursor.accept_word("+")) {
      cursor.skip_spaces();
      return sign;
    }
  }
}

/// `order` is null where the length must be finite.
double read_amount(TexCursor& cursor, const TexState& state, double math_quad, int* order) {
  const TexNodes start = cursor.rest();
  const double sign = read_sign(cursor);
  const std::optional<double> number = cursor.number();
  std::optional<double> unit;
  for (const auto& [name, member] : named_lengths) {
    if (!unit && cursor.accept_command(name)) unit = state.*member;
  }
  if (!unit && number) {
    cursor.accept_word("true");
    for (const auto& [name, size] : fixed_units) {
      if (!unit && cursor.accept_word(name)) unit = size;
    }
    if (!unit && cursor.accept_word("em")) unit = state.quad();
    if (!unit && cursor.accept_word("ex")) unit = state.x_height();
    if (!unit && cursor.accept_word("mu")) unit = (math_quad > 0 ? math_quad : state.quad()) / 18;
    if (!unit && order != nullptr && cursor.accept_word("fil")) {
      for (*order = 1; *order < 3 && cursor.accept('l');) ++*order;
      unit = 1;
    }
    cursor.skip_spaces();
  }
  const double length = sign * number.value_or(1) * unit.value_or(0);
  if (!unit || !(std::abs(length) < 16384))
    throw_unsupported("the length `" +
                      plain_text(start.first(std::min<std::size_t>(start.size(), 12))) + '`');
  return length;
}

void expect_end(TexCursor& cursor, TexNodes whole) {
  cursor.skip_spaces();
  if (!cursor.at_end()) throw_unsupported("the length `" + plain_text(whole) + '`');
}

}  // namespace

double TexState::*length_named(std::string_view name) {
  const auto* row = row_named(named_lengths, name);
  return row != nullptr ? row->value : nullptr;
}

double read_length(TexCursor& cursor, const TexState& state, double math_quad) {
  return read_amount(cursor, state, math_quad, nullptr);
}

Glue read_glue(TexCursor& cursor, const TexState& state, double math_quad) {
  if (cursor.accept_command("fill")) return {0, 1, 0, 2};
  Glue glue{read_length(cursor, state, math_quad)};
  if (cursor.accept_word("plus"))
    glue.stretch = read_amount(cursor, state, math_quad, &glue.stretch_order);
  if (cursor.accept_word("minus"))
    glue.shrink = read_amount(cursor, state, math_quad, &glue.shrink_order);
  return glue;
}

double length_in(TexNodes nodes, const TexState& state) { return glue_in(nodes, state).width; }

Glue glue_in(TexNodes nodes, const TexState& state, double math_quad) {
  TexCursor cursor(nodes);
  const Glue glue = read_glue(cursor, state, math_quad);
  expect_end(cursor, nodes);
  return glue;
}

double number_in(TexNodes nodes) {
  TexCursor cursor(nodes);
  cursor.skip_spaces();
  const std::optional<double> number = cursor.number();
  cursor.skip_spaces();
  if (!number || !cursor.at_end() || *number > 0x10FFFF)
    throw Error("the label has `" + plain_text(nodes) + "` where a number should be");
  return *number;
}

std::optional<Glue> read_space(std::string_view name, TexCursor& cursor, const TexState& state,
                               double math_quad) {
  if (const auto* space = row_named(fixed_spaces, name)) {
    // In a formula, the small spaces shrink with the scripts, and the quads do not.
    const bool is_small = math_quad > 0 && std::abs(space->value) < 9;
    return Glue{space->value * (is_small ? math_quad : state.quad()) / 18};
  }
  if (const auto* fill = row_named(fills, name)) return fill->value;
  if (name == "kern" || name == "mkern") return Glue{read_length(cursor, state, math_quad)};
  if (name == "hskip" || name == "mskip") return read_glue(cursor, state, math_quad);
  if (name != "hspace" && name != "mspace") return std::nullopt;
  cursor.accept('*');
  return glue_in(cursor.argument(), state, math_quad);
}

bool is_space(std::string_view name) {
  return row_named(fixed_spaces, name) != nullptr || row_named(fills, name) != nullptr ||
         is_one_of(name, {"kern", "mkern", "hskip", "mskip", "hspace", "mspace"});
}

}  // namespace bezpost::builtin
