// The commands that work only in text: those for paragraphs, stacks, rules and leaders.
#include <charconv>
#include <cmath>

#include "base/error.hpp"
#include "base/name_table.hpp"
#include "base/utf8.hpp"
#include "text/builtin/fonts/tex_encodings.hpp"
#include "text/builtin/layout/layout.hpp"
#include "text/builtin/layout/math_boxes.hpp"
#include "text/builtin/layout/text_reader.hpp"

namespace bezpost::builtin {

namespace {

constexpr double usual_rule = 0.4 * pt;

void break_line(TextReader& reader, TexCursor& cursor) {
  cursor.accept('*');
  const auto extra = cursor.option();
  cursor.skip_spaces();
  reader.remove_space();
  if (reader.has_stack()) {
    reader.add({.box = {.depth = extra ? length_in(*extra, reader.state()) : 0},
                .role = Item::Role::line_end});
  } else {
    reader.state().job->warn(
        "as in LaTeX, `\\\\` starts no new line here: put the text in `\\shortstack{...}`");
  }
}

/// Reads a character's code: decimal, or octal after `'`, or hexadecimal after `"`, or the
/// character itself after a backquote.
void add_coded_character(TextReader& reader, TexCursor& cursor) {
  cursor.skip_spaces();
  unsigned code = 0;
  if (cursor.accept('`')) {
    const std::u32string character = from_utf8(cursor.take().text);
    code = character.size() == 1 ? character[0] : ~0U;
  } else {
    const int base = cursor.accept('\'') ? 8 : cursor.accept('"') ? 16 : 10;
    const std::string_view allowed = std::string_view("0123456789ABCDEF").substr(0, base);
    std::string digits;
    while (cursor.sees(TexNode::Kind::character) &&
           allowed.find(cursor.rest()[0].text) != allowed.npos)
      digits += cursor.take().text;
    if (std::from_chars(digits.data(), digits.data() + digits.size(), code, base).ec != std::errc())
      code = ~0U;
  }
  if (code > 0x10FFFF || (0xD800 <= code && code < 0xE000))
    throw Error("the label has a `\\char` without a character's code");
  cursor.skip_spaces();
  reader.add_letters(code > 255 ? std::u32string(1, code)
                                : characters_of(reader.state().font.encoding,
                                                std::string(1, static_cast<char>(code))));
}

void add_leaders(TextReader& reader, TextExtent least,
                 std::function<TexBox(const TextExtent&)> filler) {
  reader.add({.box = {least.width, least.height, least.depth},
              .glue = {0, 1, 0, 2},
              .filler = std::move(filler)});
}

void add_dots(TextReader& reader, TexCursor& /*cursor*/) {
  const TexBox dot = Item::word(U".", reader.state()).box;
  const double step = 0.44 * reader.state().quad();
  add_leaders(reader, {0, dot.height, 0}, [=, &job = *reader.state().job](const TextExtent& room) {
    TexBox dots;
    for (double x = std::fmod(room.width, step) / 2; x + step <= room.width; x += step) {
      job.step();
      dots.draw(dot, {x + (step - dot.width) / 2, 0});
    }
    return dots;
  });
}

template <char32_t code>
void add_arrow(TextReader& reader, TexCursor& /*cursor*/) {
  const MathBoxes boxes(reader.state(), {});
  const TexBox least = boxes.arrow(code, 0);
  add_leaders(reader, {least.width, least.height, least.depth},
              [=](const TextExtent& room) { return boxes.arrow(code, room.width); });
}

template <int sign>
void move_sideways(TextReader& reader, TexCursor& cursor) {
  const double distance = sign * read_length(cursor, reader.state());
  TexBox box = read_box(cursor, reader.state());
  box.pad(distance, 0);
  reader.vertical(sign > 0 ? "moveright" : "moveleft").add_line(std::move(box), reader.state());
}

template <int order, int shrink>
void fill_vertically(TextReader& reader, TexCursor& /*cursor*/) {
  reader.vertical("vfil").add_glue({0, 1, shrink, order, shrink});
}

void add_ellipsis(TextReader& reader, TexCursor& /*cursor*/) {
  TexBox dots;
  for (int i = 0; i < 3; ++i) {
    dots.append(Item::word(U".", reader.state()).box);
    dots.width += reader.word_space().stretch;
  }
  reader.add({dots});
}

void ignore_command(TextReader& /*reader*/, TexCursor& /*cursor*/) {}

constexpr Named<TextCommand> text_commands[] = {
    {" ", [](TextReader& reader,
             TexCursor&) { reader.add({.glue = reader.word_space(), .role = Item::Role::space}); }},
    {"/", [](TextReader& reader, TexCursor&) { reader.add_italic_correction(); }},
    {"@", [](TextReader& reader, TexCursor&) { reader.forget_last_letter(); }},
    {"-", ignore_command},
    {"nobreak", ignore_command},
    {"allowbreak", [](TextReader& reader, TexCursor&) { reader.add({.role = Item::Role::space}); }},
    {"unskip", [](TextReader& reader, TexCursor&) { reader.remove_space(); }},
    {"ignorespaces", [](TextReader&, TexCursor& cursor) { cursor.skip_spaces(); }},
    {"char", add_coded_character},
    {"symbol",
     [](TextReader& reader, TexCursor& cursor) {
       TexCursor code(cursor.argument());
       add_coded_character(reader, code);
     }},
    {"dots", add_ellipsis},
    {"ldots", add_ellipsis},
    {"textellipsis", add_ellipsis},
    {"ensuremath",
     [](TextReader& reader, TexCursor& cursor) {
       reader.add({lay_out_formula(cursor.argument(), reader.state())});
     }},
    {"text",
     [](TextReader& reader, TexCursor& cursor) {
       reader.add({lay_out_text(cursor.argument(), reader.state())});
     }},
    {"underline",
     [](TextReader& reader, TexCursor& cursor) {
       reader.add({MathBoxes(reader.state(), {})
                       .underlined(lay_out_text(cursor.argument(), reader.state()))});
     }},
    {"textcolor",
     [](TextReader& reader, TexCursor& cursor) {
       reader.start_paragraph();
       reader.in_group([&] {
         reader.state().color = read_color(cursor, reader.state());
         reader.read(cursor.argument());
       });
     }},

    // Paragraphs.
    {"\\", break_line},
    {"newline", break_line},
    {"linebreak", break_line},
    {"break", break_line},
    {"par", [](TextReader& reader, TexCursor&) { reader.end_paragraph(); }},
    {"indent", [](TextReader& reader, TexCursor&) { reader.start_paragraph(); }},
    {"leavevmode", [](TextReader& reader, TexCursor&) { reader.start_paragraph(); }},
    {"noindent", [](TextReader& reader, TexCursor&) { reader.start_paragraph(false); }},

    // Stacks.
    {"vskip",
     [](TextReader& reader, TexCursor& cursor) {
       reader.vertical("vskip").add_glue(read_glue(cursor, reader.state()));
     }},
    {"vspace",
     [](TextReader& reader, TexCursor& cursor) {
       cursor.accept('*');
       reader.add_vertical_space(glue_in(cursor.argument(), reader.state()));
     }},
    {"vfil", fill_vertically<1, 0>},
    {"vfill", fill_vertically<2, 0>},
    {"vss", fill_vertically<1, 1>},
    {"nointerlineskip",
     [](TextReader& reader, TexCursor&) { reader.vertical("nointerlineskip").forget_last_line(); }},
    {"moveright", move_sideways<1>},
    {"moveleft", move_sideways<-1>},
    {"halign",
     [](TextReader& reader, TexCursor& cursor) {
       read_halign(cursor, reader.state(), reader.vertical("halign"));
     }},

    // Rules and leaders.
    {"hrule",
     [](TextReader& reader, TexCursor& cursor) {
       const auto [width, height, depth] = read_rule_size(cursor, reader.state());
       reader.vertical("hrule").add_rule(width, height.value_or(usual_rule), depth.value_or(0),
                                         reader.state().color);
     }},
    {"vrule",
     [](TextReader& reader, TexCursor& cursor) {
       const auto [width, height, depth] = read_rule_size(cursor, reader.state());
       reader.add(Item::rule(width.value_or(usual_rule), height, depth));
     }},
    {"vline", [](TextReader& reader,
                 TexCursor&) { reader.add(Item::rule(reader.state().arrayrulewidth, {}, {})); }},
    {"hrulefill",
     [](TextReader& reader, TexCursor&) {
       add_leaders(reader, {0, usual_rule, 0},
                   [](const TextExtent& room) { return TexBox::rule(room.width, usual_rule); });
     }},
    {"dotfill", add_dots},
    {"rightarrowfill", add_arrow<U'→'>},
    {"leftarrowfill", add_arrow<U'←'>}};

}  // namespace

TextCommand text_command_named(std::string_view name) {
  const auto* row = row_named(text_commands, name);
  return row != nullptr ? row->value : nullptr;
}

}  // namespace bezpost::builtin
