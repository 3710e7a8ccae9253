#include "text/fonts/tex_encoding.hpp"

#include <span>

#include "base/utf8.hpp"

namespace bezpost {

namespace {

/// Characters at the codes from `first` on. A space stands for a code that has none.
struct CodeRun {
  unsigned char first;
  std::u16string_view characters;
};

constexpr CodeRun knuths_text[] = {{0, u"ΓΔΘΛΞΠΣΥΦΨΩﬀﬁﬂﬃﬄıȷ`´ˇ˘¯˚¸ßæœøÆŒØ !”"},
                                   {39, u"’"},
                                   {60, u"¡=¿"},
                                   {92, u"“]ˆ˙‘"},
                                   {123, u"–—˝˜¨"}};

constexpr CodeRun knuths_without_ligatures[] = {{11, u"↑↓'¡¿"}, {60, u"<=>"}};

constexpr CodeRun knuths_typewriter[] = {
    {0, u"ΓΔΘΛΞΠΣΥΦΨΩ↑↓'¡¿ıȷ`´ˇ˘¯˚¸ßæœøÆŒØ␣"}, {39, u"’"}, {96, u"‘"}, {127, u"¨"}};

/// T1
constexpr CodeRun cork[] = {{0, u"`´ˆ˜¨˝˚ˇ˘¯˙¸˛‚‹›“”„«»–—\u200C₀ıȷﬀﬁﬂﬃﬄ␣"},
                            {39, u"’"},
                            {96, u"‘"},
                            {127, u"-ĂĄĆČĎĚĘĞĹĽŁŃŇŊŐŔŘŚŠŞŤŢŰŮŸŹŽŻĲİđ§"},
                            {160, u"ăąćčďěęğĺľłńňŋőŕřśšşťţűůÿźžżĳ¡¿£"},
                            {215, u"Œ"},
                            {223, u"ẞ"},
                            {247, u"œ"},
                            {255, u"ß"}};

/// TS1
constexpr CodeRun companion[] = {{0, u"`´ˆ˜¨˝˚ˇ˘¯˙¸˛‚    „  –— ←→"},
                                 {32, u"␢   $  '  ∗ , .⁄0123456789  ⟨−⟩"},
                                 {77, u"℧ ◯       Ω   ⟦ ⟧↑↓` ⋆⚮†        ⚭♪"},
                                 {126, u"~ ˘ˇ˝ †‡‖‰•℃$¢ƒ₡₩₦₲₱₤℞‽⸘₫™‱¶฿№⁒℮◦℠"},
                                 {160, u"⁅⁆¢£¤¥¦§¨©ª ¬℗®¯°±²³´µ¶·※¹º√¼½¾€"},
                                 {214, u"×"},
                                 {246, u"÷"}};

/// T2A, as far as it is Russian.
constexpr CodeRun cyrillic[] = {
    {13, u"Ӏ⟨⟩“”   –—"},
    {156, u"Ё№¤§"},
    {188, u"ё„«»АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя"}};

/// 8r, the encoding behind the virtual PostScript fonts.
constexpr CodeRun tex_base[] = {{1, u"˙ﬁﬂ⁄˝Łł˛˚ ˘− Žžˇıȷﬀﬃﬄ"},
                                {30, u"`'"},
                                {39, u"’"},
                                {96, u"‘"},
                                {128, u"€ ‚ƒ„…†‡ˆ‰Š‹Œ      “”•–—˜™š›œ  Ÿ"}};

char32_t ascii_at(unsigned char code) { return ' ' < code && code < 0x7F ? code : 0; }
char32_t latin_1_at(unsigned char code) { return code > 0xA0 ? code : ascii_at(code); }

/// `otherwise` is for a code that the runs leave out.
char32_t look_up(std::span<const CodeRun> runs, unsigned char code, char32_t otherwise) {
  for (const auto& [first, characters] : runs) {
    if (code < first || code - first >= std::ssize(characters)) continue;
    return characters[code - first] == ' ' ? 0 : characters[code - first];
  }
  return otherwise;
}

}  // namespace

char32_t ot1_character(unsigned char code) { return look_up(knuths_text, code, ascii_at(code)); }
char32_t t1_character(unsigned char code) { return look_up(cork, code, latin_1_at(code)); }

char32_t character_at(std::string_view scheme, unsigned char code) {
  if (scheme == "TEX TEXT") return ot1_character(code);
  if (scheme == "TEX TEXT WITHOUT F-LIGATURES")
    return look_up(knuths_without_ligatures, code, ot1_character(code));
  if (scheme == "TEX TYPEWRITER TEXT") return look_up(knuths_typewriter, code, ascii_at(code));
  if (scheme.starts_with("EXTENDED TEX FONT ENCODING") || scheme.starts_with("EC ENCODING"))
    return t1_character(code);
  if (scheme.ends_with("TS1")) return look_up(companion, code, 0);
  if (scheme.ends_with("T2A")) return look_up(cyrillic, code, code < 0x80 ? t1_character(code) : 0);
  if (scheme == "TEXBASE1ENCODING") return look_up(tex_base, code, latin_1_at(code));
  return ascii_at(code);
}

std::string spelled_out(char32_t character) {
  constexpr char32_t first_ligature = 0xFB00;
  static constexpr const char* ligatures[] = {"ff", "fi", "fl", "ffi", "ffl", "st", "st"};
  if (character - first_ligature < std::size(ligatures))
    return ligatures[character - first_ligature];
  if (character == U'ẞ') return "SS";
  return character == 0 ? "" : to_utf8({&character, 1});
}

}  // namespace bezpost
