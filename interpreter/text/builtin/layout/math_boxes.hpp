// The constructions of a formula, from boxes that are already set, by the rules of The TeXbook's
// appendix G and with the distances of Computer Modern.
#pragma once

#include <optional>

#include "text/builtin/fonts/box.hpp"
#include "text/builtin/fonts/math_alphabets.hpp"
#include "text/builtin/layout/state.hpp"
#include "text/builtin/layout/symbols.hpp"

namespace bezpost::builtin {

struct MathStyle {
  enum class Level : std::uint8_t { display, text, script, scriptscript };

  Level level = Level::text;
  bool cramped = false;  ///< Under a bar or in a subscript, where superscripts sit lower.
  Alphabet alphabet = Alphabet::usual;
  bool bold = false;

  bool is_display() const { return level == Level::display; }
  int script_level() const { return std::max(static_cast<int>(level) - 1, 0); }

  MathStyle at(Level other) const { return {other, cramped, alphabet, bold}; }
  MathStyle made_cramped() const { return {level, true, alphabet, bold}; }
  MathStyle superscript() const {
    return at(level < Level::script ? Level::script : Level::scriptscript);
  }
  MathStyle subscript() const { return superscript().made_cramped(); }
  MathStyle numerator() const { return is_display() ? at(Level::text) : superscript(); }
  MathStyle denominator() const { return numerator().made_cramped(); }
};

struct Atom {
  TexBox box;
  std::optional<AtomClass> role = AtomClass::ordinary;  ///< Nothing for a space.
  bool is_character = false;  ///< Its scripts sit at fixed heights, however tall it is.
  bool has_limits = false;    ///< Its scripts go above and below it.
  double italic = 0;          ///< How far the subscript tucks under; part of the box's width.
  char32_t code = 0;          ///< Of a character of the math italic, for its kerns.
  std::optional<TexBox> superscript = {}, subscript = {};
  MathStyle style = {};
  Color color = {};
};

/// Makes the boxes of one style.
class MathBoxes {
 public:
  MathBoxes(const TexState& state, MathStyle style);

  double size() const { return size_; }
  /// The size of the formula's main line.
  double text_size() const { return text_size_; }
  /// 18 `mu`.
  double quad() const;
  double rule_thickness() const { return 0.04 * extension_size_; }

  // In math_characters.cpp.
  Atom symbol(MathSymbol symbol) const;
  /// Letters of a text font, which kern and join as they do in text.
  Atom word(std::u32string_view letters) const;
  /// At least `extent` high and deep together, and centred on the axis. `.` is an empty one.
  TexBox delimiter(char32_t code, double extent) const;
  /// At least as long as it is by itself.
  TexBox arrow(char32_t code, double width) const;
  Atom accented(Atom base, char32_t accent, bool stretches) const;
  TexBox braced(const TexBox& inside, bool is_above) const;
  TexBox radical(const TexBox& inside, const TexBox& degree) const;

  // In math_boxes.cpp.
  /// The extent of the delimiters that go around a box.
  double fence_for(const TexBox& inside) const;
  TexBox fenced(char32_t left, const TexBox& inside, char32_t right) const;
  TexBox on_axis(TexBox box) const;
  TexBox with_scripts(const Atom& atom) const;
  /// The delimiters may be `.`, and the bar 0 thick.
  TexBox fraction(const TexBox& above, const TexBox& below, double bar, char32_t left,
                  char32_t right) const;
  TexBox overlined(TexBox box) const;
  TexBox underlined(TexBox box) const;

 private:
  double axis() const { return size_ / 4; }
  double x_height() const { return 0.430555 * size_; }
  const Face& face() const { return job_->faces.math(); }
  MathBoxes with_alphabet(Alphabet alphabet) const;
  TextStyle text_font() const;
  TexBox with_limits(const Atom& atom) const;

  Job* job_;

  MathStyle style_;
  double text_size_, size_;
  double extension_size_;  // Of large operators and delimiters, which need not follow the others.
};

}  // namespace bezpost::builtin
