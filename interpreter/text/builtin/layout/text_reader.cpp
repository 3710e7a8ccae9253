#include "text/builtin/layout/text_reader.hpp"

#include <utility>

#include "base/error.hpp"
#include "base/name_table.hpp"
#include "base/utf8.hpp"
#include "text/builtin/fonts/shaping.hpp"
#include "text/builtin/layout/layout.hpp"
#include "text/builtin/layout/symbols.hpp"

namespace bezpost::builtin {

namespace {

/// TeX's space factor, which widens the space after punctuation, but not after an initial.
int space_factor_after(char32_t character, int before) {
  const auto is_in = [&](std::u32string_view set) { return set.find(character) != set.npos; };
  if (is_in(U")]'’”")) return before;
  if ('A' <= character && character <= 'Z') return 999;
  const int factor = is_in(U".?!") ? 3000
                     : is_in(U":") ? 2000
                     : is_in(U";") ? 1500
                     : is_in(U",") ? 1250
                                   : 1000;
  return before < 1000 ? 1000 : factor;
}

}  // namespace

void TextReader::read(TexNodes nodes) {
  const Nesting nesting(*state_.job);
  for (TexCursor cursor(nodes); !cursor.at_end();) {
    state_.job->step();
    const TexNode& node = cursor.take();
    switch (node.kind) {
      case TexNode::Kind::character: add_character(node); break;
      case TexNode::Kind::space: add_space_between_words(); break;
      case TexNode::Kind::command: obey(node.text, cursor); break;
      case TexNode::Kind::group: in_group([&] { read(node.children); }); break;
      case TexNode::Kind::math: add_formula(node.children); break;
      case TexNode::Kind::environment: add_environment(node); break;
    }
  }
}

Row TextReader::finish() {
  end_paragraph();
  return std::move(row_);
}

Stack& TextReader::vertical(std::string_view command) {
  if (stack_ == nullptr)
    throw Error("the label has `\\" + std::string(command) +
                "` outside a `\\vbox` or a `\\parbox`");
  end_paragraph();
  return *stack_;
}

void TextReader::start_paragraph(bool indents) {
  if (!is_vertical()) return;
  in_paragraph_ = true;
  space_factor_ = 1000;
  if (indents) row_.push_back({{.width = state_.parindent}});
}

void TextReader::end_paragraph() {
  end_word();
  if (!std::exchange(in_paragraph_, false)) return;
  add_paragraph(*stack_, std::exchange(row_, {}), state_);
  if (space_below_ != 0) stack_->add_glue({std::exchange(space_below_, 0)});
}

void TextReader::add(Item item) {
  end_word();
  start_paragraph();
  item.color = state_.color;
  if (item.role == Item::Role::solid && item.glue.width == 0) space_factor_ = 1000;
  if (item.role == Item::Role::line_end) item.box.depth += std::exchange(space_below_, 0);
  row_.push_back(std::move(item));
}

void TextReader::add_letters(std::u32string_view letters) {
  start_paragraph();
  word_ += letters;
  for (const char32_t letter : letters) space_factor_ = space_factor_after(letter, space_factor_);
}

void TextReader::end_word() {
  if (word_.empty()) return;
  row_.push_back(Item::word(std::exchange(word_, {}), state_));
  row_.back().color = state_.color;
}

void TextReader::add_character(const TexNode& node) {
  if (node.is('^') || node.is('_'))
    throw Error("the label has a `" + node.text + "` outside `$...$`");
  if (node.is('&') || node.is('#'))
    throw Error("the label has a `" + node.text + "` outside a table",
                "write `\\" + node.text + "` for the sign");
  if (node.is('~')) return add({.glue = word_space()});
  const auto ends_in_dash = [&] {
    return !word_.empty() && (word_.back() == '-' || word_.back() == U'–' || word_.back() == U'—');
  };
  if (stack_ != nullptr && ends_in_dash() && !node.is('-')) add({.role = Item::Role::space});
  add_letters(from_utf8(node.text));
  constexpr std::pair<std::u32string_view, char32_t> ligatures[] = {
      {U"--", U'–'}, {U"–-", U'—'}, {U"!`", U'¡'}, {U"?`", U'¿'},
      {U"‘`", U'“'}, {U"’'", U'”'}, {U"`", U'‘'},  {U"'", U'’'}};
  if (state_.font.is_typewriter() || state_.font.is_for_math()) return;
  for (const auto& [typed, shown] : ligatures) {
    if (word_.ends_with(typed)) word_.replace(word_.size() - typed.size(), typed.size(), 1, shown);
  }
}

Glue TextReader::word_space(int factor) const {
  const Face& face = state_.face();
  const double width = face.glyph(face.id_for(' ')).advance * state_.font.size;
  if (state_.french_spacing) factor = 1000;
  if (state_.font.is_typewriter()) return {factor < 2000 ? width : 2 * width};
  const double unit = state_.font.is_latin_modern() ? state_.quad() / 18 : width / 8;
  return {width + (factor < 2000 ? 0 : 2 * unit), 3 * unit * factor / 1000,
          2 * unit * 1000 / factor};
}

void TextReader::add_space_between_words() {
  if (!is_vertical()) add({.glue = word_space(space_factor_), .role = Item::Role::space});
}

/// The room that a leaning letter needs before an upright one.
void TextReader::add_italic_correction() {
  end_word();
  if (row_.empty() || row_.back().text.empty() || row_.back().box.marks.empty()) return;
  const Item& word = row_.back();
  const double room = overhang_of(*word.box.marks.back().glyph, word.font.leans()) * word.font.size;
  if (room > 0) add({.glue = {room}});
}

/// Glue at either end of a formula works as it would outside, which is how `\hfill` moves an entry
/// of a matrix.
void TextReader::add_formula(TexNodes nodes) {
  if (nodes.empty() && stack_ != nullptr) throw_unsupported("displayed formulas");
  const auto fills = [](const TexNode& node) {
    return node.kind == TexNode::Kind::space || node.is_command("hfil") ||
           node.is_command("hfill") || node.is_command("hss");
  };
  const auto first = std::find_if_not(nodes.begin(), nodes.end(), fills);
  const auto last =
      std::find_if_not(nodes.rbegin(), std::make_reverse_iterator(first), fills).base();
  const auto add_fills = [&](TexNodes edge) {
    for (const TexNode& node : edge) {
      if (node.kind == TexNode::Kind::command) read({&node, 1});
    }
  };
  add_fills({nodes.begin(), first});
  add({lay_out_formula({first, last}, state_)});
  add_fills({last, nodes.end()});
}

void TextReader::add_environment(const TexNode& node) {
  constexpr Named<std::string_view> displays[] = {
      {"center", "centering"}, {"flushleft", "raggedright"}, {"flushright", "raggedleft"}};
  const std::string& name = node.text;
  if (name == "math") return add_formula(node.children);
  if (name == "minipage") return add({lay_out_minipage(node.children, state_)});
  if (name == "tabular") return add({lay_out_environment(node, state_)->box});
  if (const auto* display = row_named(displays, name)) {
    const Glue around{10 * pt};
    if (Stack& stack = vertical("begin{" + name + '}'); !stack.empty()) stack.add_glue(around);
    return in_group([&] {
      declare(display->value, state_);
      read(node.children);
      end_paragraph();
    });
  }
  if (is_declaration(name)) {
    return in_group([&] {
      declare(name, state_);
      read(node.children);
    });
  }
  if (lay_out_environment(node, state_))
    throw Error("the label has `\\begin{" + name + "}` outside `$...$`");
  throw_unsupported("the environment `" + name + '`');
}

void TextReader::add_accented(char32_t accent, TexNodes base) {
  std::u32string letters;
  for (TexCursor cursor(base); !cursor.at_end();) {
    const TexNode& node = cursor.take();
    const char32_t symbol = node.kind == TexNode::Kind::command ? text_symbol_named(node.text) : 0;
    if (node.kind == TexNode::Kind::character || symbol != 0) {
      letters += symbol != 0 ? std::u32string{symbol} : from_utf8(node.text);
    } else if (node.kind != TexNode::Kind::space) {
      // What is left, such as another accent, is set first, and then takes this one.
      read(base);
      if (word_.empty()) throw_unsupported("an accent on `" + plain_text(base) + '`');
      return add_letters({&accent, 1});
    }
  }
  if (letters.empty()) return add_letters(std::u32string{spacing_form_of(accent)});
  if (letters[0] == U'ı') letters[0] = 'i';
  add_letters(letters.insert(1, 1, accent));
}

/// A command such as `\textbf`, with LaTeX's italic corrections around its argument.
void TextReader::add_in_font(std::string_view declaration, TexCursor& cursor) {
  start_paragraph();
  in_group([&] {
    declare(declaration, state_);
    if (!state_.font.leans()) add_italic_correction();
    read(cursor.argument());
  });
  const bool is_before_stop =
      !cursor.at_end() && (cursor.rest()[0].is('.') || cursor.rest()[0].is(','));
  if (!state_.font.leans() && !is_before_stop) add_italic_correction();
}

void TextReader::obey(const std::string& name, TexCursor& cursor) {
  if (const char32_t accent = text_accent_named(name))
    return add_accented(accent, cursor.argument());
  if (const char32_t symbol = text_symbol_named(name)) return add_letters({&symbol, 1});
  end_word();
  if (const TextCommand command = text_command_named(name)) return command(*this, cursor);
  if (obey_declaration(name, cursor, state_)) return;
  if (const auto declaration = declaration_of(name); !declaration.empty())
    return add_in_font(declaration, cursor);
  if (const auto glue = read_space(name, cursor, state_)) {
    if (name == "kern" && is_vertical()) return stack_->add_glue(*glue);
    return add({.glue = *glue});
  }
  if (const BoxCommand command = box_command_named(name)) {
    // TeX's own boxes are lines of a stack, and LaTeX's start a paragraph.
    if (is_vertical() && is_one_of(name, {"hbox", "vbox", "vtop"}))
      return stack_->add_line(command(cursor, state_), state_);
    return add({command(cursor, state_)});
  }
  if (is_phantom(name))
    return add(
        {read_phantom(name, cursor, [&] { return lay_out_text(cursor.argument(), state_); })});
  if (is_math_command(name)) throw Error("the label has `\\" + name + "` outside `$...$`");
  throw_unsupported("`\\" + name + '`');
}

void TextReader::add_vertical_space(const Glue& glue) {
  if (is_vertical()) return stack_->add_glue(glue);
  const bool follows_break = !row_.empty() && row_.back().role == Item::Role::line_end;
  (follows_break ? row_.back().box.depth : space_below_) += glue.width;
}

void TextReader::remove_space() {
  if (!row_.empty() && row_.back().role == Item::Role::space) row_.pop_back();
}

Row read_row(TexNodes nodes, const TexState& state) {
  TextReader reader(state, nullptr);
  reader.read(nodes);
  return reader.finish();
}

TexBox lay_out_text(TexNodes nodes, const TexState& state) {
  return packed(read_row(nodes, state), *state.job);
}

void read_stack(TexNodes nodes, const TexState& state, Stack& stack) {
  TextReader reader(state, &stack);
  reader.read(nodes);
  reader.finish();
}

bool is_known_command(std::string_view name) {
  return text_command_named(name) != nullptr || text_accent_named(name) != 0 ||
         text_symbol_named(name) != 0 || is_declaration(name) || !declaration_of(name).empty() ||
         is_space(name) || box_command_named(name) != nullptr || is_phantom(name) ||
         is_math_command(name) || is_one_of(name, {"iftrue", "iffalse"});
}

}  // namespace bezpost::builtin
