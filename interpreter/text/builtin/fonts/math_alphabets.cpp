#include "text/builtin/fonts/math_alphabets.hpp"

#include <array>
#include <string_view>

namespace bezpost::builtin {

char32_t in_alphabet(char32_t code, Alphabet alphabet) {
  struct Block {
    char32_t letters, digits, greek;  // 0 where Unicode has no such forms.
    // Some letters were encoded earlier, elsewhere.
    std::u32string_view early_letters = {}, their_forms = {};
  };
  constexpr std::array<Block, 7> blocks{{{0x1D434, 0, 0x1D6E2, U"h", U"ℎ"},
                                         {0x1D434, 0, 0x1D6E2, U"h", U"ℎ"},
                                         {0x1D468, 0, 0x1D71C, U"∇", U"𝛁"},
                                         {0x1D49C, 0, 0, U"BEFHILMR", U"ℬℰℱℋℐℒℳℛ"},
                                         {0x1D4D0, 0, 0},
                                         {0x1D538, 0x1D7D8, 0, U"CHNPQRZ", U"ℂℍℕℙℚℝℤ"},
                                         {0x1D504, 0, 0, U"CHIRZ", U"ℭℌℑℜℨ"}}};
  const Block& block = blocks.at(static_cast<std::size_t>(alphabet));
  const auto between = [&](char32_t first, char32_t last) { return first <= code && code <= last; };

  if (const std::size_t at = block.early_letters.find(code); at != std::u32string_view::npos)
    return block.their_forms[at];
  if (block.letters != 0 && between('A', 'Z')) return block.letters + code - 'A';
  if (block.letters != 0 && between('a', 'z')) {
    return alphabet == Alphabet::script || alphabet == Alphabet::bold_script
               ? in_alphabet(code, Alphabet::usual)
               : block.letters + 26 + code - 'a';
  }
  if (block.digits != 0 && between('0', '9')) return block.digits + code - '0';
  // TeX keeps Greek capitals upright, and small Greek letters italic.
  if (block.greek != 0 && alphabet != Alphabet::usual && between(U'Α', U'Ω'))
    return block.greek + code - U'Α';
  const char32_t small_greek =
      (alphabet == Alphabet::bold_italic ? block.greek : blocks[0].greek) + 26;
  if (between(U'α', U'ω')) return small_greek + code - U'α';
  const std::size_t variant = std::u32string_view(U"∂ϵϑϰϕϱϖ").find(code);
  return variant == std::u32string_view::npos ? code
                                              : small_greek + 25 + static_cast<char32_t>(variant);
}

std::optional<double> tex_italic_correction(char32_t letter) {
  constexpr std::pair<std::u32string_view, double> corrections[] = {
      {U"ρϱbcdop", 0},      {U"R", 0.008},  {U"l", 0.02},   {U"ΘθϖDOrw", 0.028}, {U"k", 0.031},
      {U"ηπσυψωgv", 0.036}, {U"ξz", 0.045}, {U"βB", 0.051}, {U"j", 0.057},       {U"ΞζX", 0.076},
      {U"J", 0.096},        {U"τf", 0.11},  {U"T", 0.139},  {U"Y", 0.222}};
  for (const auto& [letters, ems] : corrections) {
    if (letters.find(letter) != letters.npos) return ems;
  }
  return std::nullopt;
}

double math_kern(char32_t left, char32_t right) {
  struct Kern {
    std::u32string_view lefts, rights;
    int eighteenths;
  };
  constexpr Kern kerns[] = {
      {U"VWY", U",.", -3}, {U"FJPU", U",.", -2},       {U"CHKMNSTXZfjrδντ", U",.", -1},
      {U"VWY", U"/", -2},  {U"FHJKMNPSUXZ", U"/", -1}, {U"d", U"f", -3},
      {U"d", U"j", -2},    {U"/", U"AMNZ", -1}};
  for (const auto& [lefts, rights, eighteenths] : kerns) {
    if (lefts.find(left) != lefts.npos && rights.find(right) != rights.npos)
      return eighteenths / 18.0;
  }
  return 0;
}

}  // namespace bezpost::builtin
