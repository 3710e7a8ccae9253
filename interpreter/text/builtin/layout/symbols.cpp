#include "text/builtin/layout/symbols.hpp"

#include <array>
#include <span>

#include "base/name_table.hpp"

namespace bezpost::builtin {

namespace {

using Symbols = std::span<const Named<char32_t>>;

// clang-format off
constexpr Named<char32_t> ordinaries[] = {
    {"alpha", U'α'}, {"beta", U'β'}, {"gamma", U'γ'}, {"delta", U'δ'}, {"epsilon", U'ϵ'},
    {"varepsilon", U'ε'}, {"zeta", U'ζ'}, {"eta", U'η'}, {"theta", U'θ'}, {"vartheta", U'ϑ'},
    {"iota", U'ι'}, {"kappa", U'κ'}, {"lambda", U'λ'}, {"mu", U'μ'}, {"nu", U'ν'}, {"xi", U'ξ'},
    {"pi", U'π'}, {"varpi", U'ϖ'}, {"rho", U'ρ'}, {"varrho", U'ϱ'}, {"sigma", U'σ'},
    {"varsigma", U'ς'}, {"tau", U'τ'}, {"upsilon", U'υ'}, {"phi", U'ϕ'}, {"varphi", U'φ'},
    {"chi", U'χ'}, {"psi", U'ψ'}, {"omega", U'ω'}, {"Gamma", U'Γ'}, {"Delta", U'Δ'},
    {"Theta", U'Θ'}, {"Lambda", U'Λ'}, {"Xi", U'Ξ'}, {"Pi", U'Π'}, {"Sigma", U'Σ'},
    {"Upsilon", U'Υ'}, {"Phi", U'Φ'}, {"Psi", U'Ψ'}, {"Omega", U'Ω'}, {"degree", U'°'},
    {"infty", U'∞'}, {"partial", U'∂'}, {"nabla", U'∇'}, {"ell", U'ℓ'}, {"hbar", U'ℏ'},
    {"aleph", U'ℵ'}, {"Re", U'ℜ'}, {"Im", U'ℑ'}, {"wp", U'℘'}, {"prime", U'′'}, {"emptyset", U'∅'},
    {"varnothing", U'∅'}, {"forall", U'∀'}, {"exists", U'∃'}, {"neg", U'¬'}, {"lnot", U'¬'},
    {"angle", U'∠'}, {"triangle", U'△'}, {"top", U'⊤'}, {"bot", U'⊥'}, {"imath", U'𝚤'},
    {"jmath", U'𝚥'}, {"backslash", '\\'}, {"vert", '|'}, {"Vert", U'‖'}, {"|", U'‖'},
    {"surd", U'√'}, {"flat", U'♭'}, {"natural", U'♮'}, {"sharp", U'♯'}, {"square", U'□'},
    {"Box", U'□'}, {"clubsuit", U'♣'}, {"diamondsuit", U'♢'}, {"hslash", U'ℏ'}, {"nexists", U'∄'},
    {"complement", U'∁'}, {"beth", U'ℶ'}, {"mho", U'℧'}, {"varkappa", U'ϰ'},
    {"measuredangle", U'∡'}, {"sphericalangle", U'∢'}, {"blacksquare", U'■'}, {"Diamond", U'◊'},
    {"lozenge", U'◊'}, {"triangledown", U'▽'}, {"blacktriangle", U'▲'},
    {"blacktriangledown", U'▼'}, {"checkmark", U'✓'}, {"S", U'§'}, {"P", U'¶'}, {"dag", U'†'},
    {"ddag", U'‡'}, {"pounds", U'£'}, {"arrowvert", '|'}, {"heartsuit", U'♡'}, {"spadesuit", U'♠'},
    {"%", '%'}, {"#", '#'}, {"&", '&'}, {"$", '$'}, {"_", '_'}};

constexpr Named<char32_t> operations[] = {
    {"sum", U'∑'}, {"prod", U'∏'}, {"coprod", U'∐'}, {"int", U'∫'}, {"iint", U'∬'},
    {"iiint", U'∭'}, {"oint", U'∮'}, {"bigcup", U'⋃'}, {"bigcap", U'⋂'}, {"bigvee", U'⋁'},
    {"bigwedge", U'⋀'}, {"bigoplus", U'⨁'}, {"bigotimes", U'⨂'}, {"bigodot", U'⨀'},
    {"bigsqcup", U'⨆'}, {"biguplus", U'⨄'}};

constexpr Named<char32_t> binaries[] = {
    {"pm", U'±'}, {"mp", U'∓'}, {"times", U'×'}, {"div", U'÷'}, {"cdot", U'⋅'}, {"ast", U'∗'},
    {"star", U'⋆'}, {"circ", U'∘'}, {"bullet", U'∙'}, {"cap", U'∩'}, {"cup", U'∪'}, {"vee", U'∨'},
    {"lor", U'∨'}, {"wedge", U'∧'}, {"land", U'∧'}, {"setminus", U'∖'}, {"oplus", U'⊕'},
    {"ominus", U'⊖'}, {"otimes", U'⊗'}, {"odot", U'⊙'}, {"oslash", U'⊘'}, {"diamond", U'⋄'},
    {"dagger", U'†'}, {"ddagger", U'‡'}, {"sqcup", U'⊔'}, {"sqcap", U'⊓'}, {"uplus", U'⊎'},
    {"wr", U'≀'}, {"bigcirc", U'◯'}, {"triangleleft", U'◁'}, {"triangleright", U'▷'},
    {"bigtriangleup", U'△'}, {"bigtriangledown", U'▽'}, {"amalg", U'⨿'}, {"ltimes", U'⋉'},
    {"rtimes", U'⋊'}, {"boxplus", U'⊞'}, {"boxminus", U'⊟'}, {"boxtimes", U'⊠'}, {"boxdot", U'⊡'},
    {"lhd", U'⊲'}, {"rhd", U'⊳'}, {"unlhd", U'⊴'}, {"unrhd", U'⊵'}, {"smallsetminus", U'∖'},
    {"veebar", U'⊻'}};

constexpr Named<char32_t> relations[] = {
    {"le", U'≤'}, {"leq", U'≤'}, {"ge", U'≥'}, {"geq", U'≥'}, {"ne", U'≠'}, {"neq", U'≠'},
    {"equiv", U'≡'}, {"approx", U'≈'}, {"sim", U'∼'}, {"simeq", U'≃'}, {"cong", U'≅'},
    {"propto", U'∝'}, {"ll", U'≪'}, {"gg", U'≫'}, {"prec", U'≺'}, {"succ", U'≻'}, {"in", U'∈'},
    {"notin", U'∉'}, {"ni", U'∋'}, {"subset", U'⊂'}, {"supset", U'⊃'}, {"subseteq", U'⊆'},
    {"supseteq", U'⊇'}, {"perp", U'⟂'}, {"mid", U'∣'}, {"parallel", U'∥'}, {"models", U'⊧'},
    {"vdash", U'⊢'}, {"dashv", U'⊣'}, {"doteq", U'≐'}, {"asymp", U'≍'}, {"leqslant", U'⩽'},
    {"geqslant", U'⩾'}, {"to", U'→'}, {"rightarrow", U'→'}, {"gets", U'←'}, {"leftarrow", U'←'},
    {"leftrightarrow", U'↔'}, {"uparrow", U'↑'}, {"downarrow", U'↓'}, {"updownarrow", U'↕'},
    {"Rightarrow", U'⇒'}, {"Leftarrow", U'⇐'}, {"Leftrightarrow", U'⇔'}, {"Uparrow", U'⇑'},
    {"Downarrow", U'⇓'}, {"mapsto", U'↦'}, {"longrightarrow", U'⟶'}, {"longleftarrow", U'⟵'},
    {"longleftrightarrow", U'⟷'}, {"Longrightarrow", U'⟹'}, {"Longleftarrow", U'⟸'},
    {"Longleftrightarrow", U'⟺'}, {"longmapsto", U'⟼'}, {"hookrightarrow", U'↪'},
    {"nearrow", U'↗'}, {"searrow", U'↘'}, {"swarrow", U'↙'}, {"nwarrow", U'↖'},
    {"rightleftharpoons", U'⇌'}, {"leftrightharpoons", U'⇋'}, {"Updownarrow", U'⇕'},
    {"hookleftarrow", U'↩'}, {"leftharpoonup", U'↼'}, {"leftharpoondown", U'↽'},
    {"rightharpoonup", U'⇀'}, {"rightharpoondown", U'⇁'}, {"twoheadrightarrow", U'↠'},
    {"rightarrowtail", U'↣'}, {"rightrightarrows", U'⇉'}, {"leftleftarrows", U'⇇'},
    {"rightleftarrows", U'⇄'}, {"leftrightarrows", U'⇆'}, {"rightsquigarrow", U'⇝'},
    {"leadsto", U'⇝'}, {"circlearrowleft", U'↺'}, {"circlearrowright", U'↻'},
    {"curvearrowleft", U'↶'}, {"curvearrowright", U'↷'}, {"nrightarrow", U'↛'},
    {"nRightarrow", U'⇏'}, {"preceq", U'⪯'}, {"succeq", U'⪰'}, {"sqsubset", U'⊏'},
    {"sqsupset", U'⊐'}, {"sqsubseteq", U'⊑'}, {"sqsupseteq", U'⊒'}, {"subsetneq", U'⊊'},
    {"supsetneq", U'⊋'}, {"nsubseteq", U'⊈'}, {"owns", U'∋'}, {"smile", U'⌣'}, {"frown", U'⌢'},
    {"bowtie", U'⋈'}, {"lesssim", U'≲'}, {"gtrsim", U'≳'}, {"leqq", U'≦'}, {"geqq", U'≧'},
    {"nleq", U'≰'}, {"ngeq", U'≱'}, {"nless", U'≮'}, {"ngtr", U'≯'}, {"nmid", U'∤'},
    {"nparallel", U'∦'}, {"nsim", U'≁'}, {"ncong", U'≇'}, {"triangleq", U'≜'}, {"approxeq", U'≊'},
    {"vDash", U'⊨'}, {"Vdash", U'⊩'}, {"therefore", U'∴'}, {"because", U'∵'}};

constexpr Named<char32_t> openings[] = {
    {"{", '{'}, {"lbrace", '{'}, {"lbrack", '['}, {"langle", U'⟨'}, {"lfloor", U'⌊'},
    {"lceil", U'⌈'}, {"lvert", '|'}, {"lVert", U'‖'}};

constexpr Named<char32_t> closings[] = {
    {"}", '}'}, {"rbrace", '}'}, {"rbrack", ']'}, {"rangle", U'⟩'}, {"rfloor", U'⌋'},
    {"rceil", U'⌉'}, {"rvert", '|'}, {"rVert", U'‖'}};

constexpr Named<char32_t> punctuation[] = {
    {"ldotp", '.'}, {"cdotp", U'⋅'}};

/// In the order of AtomClass.
constexpr std::array<Symbols, 7> math_tables{ordinaries, operations, binaries,   relations,
                                             openings,   closings,   punctuation};

constexpr Named<char32_t> math_accents[] = {
    {"hat", U'\u0302'}, {"widehat", U'\u0302'}, {"tilde", U'\u0303'}, {"widetilde", U'\u0303'},
    {"bar", U'\u0304'}, {"dot", U'\u0307'}, {"ddot", U'\u0308'}, {"acute", U'\u0301'},
    {"grave", U'\u0300'}, {"check", U'\u030C'}, {"breve", U'\u0306'}, {"vec", U'\u20D7'},
    {"mathring", U'\u030A'}, {"dddot", U'\u20DB'}, {"widecheck", U'\u030C'}};

constexpr Named<char32_t> text_accents[] = {
    {"`", U'\u0300'}, {"'", U'\u0301'}, {"^", U'\u0302'}, {"~", U'\u0303'}, {"=", U'\u0304'},
    {"u", U'\u0306'}, {".", U'\u0307'}, {"\"", U'\u0308'}, {"r", U'\u030A'}, {"H", U'\u030B'},
    {"v", U'\u030C'}, {"d", U'\u0323'}, {"c", U'\u0327'}, {"k", U'\u0328'}, {"b", U'\u0331'}};

constexpr Named<char32_t> text_symbols[] = {
    {"%", '%'}, {"#", '#'}, {"&", '&'}, {"$", '$'}, {"_", '_'}, {"{", '{'}, {"}", '}'},
    {"ss", U'ß'}, {"ae", U'æ'}, {"AE", U'Æ'}, {"oe", U'œ'}, {"OE", U'Œ'}, {"o", U'ø'}, {"O", U'Ø'},
    {"aa", U'å'}, {"AA", U'Å'}, {"l", U'ł'}, {"L", U'Ł'}, {"i", U'ı'}, {"S", U'§'}, {"P", U'¶'},
    {"dag", U'†'}, {"ddag", U'‡'}, {"copyright", U'©'}, {"pounds", U'£'}, {"textdegree", U'°'},
    {"degree", U'°'}, {"textbackslash", '\\'}, {"textless", '<'}, {"textgreater", '>'},
    {"textmu", U'µ'}, {"texteuro", U'€'}, {"textendash", U'–'}, {"textemdash", U'—'}, {"j", U'ȷ'},
    {"dh", U'ð'}, {"DH", U'Ð'}, {"th", U'þ'}, {"TH", U'Þ'}, {"ng", U'ŋ'}, {"NG", U'Ŋ'},
    {"dj", U'đ'}, {"DJ", U'Đ'}, {"euro", U'€'}, {"textbar", '|'}, {"textunderscore", '_'},
    {"textbraceleft", '{'}, {"textbraceright", '}'}, {"textdollar", '$'}, {"textasciitilde", '~'},
    {"textasciicircum", '^'}, {"textquoteleft", U'‘'}, {"textquoteright", U'’'},
    {"textquotedblleft", U'“'}, {"textquotedblright", U'”'}, {"textquotedbl", '"'},
    {"textquotesingle", '\''}, {"quotedblbase", U'„'}, {"guillemotleft", U'«'},
    {"guillemotright", U'»'}, {"guillemetleft", U'«'}, {"guillemetright", U'»'},
    {"textexclamdown", U'¡'}, {"textquestiondown", U'¿'}, {"textbullet", U'•'},
    {"textperiodcentered", U'·'}, {"textsection", U'§'}, {"textparagraph", U'¶'},
    {"textdagger", U'†'}, {"textdaggerdbl", U'‡'}, {"textcopyright", U'©'},
    {"textregistered", U'®'}, {"texttrademark", U'™'}, {"textsterling", U'£'}, {"textyen", U'¥'},
    {"textcent", U'¢'}, {"textcelsius", U'℃'}, {"celsius", U'℃'}, {"textohm", U'Ω'}, {"ohm", U'Ω'},
    {"micro", U'µ'}, {"textperthousand", U'‰'}, {"perthousand", U'‰'}, {"textpm", U'±'},
    {"texttimes", U'×'}, {"textdiv", U'÷'}, {"textminus", U'−'}, {"textonehalf", U'½'},
    {"textonequarter", U'¼'}, {"textthreequarters", U'¾'}, {"textordfeminine", U'ª'},
    {"textordmasculine", U'º'}, {"textnumero", U'№'}, {"textleftarrow", U'←'},
    {"textrightarrow", U'→'}, {"textuparrow", U'↑'}, {"textdownarrow", U'↓'},
    {"textvisiblespace", U'␣'}, {"checkmark", U'✓'}};
// clang-format on

char32_t look_up(Symbols table, std::string_view name) {
  const auto found = std::ranges::find(table, name, &Named<char32_t>::name);
  return found != table.end() ? found->value : 0;
}

constexpr std::string_view limit_functions[] = {"lim", "max", "min", "sup",
                                                "inf", "det", "gcd", "Pr"};
constexpr std::string_view other_functions[] = {
    "sin",  "cos",  "tan", "cot", "sec", "csc", "arcsin", "arccos", "arctan", "sinh", "cosh",
    "tanh", "coth", "exp", "log", "ln",  "lg",  "arg",    "deg",    "dim",    "hom",  "ker"};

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
  for (std::size_t role = 0; role < math_tables.size(); ++role) {
    if (std::ranges::count(math_tables.at(role), typed, &Named<char32_t>::value) > 0)
      return {typed, static_cast<AtomClass>(role)};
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
