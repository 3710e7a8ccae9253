#include "text/fonts/glyph_names.hpp"

#include "base/name_table.hpp"
#include "base/scanning.hpp"
#include "base/utf8.hpp"

namespace bezpost {

namespace {

/// Those that no list has. A piece of a sign stands for the sign.
// clang-format off
constexpr Named<char32_t> unlisted_glyphs[] = {
    {"mapsto", U'↦'}, {"arrowhookleft", U'↪'}, {"arrowhookright", U'↩'}, {"suppress", U'\u0337'},
    {"vextendsingle", '|'}, {"vextenddouble", U'‖'}, {"contintegral", U'∮'}, {"radicalbt", U'√'},
    {"hat", U'\u0302'}, {"tilde", U'\u0303'}, {"tie", U'\u0361'}, {"arrowtp", U'↑'},
    {"arrowbt", U'↓'}, {"arrowdbltp", U'⇑'}, {"arrowdblbt", U'⇓'}};
// clang-format on

/// As in `parenleftBigg` and `summationdisplay`.
constexpr std::string_view size_endings[] = {"big",     "Big",  "bigg",  "Bigg",  "text",
                                             "display", "wide", "wider", "widest"};

}  // namespace

// A line is `name;2260` or `name;003D 0338`, perhaps with other choices after a comma.
std::string GlyphNames::listed(std::string_view name, const std::string& list) {
  const auto [known, is_new] = lists_.try_emplace(list);
  if (is_new) known->second = '\n' + read_(list);
  const std::size_t at = known->second.find('\n' + std::string(name) + ';');
  if (at == std::string::npos) return {};
  std::string_view rest = std::string_view(known->second).substr(at + name.size() + 2);
  std::string text;
  for (const std::string_view digits : words_of(take_until(rest, ",\n"))) {
    std::uint32_t code = 0;
    std::from_chars(digits.begin(), digits.end(), code, 16);
    const bool is_character = code > 0 && code < 0x110000 && (code < 0xD800 || code > 0xDFFF);
    if (is_character) append_utf8(text, code);
  }
  return text;
}

const std::string& GlyphNames::text_of(const std::string& name) {
  const auto [known, is_new] = texts_.try_emplace(name);
  if (is_new) known->second = look_up(name);
  return known->second;
}

std::string GlyphNames::look_up(std::string_view name) {
  name = take_until(name, ".");
  for (const std::string_view ending : size_endings) {
    if (name.size() > ending.size() && name.ends_with(ending)) name.remove_suffix(ending.size());
  }
  if (const auto* row = row_named(unlisted_glyphs, name)) return to_utf8({&row->value, 1});
  const std::string text = listed(name, "texglyphlist.txt");
  return text.empty() ? listed(name, "glyphlist.txt") : text;
}

}  // namespace bezpost
