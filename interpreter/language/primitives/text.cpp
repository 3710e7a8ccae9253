// Fonts. The work is the host's typesetter's.
#include <algorithm>

#include "language/evaluation/evaluator.hpp"
#include "language/primitives/tables.hpp"

namespace bezpost {

namespace {

using Kind = Value::Kind;

std::shared_ptr<const Font> font_named(Runtime& runtime, const Value& name) {
  return runtime.typeset(runtime.input.position(),
                         [&](Typesetter& typesetter) { return typesetter.font(name.string()); });
}

bool in_font(Runtime& runtime, Value& text, Value& font_name) {
  if (!text.is(Kind::string) || !font_name.is(Kind::string)) return false;
  auto font = font_named(runtime, font_name);
  for (const std::string& character : font->missing(text.string())) {
    runtime.reporter.warning(runtime.input.position(),
                             "the font `" + font->name() + "` has no " + character);
  }
  const TextExtent extent = font->measure(text.string());
  Graphic graphic{.kind = Graphic::Kind::text,
                  .text = share(Text{text.string(), std::move(font), extent})};
  return yield(text, Picture{{std::move(graphic)}});
}

bool font_size(Runtime& runtime, Value& name) {
  return name.is(Kind::string) &&
         yield(name, runtime.numbers.nearest(font_named(runtime, name)->design_size()));
}

bool glyph(Runtime& runtime, Value& which, Value& font) {
  if (!font.is(Kind::string)) return false;
  GlyphKey key;
  if (which.is(Kind::string)) {
    key = which.string();
  } else if (which.is(Kind::number)) {
    key = static_cast<int>(std::clamp(runtime.numbers.round(which.number()), -1.0, 1e9));
  } else {
    return false;
  }
  return yield(which, runtime.typeset(runtime.input.position(), [&](Typesetter& typesetter) {
    return typesetter.glyph(font.string(), key);
  }));
}

template <void (Typesetter::*change)(std::string_view)>
void change_font_map(Evaluator& evaluator) {
  const Position position = evaluator.tokens.input.position();
  const Value argument =
      evaluator.tokens.read_next_known(Precedence::expression, Kind::string, "a font map");
  evaluator.runtime.typeset(position, [&](Typesetter& typesetter) {
    (typesetter.*change)(argument.string());
    return true;
  });
}

constexpr Primitive text_table[] = {
    row::secondary("infont", in_font),
    row::unary("fontsize", font_size),
    row::of("glyph", glyph),
    row::statement("fontmapfile", change_font_map<&Typesetter::font_map_file>),
    row::statement("fontmapline", change_font_map<&Typesetter::font_map_line>),
    // Hooks for LuaTeX, which do nothing in mpost either.
    row::keyword("runscript", Command::relax),
    row::keyword("maketext", Command::relax),
};

}  // namespace

PrimitiveTable text_primitives() { return text_table; }

}  // namespace bezpost
