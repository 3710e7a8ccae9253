#include "text/builtin/layout/symbols.hpp"

#include <array>
#include <string>

#include "base/name_table.hpp"
#include "base/utf8.hpp"

namespace bezpost::builtin {

namespace {

// A table is a string of entries, each a space, a name, a space and one character.

/// In the order of AtomClass.
constexpr std::array<std::string_view, 7> math_tables{
    " alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ"
    " iota ι kappa κ lambda λ mu μ nu ν xi ξ pi π varpi ϖ rho ρ varrho ϱ sigma σ varsigma ς"
    " tau τ upsilon υ phi ϕ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ"
    " Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω degree ° infty ∞ partial ∂ nabla ∇"
    " ell ℓ hbar ℏ aleph ℵ Re ℜ Im ℑ wp ℘ prime ′ emptyset ∅ varnothing ∅ forall ∀ exists ∃"
    " neg ¬ lnot ¬ angle ∠ triangle △ top ⊤ bot ⊥ imath 𝚤 jmath 𝚥 backslash \\ vert | Vert ‖"
    " | ‖ surd √ flat ♭ natural ♮ sharp ♯ square □ Box □ clubsuit ♣ diamondsuit ♢"
    " hslash ℏ nexists ∄ complement ∁ beth ℶ mho ℧ varkappa ϰ measuredangle ∡ sphericalangle ∢"
    " blacksquare ■ Diamond ◊ lozenge ◊ triangledown ▽ blacktriangle ▲ blacktriangledown ▼"
    " checkmark ✓ S § P ¶ dag † ddag ‡ pounds £ arrowvert | heartsuit ♡ spadesuit ♠ % % # # & & $ "
    "$ _ _ ",
    " sum ∑ prod ∏ coprod ∐ int ∫ iint ∬ iiint ∭ oint ∮ bigcup ⋃ bigcap ⋂ bigvee ⋁ bigwedge ⋀"
    " bigoplus ⨁ bigotimes ⨂ bigodot ⨀ bigsqcup ⨆ biguplus ⨄ ",
    " pm ± mp ∓ times × div ÷ cdot ⋅ ast ∗ star ⋆ circ ∘ bullet ∙ cap ∩ cup ∪"
    " vee ∨ lor ∨ wedge ∧ land ∧ setminus ∖ oplus ⊕ ominus ⊖ otimes ⊗ odot ⊙ oslash ⊘"
    " diamond ⋄ dagger † ddagger ‡ sqcup ⊔ sqcap ⊓ uplus ⊎ wr ≀ bigcirc ◯ triangleleft ◁"
    " triangleright ▷ bigtriangleup △ bigtriangledown ▽ amalg ⨿ ltimes ⋉ rtimes ⋊ boxplus ⊞"
    " boxminus ⊟ boxtimes ⊠ boxdot ⊡ lhd ⊲ rhd ⊳ unlhd ⊴ unrhd ⊵ smallsetminus ∖ veebar ⊻ ",
    " le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ equiv ≡ approx ≈ sim ∼ simeq ≃ cong ≅"
    " propto ∝ ll ≪ gg ≫ prec ≺ succ ≻ in ∈ notin ∉ ni ∋ subset ⊂ supset ⊃ subseteq ⊆"
    " supseteq ⊇ perp ⟂ mid ∣ parallel ∥ models ⊧ vdash ⊢ dashv ⊣ doteq ≐ asymp ≍ leqslant ⩽"
    " geqslant ⩾ to → rightarrow → gets ← leftarrow ← leftrightarrow ↔ uparrow ↑ downarrow ↓"
    " updownarrow ↕ Rightarrow ⇒ Leftarrow ⇐ Leftrightarrow ⇔ Uparrow ⇑ Downarrow ⇓ mapsto ↦"
    " longrightarrow ⟶ longleftarrow ⟵ longleftrightarrow ⟷ Longrightarrow ⟹ Longleftarrow ⟸"
    " Longleftrightarrow ⟺ longmapsto ⟼ hookrightarrow ↪ nearrow ↗ searrow ↘"
    " swarrow ↙ nwarrow ↖ rightleftharpoons ⇌ leftrightharpoons ⇋ Updownarrow ⇕ hookleftarrow ↩"
    " leftharpoonup ↼ leftharpoondown ↽ rightharpoonup ⇀ rightharpoondown ⇁ twoheadrightarrow ↠"
    " rightarrowtail ↣ rightrightarrows ⇉ leftleftarrows ⇇ rightleftarrows ⇄ leftrightarrows ⇆"
    " rightsquigarrow ⇝ leadsto ⇝ circlearrowleft ↺ circlearrowright ↻ curvearrowleft ↶"
    " curvearrowright ↷ nrightarrow ↛ nRightarrow ⇏ preceq ⪯ succeq ⪰ sqsubset ⊏ sqsupset ⊐"
    " sqsubseteq ⊑ sqsupseteq ⊒ subsetneq ⊊ supsetneq ⊋ nsubseteq ⊈ owns ∋ smile ⌣ frown ⌢"
    " bowtie ⋈ lesssim ≲ gtrsim ≳ leqq ≦ geqq ≧ nleq ≰ ngeq ≱ nless ≮ ngtr ≯ nmid ∤ nparallel ∦"
    " nsim ≁ ncong ≇ triangleq ≜ approxeq ≊ vDash ⊨ Vdash ⊩ therefore ∴ because ∵ ",
    " { { lbrace { lbrack [ langle ⟨ lfloor ⌊ lceil ⌈ lvert | lVert ‖ ",
    " } } rbrace } rbrack ] rangle ⟩ rfloor ⌋ rceil ⌉ rvert | rVert ‖ ",
    " ldotp . cdotp ⋅ "};

constexpr std::string_view math_accents =
    " hat \u0302 widehat \u0302 tilde \u0303 widetilde \u0303 bar \u0304 dot \u0307 ddot \u0308"
    " acute \u0301 grave \u0300 check \u030C breve \u0306 vec \u20D7 mathring \u030A"
    " dddot \u20DB widecheck \u030C ";
constexpr std::string_view text_accents =
    " ` \u0300 ' \u0301 ^ \u0302 ~ \u0303 = \u0304 u \u0306 . \u0307 \" \u0308 r \u030A H \u030B"
    " v \u030C d \u0323 c \u0327 k \u0328 b \u0331 ";
constexpr std::string_view text_symbols =
    " % % # # & & $ $ _ _ { { } } ss ß ae æ AE Æ oe œ OE Œ o ø O Ø aa å AA Å l ł L Ł i ı S § P ¶"
    " dag † ddag ‡ copyright © pounds £ textdegree ° degree ° textbackslash \\ "
    "textless <"
    " textgreater > textmu µ texteuro € textendash – textemdash — j ȷ dh ð DH Ð th þ TH Þ ng ŋ NG Ŋ"
    " dj đ DJ Đ euro € textbar | textunderscore _ textbraceleft { textbraceright } textdollar $"
    " textasciitilde ~ textasciicircum ^ textquoteleft ‘ textquoteright ’ textquotedblleft “"
    " textquotedblright ” textquotedbl \" textquotesingle ' quotedblbase „ guillemotleft «"
    " guillemotright » guillemetleft « guillemetright » textexclamdown ¡ textquestiondown ¿"
    " textbullet • textperiodcentered · textsection § textparagraph ¶ textdagger † textdaggerdbl ‡"
    " textcopyright © textregistered ® texttrademark ™ textsterling £ textyen ¥ textcent ¢"
    " textcelsius ℃ celsius ℃ textohm Ω ohm Ω micro µ textperthousand ‰ perthousand ‰ textpm ±"
    " texttimes × textdiv ÷ textminus − textonehalf ½ textonequarter ¼ textthreequarters ¾"
    " textordfeminine ª textordmasculine º textnumero № textleftarrow ← textrightarrow →"
    " textuparrow ↑ textdownarrow ↓ textvisiblespace ␣ checkmark ✓ ";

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

constexpr std::string_view limit_functions = "lim max min sup inf det gcd Pr";
constexpr std::string_view other_functions =
    "sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth"
    " exp log ln lg arg deg dim hom ker";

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
  // ASCII's signs, in the order of AtomClass.
  constexpr std::array<std::u32string_view, 7> signs{U".|/", U"",     U"+", U"=<>:",
                                                     U"([",  U")]!?", U",;"};
  for (std::size_t role = 0; role < signs.size(); ++role) {
    if (signs.at(role).find(typed) != std::u32string_view::npos)
      return {typed, static_cast<AtomClass>(role)};
  }
  if (typed < 128) return {typed};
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
  return is_one_of(name, limit_functions) || is_one_of(name, other_functions);
}

bool takes_limits(std::string_view name) {
  return is_function_name(name) ? is_one_of(name, limit_functions) : !name.ends_with("int");
}

char32_t math_accent_named(std::string_view name) { return look_up(math_accents, name); }
char32_t text_accent_named(std::string_view name) { return look_up(text_accents, name); }
char32_t text_symbol_named(std::string_view name) { return look_up(text_symbols, name); }

}  // namespace bezpost::builtin
