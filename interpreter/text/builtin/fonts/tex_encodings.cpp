#include "text/builtin/fonts/tex_encodings.hpp"

#include <array>

#include "base/utf8.hpp"
#include "text/builtin/fonts/math_alphabets.hpp"
#include "text/builtin/fonts/math_glyphs.hpp"
#include "text/builtin/fonts/shaping.hpp"

namespace bezpost::builtin {

namespace {

// Each table lists characters in the order of their codes. U+FFFD stands for one that Unicode or
// Latin Modern lacks.
constexpr char32_t no_character = U'\uFFFD';

constexpr std::u32string_view knuth_from_0 = U"ΓΔΘΛΞΠΣΥΦΨΩﬀﬁﬂﬃﬄıȷ`´ˇ˘¯˚¸ßæœøÆŒØ";
constexpr std::u32string_view cork_from_0 = U"`´ˆ˜¨˝˚ˇ˘¯˙¸˛‚‹›“”„«»–—\u200C\uFFFDıȷﬀﬁﬂﬃﬄ";
constexpr std::u32string_view cork_from_128 =
    U"ĂĄĆČĎĚĘĞĹĽŁŃŇŊŐŔŘŚŠŞŤŢŰŮŸŹŽŻĲİđ§ăąćčďěęğĺľłńňŋőŕřśšşťţűůÿźžżĳ¡¿£"
    U"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖŒØÙÚÛÜÝÞẞàáâãäåæçèéêëìíîïðñòóôõöœøùúûüýþß";

constexpr std::u32string_view math_italic_codes =
    U"ΓΔΘΛΞΠΣΥΦΨΩαβγδϵζηθικλμνξπρστυϕχψωεϑϖϱςφ↼↽⇀⇁\uFFFD\uFFFD▷◁0123456789.,</>⋆"
    U"∂ABCDEFGHIJKLMNOPQRSTUVWXYZ♭♮♯⌣⌢ℓabcdefghijklmnopqrstuvwxyz𝚤𝚥℘\u20D7\uFFFD";
constexpr std::u32string_view math_symbol_codes =
    U"−⋅×∗÷⋄±∓⊕⊖⊗⊘⊙◯∘∙≍≡⊆⊇≤≥⪯⪰∼≈⊂⊃≪≫≺≻←→↑↓↔↗↘≃⇐⇒⇑⇓⇔↖↙∝′∞∈∋△▽\u0338\uFFFD"
    U"∀∃¬∅ℜℑ⊤⊥ℵABCDEFGHIJKLMNOPQRSTUVWXYZ∪∩⊎∧∨⊢⊣⌊⌋⌈⌉{}⟨⟩|‖↕⇕\\≀√⨿∇∫⊔⊓⊑⊒§†‡¶♣♢♡♠";
constexpr std::u32string_view math_extension_codes =
    U"()[]⌊⌋⌈⌉{}⟨⟩|‖/\\()()[]⌊⌋⌈⌉{}⟨⟩/\\()[]⌊⌋⌈⌉{}⟨⟩/\\/\\⎛⎞⎡⎤⎣⎦⎢⎥⎧⎫⎩⎭⎨⎬⎪⏐"
    U"⎝⎠⎜⎟⟨⟩⨆⨆∮∮⨀⨀⨁⨁⨂⨂∑∏∫⋃⋂⨄⋀⋁∑∏∫⋃⋂⨄⋀⋁∐∐\u0302\u0302\u0302\u0303\u0303\u0303[]⌊⌋⌈⌉{}"
    U"√√√√⎷\uFFFD\uFFFD‖↑↓\uFFFD\uFFFD\uFFFD\uFFFD⇑⇓";
/// The size of each of those. A digit is a height in units of 0.3 em, and `X` is ten of them. `t`
/// and `d` are an operator for text and for displays, and `a`, `b` and `c` ever wider accents.
constexpr std::string_view math_extension_sizes =
    "4444444444442244"
    "6688888888888888"
    "XXXXXXXXXXXXXX66"
    "6666662233336612"
    "662266tdtdtdtdtd"
    "ttttttttdddddddd"
    "tdabcabc66666666"
    "468X622222000022";

static_assert(knuth_from_0.size() == 32 && cork_from_0.size() == 32 && cork_from_128.size() == 128);
static_assert(math_italic_codes.size() == 128 && math_symbol_codes.size() == 128);
static_assert(math_extension_codes.size() == 128 && math_extension_sizes.size() == 128);

/// Delimiters and operators hang from the baseline, as TeX keeps them.
Glyph extension_glyph(const Face& face, std::size_t code) {
  const char32_t character = math_extension_codes[code];
  const char size = math_extension_sizes[code];
  if ('a' <= size && size <= 'c')
    return fitted_glyph(face, character, Axis::horizontal, (5 + 4 * (size - 'a')) / 9.0);
  const bool is_operator = size == 't' || size == 'd';
  Glyph glyph = is_operator ? large_operator(face, character, size == 'd')
                            : fitted_glyph(face, character, Axis::vertical,
                                           0.3 * (size == 'X' ? 10 : size - '0'));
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
  return encoding == Encoding::math_italic    ? math_italic_codes
         : encoding == Encoding::math_symbols ? math_symbol_codes
                                              : math_extension_codes;
}

Glyph glyph_at(Faces& faces, const TextStyle& style, char32_t code) {
  const Face& face = faces.math();
  const char32_t character = code < 128 ? codes_of(style.encoding)[code] : code;
  if (character == no_character) return face.glyph(0, to_utf8({&code, 1}));
  if (style.encoding == Encoding::math_extension && code < 128) return extension_glyph(face, code);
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
  constexpr std::array<std::string_view, 5> ligatures{"ff", "fi", "fl", "ffi", "ffl"};
  if (const auto* found = std::find(ligatures.begin(), ligatures.end(), text);
      found != ligatures.end())
    return knuth_from_0.find(U'ﬀ') + (found - ligatures.begin());
  const std::u32string codes = from_utf8(text);
  if (codes.size() != 1) return std::string::npos;
  const bool is_shared =
      ' ' < codes[0] && codes[0] < 127 && text.find_first_of("\"$'<>\\^_`{|}~") != 0;
  return is_shared ? codes[0] : knuth_from_0.find(codes[0]);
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
    if (encoding == Encoding::knuth && code < 32)
      code = knuth_from_0[code];
    else if (encoding == Encoding::knuth && code == 127)
      code = U'¨';
    else if (encoding == Encoding::cork && code < 32)
      code = cork_from_0[code];
    else if (encoding == Encoding::cork && code > 127 && !is_unicode)
      code = cork_from_128[code - 128];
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
