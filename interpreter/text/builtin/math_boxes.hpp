// The constructions of a formula, from boxes that are already set. The distances are those of the
// font's MATH table.
#pragma once

#include <optional>

#include "text/builtin/box.hpp"
#include "text/builtin/symbols.hpp"

namespace bezpost {

struct MathStyle {
  enum class Level : std::uint8_t { display, text, script, scriptscript };

  Level level = Level::text;
  bool cramped = false;
  Alphabet alphabet = Alphabet::usual;

  bool is_display() const { return level == Level::display; }
  int script_level() const { return std::max(static_cast<int>(level) - 1, 0); }

  MathStyle made_cramped() const { return {level, true, alphabet}; }
  MathStyle superscript() const {
    return {level < Level::script ? Level::script : Level::scriptscript, cramped, alphabet};
  }
  MathStyle numerator() const {
    return is_display() ? MathStyle{Level::text, cramped, alphabet} : superscript();
  }
};

struct Atom {
  TexBox box;
  std::optional<AtomClass> role = AtomClass::ordinary;  ///< Nothing for a space.
  bool is_character = false;
  bool has_limits = false;
  double italic = 0;  ///< How far the subscript tucks under; part of the box's width.
  std::optional<TexBox> superscript = {}, subscript = {};
  MathStyle style = {};
};

class MathBoxes {
 public:
  /// `text_size` is the size of the formula's main line.
  MathBoxes(const Face& face, double text_size, MathStyle style);

  double size() const { return size_; }

  Atom symbol(MathSymbol symbol) const;
  TexBox delimiter(char32_t code, double extent) const;
  TexBox fenced(char32_t left, const TexBox& inside, char32_t right) const;
  TexBox with_scripts(const Atom& atom) const;
  TexBox fraction(const TexBox& above, const TexBox& below, bool has_bar) const;
  TexBox radical(const TexBox& inside, const TexBox& degree) const;
  TexBox accented(TexBox base, char32_t accent, bool stretches) const;
  TexBox overlined(TexBox box) const;
  TexBox underlined(TexBox box) const;

 private:
  double get(hb_ot_math_constant_t which) const { return face_.constant(which) * size_; }
  Glyph glyph(char32_t code) const;
  TexBox variant(Glyph glyph, double extent, bool vertically) const;
  void fit_to_computer_modern(TexBox& box, MathSymbol symbol) const;
  TexBox on_axis(const TexBox& box) const;
  TexBox with_limits(const Atom& atom) const;

  const Face& face_;
  double text_size_;
  MathStyle style_;
  double size_;
};

}  // namespace bezpost
