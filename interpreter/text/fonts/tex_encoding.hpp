// What the character codes of TeX's text fonts stand for, as far as their TFM files tell.
#pragma once

#include <string>
#include <string_view>

namespace bezpost {

/// The character at a code, for a font with this coding scheme; 0 if there is none. In a scheme
/// that is not known, ASCII stands for itself.
char32_t character_at(std::string_view coding_scheme, unsigned char code);

/// The characters of the math italic fonts, by their codes. U+FFFD stands for one that Unicode
/// lacks.
constexpr std::u32string_view math_italic_codes =
    U"ΓΔΘΛΞΠΣΥΦΨΩαβγδϵζηθικλμνξπρστυϕχψωεϑϖϱςφ↼↽⇀⇁\uFFFD\uFFFD▷◁0123456789.,</>⋆"
    U"∂ABCDEFGHIJKLMNOPQRSTUVWXYZ♭♮♯⌣⌢ℓabcdefghijklmnopqrstuvwxyz𝚤𝚥℘\u20D7\uFFFD";

char32_t ot1_character(unsigned char code);
char32_t t1_character(unsigned char code);

/// In UTF-8, with a ligature as its letters, so that it can be searched for.
std::string spelled_out(char32_t character);

}  // namespace bezpost
