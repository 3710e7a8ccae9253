#include "text/builtin/symbols.hpp"

#include <array>
#include <string>

#include "base/utf8.hpp"

namespace bezpost {

namespace {

// A table is a string of entries, each a space, a name, a space and one character.

/// In the order of AtomClass.
constexpr std::array<std::string_view, 8> math_tables{
    " alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ"
    " iota ι kappa κ lambda λ mu μ nu ν xi ξ pi π varpi ϖ rho ρ varrho ϱ sigma σ varsigma ς"
    " tau τ upsilon υ phi ϕ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ"
    " Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω degree ° infty ∞ partial ∂ nabla ∇"
    " ell ℓ hbar ℏ aleph ℵ Re ℜ Im ℑ wp ℘ prime ′ emptyset ∅ varnothing ∅ forall ∀ exists ∃"
    " neg ¬ lnot ¬ angle ∠ triangle △ top ⊤ bot ⊥ imath 𝚤 jmath 𝚥 backslash \\ vert | Vert ‖"
    " | ‖ surd √ flat ♭ natural ♮ sharp ♯ square □ Box □ vdots ⋮ clubsuit ♣ diamondsuit ♢"
    " heartsuit ♡ spadesuit ♠ % % # # & & $ $ _ _ ",
    " sum ∑ prod ∏ coprod ∐ int ∫ iint ∬ iiint ∭ oint ∮ bigcup ⋃ bigcap ⋂ bigvee ⋁ bigwedge ⋀"
    " bigoplus ⨁ bigotimes ⨂ bigodot ⨀ bigsqcup ⨆ biguplus ⨄ ",
    " + + - − * ∗ pm ± mp ∓ times × div ÷ cdot ⋅ ast ∗ star ⋆ circ ∘ bullet ∙ cap ∩ cup ∪"
    " vee ∨ lor ∨ wedge ∧ land ∧ setminus ∖ oplus ⊕ ominus ⊖ otimes ⊗ odot ⊙ oslash ⊘"
    " diamond ⋄ dagger † ddagger ‡ sqcup ⊔ sqcap ⊓ uplus ⊎ wr ≀ bigcirc ◯ triangleleft ◁"
    " triangleright ▷ ",
    " = = < < > > : : le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ equiv ≡ approx ≈ sim ∼ simeq ≃ cong ≅"
    " propto ∝ ll ≪ gg ≫ prec ≺ succ ≻ in ∈ notin ∉ ni ∋ subset ⊂ supset ⊃ subseteq ⊆"
    " supseteq ⊇ perp ⟂ mid ∣ parallel ∥ models ⊧ vdash ⊢ dashv ⊣ doteq ≐ asymp ≍ leqslant ⩽"
    " geqslant ⩾ to → rightarrow → gets ← leftarrow ← leftrightarrow ↔ uparrow ↑ downarrow ↓"
    " updownarrow ↕ Rightarrow ⇒ Leftarrow ⇐ Leftrightarrow ⇔ Uparrow ⇑ Downarrow ⇓ mapsto ↦"
    " longrightarrow ⟶ longleftarrow ⟵ longleftrightarrow ⟷ Longrightarrow ⟹ Longleftarrow ⟸"
    " Longleftrightarrow ⟺ iff ⟺ implies ⟹ longmapsto ⟼ hookrightarrow ↪ nearrow ↗ searrow ↘"
    " swarrow ↙ nwarrow ↖ rightleftharpoons ⇌ ",
    " ( ( [ [ { { lbrace { lbrack [ langle ⟨ lfloor ⌊ lceil ⌈ lvert | lVert ‖ ",
    " ) ) ] ] } } rbrace } rbrack ] rangle ⟩ rfloor ⌋ rceil ⌉ rvert | rVert ‖ ! ! ? ? ",
    " , , ; ; colon : ",
    " ddots ⋱ "};

constexpr std::string_view math_accents =
    " hat \u0302 widehat \u0302 tilde \u0303 widetilde \u0303 bar \u0304 dot \u0307 ddot \u0308"
    " acute \u0301 grave \u0300 check \u030C breve \u0306 vec \u20D7 overrightarrow \u20D7"
    " overleftarrow \u20D6 ";
constexpr std::string_view text_accents =
    " ` \u0300 ' \u0301 ^ \u0302 ~ \u0303 = \u0304 u \u0306 . \u0307 \" \u0308 r \u030A H \u030B"
    " v \u030C d \u0323 c \u0327 k \u0328 ";
constexpr std::string_view text_symbols =
    " % % # # & & $ $ _ _ { { } } ss ß ae æ AE Æ oe œ OE Œ o ø O Ø aa å AA Å l ł L Ł i ı S § P ¶"
    " dag † ddag ‡ copyright © pounds £ dots … ldots … textdegree ° degree ° textbackslash \\ "
    "textless <"
    " textgreater > textmu µ texteuro € textendash – textemdash — ";

/// Calls `visit(name, character)` until it says true, and returns that character or 0.
template <class Visit>
char32_t search(std::string_view table, Visit visit) {
  for (std::size_t at = 1; at < table.size();) {
    const std::size_t middle = table.find(' ', at);
    const std::size_t end = table.find(' ', middle + 1);
    const std::string_view character = table.substr(middle + 1, end - middle - 1);
    if (visit(table.substr(at, middle - at), character)) return from_utf8(character).front();
    at = end + 1;
  }
  return 0;
}

char32_t look_up(std::string_view table, std::string_view wanted) {
  return search(table, [&](std::string_view name, std::string_view) { return name == wanted; });
}

bool is_listed(std::string_view list, std::string_view name) {
  return list.find(' ' + std::string(name) + ' ') != std::string_view::npos;
}

constexpr std::string_view limit_functions = " lim limsup liminf max min sup inf det gcd Pr ";
constexpr std::string_view other_functions =
    " sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth"
    " exp log ln lg arg deg dim hom ker ";

}  // namespace

std::optional<MathSymbol> math_symbol_named(std::string_view name) {
  for (std::size_t role = 0; role < math_tables.size(); ++role) {
    if (const char32_t code = look_up(math_tables.at(role), name))
      return MathSymbol{code, static_cast<AtomClass>(role)};
  }
  return std::nullopt;
}

MathSymbol math_symbol_for(char32_t typed) {
  if (typed == '-') return {U'−', AtomClass::binary};
  if (typed == '*') return {U'∗', AtomClass::binary};
  const std::string wanted = to_utf8({&typed, 1});
  for (std::size_t role = 0; role < math_tables.size(); ++role) {
    const auto shows_it = [&](std::string_view, std::string_view character) {
      return character == wanted;
    };
    if (search(math_tables.at(role), shows_it) != 0) return {typed, static_cast<AtomClass>(role)};
  }
  return {typed};
}

bool is_function_name(std::string_view name) {
  return is_listed(limit_functions, name) || is_listed(other_functions, name);
}

bool takes_limits(std::string_view name) {
  return is_function_name(name) ? is_listed(limit_functions, name) : !name.ends_with("int");
}

char32_t math_accent_named(std::string_view name) { return look_up(math_accents, name); }
char32_t text_accent_named(std::string_view name) { return look_up(text_accents, name); }
char32_t text_symbol_named(std::string_view name) { return look_up(text_symbols, name); }

std::optional<double> space_named(std::string_view name) {
  constexpr std::pair<std::string_view, double> spaces[] = {
      {",", 3},      {"thinspace", 3},     {">", 4},      {":", 4},  {";", 5},
      {"!", -3},     {"negthinspace", -3}, {" ", 6},      {"\n", 6}, {"enspace", 9},
      {"enskip", 9}, {"quad", 18},         {"qquad", 36}, {"/", 0},  {"relax", 0},
      {"protect", 0}};
  for (const auto& [command, eighteenths] : spaces) {
    if (name == command) return eighteenths / 18;
  }
  return std::nullopt;
}

char32_t in_alphabet(char32_t code, Alphabet alphabet) {
  struct Block {
    char32_t letters, digits, greek;  // 0 where Unicode has no such forms.
    std::u32string_view exceptions;   // Pairs: letters that were encoded earlier, elsewhere.
  };
  constexpr std::array<Block, 10> blocks{{{0x1D434, 0, 0x1D6E2, U"hℎ"},
                                          {},
                                          {0x1D434, 0, 0x1D6E2, U"hℎ"},
                                          {0x1D400, 0x1D7CE, 0x1D6A8, U""},
                                          {0x1D468, 0x1D7CE, 0x1D71C, U""},
                                          {0x1D5A0, 0x1D7E2, 0, U""},
                                          {0x1D670, 0x1D7F6, 0, U""},
                                          {0x1D49C, 0, 0, U"BℬEℰFℱHℋIℐLℒMℳRℛ"},
                                          {0x1D538, 0x1D7D8, 0, U"CℂHℍNℕPℙQℚRℝZℤ"},
                                          {0x1D504, 0, 0, U"CℭHℌIℑRℜZℨ"}}};
  const Block& block = blocks.at(static_cast<std::size_t>(alphabet));
  const auto between = [&](char32_t first, char32_t last) { return first <= code && code <= last; };

  if (const std::size_t at = block.exceptions.find(code);
      at != std::u32string_view::npos && at % 2 == 0) {
    return block.exceptions[at + 1];
  }
  if (block.letters != 0 && between('A', 'Z')) return block.letters + code - 'A';
  if (block.letters != 0 && between('a', 'z')) {
    return alphabet == Alphabet::script ? in_alphabet(code, Alphabet::usual)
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

}  // namespace bezpost
