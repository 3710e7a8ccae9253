// Reads text into a row, or into a stack of boxes and paragraphs. Failures throw Error.
#pragma once

#include "text/builtin/layout/stack.hpp"

namespace bezpost::builtin {

/// In TeX's terms, it is in restricted horizontal mode if it has no stack. With one, it is in
/// vertical mode until something starts a paragraph, and then in horizontal mode until that ends.
class TextReader {
 public:
  TextReader(TexState state, Stack* stack) : state_(std::move(state)), stack_(stack) {}

  void read(TexNodes nodes);
  /// Gives the row, which is empty if there is a stack.
  Row finish();

  // The rest is for the commands of text_commands.cpp.

  TexState& state() { return state_; }
  bool has_stack() const { return stack_ != nullptr; }
  /// Ends the paragraph and gives the stack, for a command that works only there.
  Stack& vertical(std::string_view command);
  void start_paragraph(bool indents = true);
  void end_paragraph();

  void add(Item item);
  void add_letters(std::u32string_view letters);
  void add_formula(TexNodes nodes);
  void add_italic_correction();
  void add_vertical_space(const Glue& glue);
  void remove_space();
  Glue word_space(int factor = 1000) const;
  /// After this, a full stop ends a sentence even if a capital came before it.
  void forget_last_letter() { space_factor_ = 1000; }

  template <class Action>
  void in_group(Action action) {
    end_word();
    const TexState outer = state_;
    action();
    end_word();
    state_ = outer;
  }

 private:
  bool is_vertical() const { return stack_ != nullptr && !in_paragraph_; }
  void end_word();
  void add_character(const TexNode& node);
  void add_space_between_words();
  void add_environment(const TexNode& node);
  void add_accented(char32_t accent, TexNodes base);
  void add_in_font(std::string_view declaration, TexCursor& cursor);
  void obey(const std::string& name, TexCursor& cursor);

  TexState state_;
  Stack* stack_;
  bool in_paragraph_ = false;
  Row row_;
  std::u32string word_;  // Shaped in one piece, for its kerns and ligatures.
  int space_factor_ = 1000;
  /// Space that is to come below the paragraph's current line.
  double space_below_ = 0;
};

using TextCommand = void (*)(TextReader& reader, TexCursor& cursor);
/// A command that works only in text; null for any other name.
TextCommand text_command_named(std::string_view name);

}  // namespace bezpost::builtin
