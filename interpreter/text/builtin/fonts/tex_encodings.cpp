#include "text/builtin/fonts/tex_encodings.hpp"

#include <array>

#include "base/utf8.hpp"
#include "text/builtin/fonts/math_alphabets.hpp"
#include "text/builtin/fonts/math_glyphs.hpp"
#include "text/builtin/fonts/shaping.hpp"
#include "text/fonts/tex_encoding.hpp"

namespace bezpost::builtin {

namespace {

// Each table lists characters in the order of their codes. U+FFFD stands for one that Unicode or
// Latin Modern lacks.
constexpr char32_t no_character = U'\uFFFD';

constexpr std::u32string_view math_symbol_codes =
    U"−⋅×∗÷⋄±∓⊕⊖⊗⊘⊙◯∘∙≍≡⊆⊇≤≥⪯⪰∼≈⊂⊃≪≫≺≻←→↑↓↔↗↘≃⇐⇒⇑⇓⇔↖↙∝′∞∈∋△▽\u0338\uFFFD"
    U"∀∃¬∅ℜℑ⊤⊥ℵABCDEFGHIJKLMNOPQRSTUVWXYZ∪∩⊎∧∨⊢⊣⌊⌋⌈⌉{}⟨⟩|‖↕⇕\\≀√⨿∇∫⊔⊓⊑⊒§†‡¶♣♢♡♠";
static_assert(math_italic_codes.size() == 128 && math_symbol_codes.size() == 128);

/// Neighbours in the extension font that are of one kind and size.
struct ExtensionRun {
  enum Kind : std::uint8_t { delimiter, text_operator, display_operator, accent };

  std::u32string_view characters;
  Kind kind;
  int size =
      0;  ///< A delimiter's height in units of 0.3 em, or an accent's width in ninths of one.
};
using enum ExtensionRun::Kind;

// clang-format off
constexpr ExtensionRun extension_runs[] = {
    {U"()[]⌊⌋⌈⌉{}⟨⟩", delimiter, 4}, {U"|‖", delimiter, 2}, {U"/\\", delimiter, 4},
    {U"()", delimiter, 6}, {U"()[]⌊⌋⌈⌉{}⟨⟩/\\", delimiter, 8}, {U"()[]⌊⌋⌈⌉{}⟨⟩/\\", delimiter, 10},
    {U"/\\⎛⎞⎡⎤⎣⎦", delimiter, 6}, {U"⎢⎥", delimiter, 2}, {U"⎧⎫⎩⎭", delimiter, 3},
    {U"⎨⎬", delimiter, 6}, {U"⎪", delimiter, 1}, {U"⏐", delimiter, 2}, {U"⎝⎠", delimiter, 6},
    {U"⎜⎟", delimiter, 2}, {U"⟨⟩", delimiter, 6}, {U"⨆", text_operator}, {U"⨆", display_operator},
    {U"∮", text_operator}, {U"∮", display_operator}, {U"⨀", text_operator},
    {U"⨀", display_operator}, {U"⨁", text_operator}, {U"⨁", display_operator},
    {U"⨂", text_operator}, {U"⨂", display_operator}, {U"∑∏∫⋃⋂⨄⋀⋁", text_operator},
    {U"∑∏∫⋃⋂⨄⋀⋁", display_operator}, {U"∐", text_operator}, {U"∐", display_operator},
    {U"\u0302", accent, 5}, {U"\u0302", accent, 9}, {U"\u0302", accent, 13},
    {U"\u0303", accent, 5}, {U"\u0303", accent, 9}, {U"\u0303", accent, 13},
    {U"[]⌊⌋⌈⌉{}", delimiter, 6}, {U"√", delimiter, 4}, {U"√", delimiter, 6}, {U"√", delimiter, 8},
    {U"√", delimiter, 10}, {U"⎷", delimiter, 6}, {U"\uFFFD\uFFFD‖↑↓", delimiter, 2},
    {U"\uFFFD\uFFFD\uFFFD\uFFFD", delimiter, 0}, {U"⇑⇓", delimiter, 2}};
// clang-format on

/// Delimiters and operators hang from the baseline, as TeX keeps them. The code is below 128.
Glyph extension_glyph(const Face& face, char32_t code) {
  const ExtensionRun* run = extension_runs;
  std::size_t place = code;
  while (place >= run->characters.size()) place -= run++->characters.size();
  const char32_t character = run->characters[place];
  if (character == no_character) return face.glyph(0, to_utf8({&code, 1}));
  if (run->kind == accent) return fitted_glyph(face, character, Axis::horizontal, run->size / 9.0);
  const bool is_operator = run->kind != delimiter;
  Glyph glyph = is_operator ? large_operator(face, character, run->kind == display_operator)
                            : fitted_glyph(face, character, Axis::vertical, 0.3 * run->size);
  const double lowered = glyph.height - (is_operator ? 0 : 0.04);
  glyph.offset.y -= lowered;
  glyph.height -= lowered;
  glyph.depth += lowered;
  return glyph;
}

Glyph old_style_digit(Faces& faces, const TextStyle& style, char32_t digit) {
  constexpr std::array names{"zero", "one", "two",   "three", "four",
                             "five", "six", "seven", "eight", "nine"};
  const Face& face = faces.text(style);
  return face.glyph(face.id_named(names.at(digit - '0') + std::string(".taboldstyle")),
                    to_utf8({&digit, 1}));
}

std::u32string_view codes_of(Encoding encoding) {
  return encoding == Encoding::math_italic ? math_italic_codes : math_symbol_codes;
}

Glyph glyph_at(Faces& faces, const TextStyle& style, char32_t code) {
  const Face& face = faces.math();
  if (style.encoding == Encoding::math_extension && code < 128) return extension_glyph(face, code);
  const char32_t character = code < 128 ? codes_of(style.encoding)[code] : code;
  if (character == no_character) return face.glyph(0, to_utf8({&code, 1}));
  if ('0' <= character && character <= '9') return old_style_digit(faces, style, character);
  const Alphabet alphabet = style.encoding == Encoding::math_symbols ? Alphabet::script
                            : style.bold                             ? Alphabet::bold_italic
                                                                     : Alphabet::math_italic;
  Glyph glyph = math_glyph(face, in_alphabet(character, alphabet), style.design_points);
  glyph.text = to_utf8({&character, 1});
  return glyph;
}

/// The code of a text font at which TeX's font and its stand-in both have that text.
std::size_t knuth_code_of(const std::string& text) {
  for (unsigned char code = 0; code < ' '; ++code) {
    const char32_t character = ot1_character(code);
    if (text == spelled_out(character) || text == to_utf8({&character, 1})) return code;
  }
  const bool is_shared = text.size() == 1 && ' ' < text[0] && text[0] < 127 &&
                         text.find_first_of("\"$'<>\\^_`{|}~") != 0;
  return is_shared ? text[0] : std::string::npos;
}

std::optional<TexCharacter> matching(Faces& faces, const Glyph& glyph, const TextStyle& style,
                                     std::size_t code) {
  if (code == std::string::npos) return std::nullopt;
  const char byte = static_cast<char>(code);
  std::string font = tex_font_of(style);
  std::vector<Glyph> there = stand_in_glyphs(faces, style, {&byte, 1});
  if (font.empty() || there.size() != 1 || there[0].face != glyph.face || there[0].id != glyph.id)
    return std::nullopt;
  return TexCharacter{std::move(font), byte, std::move(there[0])};
}

}  // namespace

std::u32string characters_of(Encoding encoding, std::string_view text) {
  const bool is_unicode = is_beyond_ascii(text);
  std::u32string codes = from_utf8(text);
  if (!is_unicode) codes.assign(text.begin(), text.end());
  for (char32_t& code : codes) {
    if (!is_unicode) code &= 0xFF;
    if (encoding == Encoding::knuth && (code < ' ' || code == 127))
      code = ot1_character(code);
    else if (encoding == Encoding::cork && (code < ' ' || (code > 127 && !is_unicode)))
      code = t1_character(code);
  }
  return codes;
}

std::vector<Glyph> stand_in_glyphs(Faces& faces, const TextStyle& style, std::string_view text) {
  const std::u32string codes = characters_of(style.encoding, text);
  std::vector<Glyph> glyphs;
  if (style.is_for_math()) {
    for (const char32_t code : codes) glyphs.push_back(glyph_at(faces, style, code));
    return glyphs;
  }
  const Face& face = faces.text(style);
  glyphs = shape_line(faces, face, style, codes, {.joins_letters = false});
  if (style.encoding != Encoding::knuth || !style.is_latin_modern()) return glyphs;
  // Where ASCII has the space, Computer Modern has the stroke for an l, which is as wide as one.
  for (Glyph& glyph : glyphs) {
    if (glyph.text == " ") glyph.advance = face.glyph(face.id_for('l')).advance;
  }
  return glyphs;
}

std::optional<TexCharacter> tex_character_of(Faces& faces, const Glyph& glyph, double size) {
  if (const TextStyle* style = faces.style_of(*glyph.face)) {
    // The typewriter fonts keep other things where the rest have their ligatures and accents.
    const std::size_t code = knuth_code_of(glyph.text);
    if (style->is_typewriter() && code < ' ') return std::nullopt;
    return matching(faces, glyph, *style, code);
  }
  const std::u32string codes = from_utf8(glyph.text);
  if (codes.size() != 1 || !glyph.face->is_for_math()) return std::nullopt;
  for (const Encoding encoding : {Encoding::math_italic, Encoding::math_symbols}) {
    const TextStyle style{.design_points = math_design_points(size), .encoding = encoding};
    if (auto found = matching(faces, glyph, style, codes_of(encoding).find(codes[0]))) return found;
  }
  return std::nullopt;
}

}  // namespace bezpost::builtin
