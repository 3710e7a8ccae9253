// Reads a formula into atoms, and sets them in a row. Failures throw Error.
#pragma once

#include "text/builtin/layout/layout.hpp"
#include "text/builtin/layout/math_boxes.hpp"

namespace bezpost::builtin {

class MathList {
 public:
  MathList(TexState state, MathStyle style) : state_(std::move(state)), style_(style) {}

  /// A list of one plain character stays that character, so that scripts and accents sit well. A
  /// list of one atom has that atom's class.
  Atom set(TexNodes nodes);

  // The rest is for the commands of math_commands.cpp.

  const TexState& state() const { return state_; }
  MathStyle style() const { return style_; }
  MathBoxes boxes() const { return {state_, style_}; }

  /// Sets the nodes as a list of their own.
  Atom nested(TexNodes nodes, MathStyle style) const { return MathList(state_, style).set(nodes); }
  /// Reads an argument: a group, a symbol, or one command with its own arguments.
  Atom field(TexCursor& cursor, MathStyle style) const;
  TexBox fraction(TexNodes above, TexNodes below, MathStyle style, std::optional<double> bar,
                  char32_t left = '.', char32_t right = '.') const;

 private:
  void read(TexCursor& cursor);
  void add(Atom atom);
  void add_table(const Table& table);
  void read_character(const TexNode& node, TexCursor& cursor);
  void read_script(const TexNode& sign, TexCursor& cursor);
  void read_fenced(TexCursor& cursor);
  void obey(const std::string& name, TexCursor& cursor);
  bool obey_switch(const std::string& name, TexCursor& cursor);
  Atom finish();
  TexBox in_a_row();

  TexState state_;
  MathStyle style_;
  std::vector<Atom> atoms_;
};

char32_t read_delimiter(TexCursor& cursor);

using MathCommand = Atom (*)(const MathList& list, TexCursor& cursor);
/// A command that makes an atom from its arguments; null for any other name.
MathCommand math_command_named(std::string_view name);

}  // namespace bezpost::builtin
