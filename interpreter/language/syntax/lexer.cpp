#include "language/syntax/lexer.hpp"

#include <algorithm>
#include <boost/spirit/home/x3.hpp>
#include <charconv>
#include <clocale>
#include <cstdio>
#include <cwctype>
#include <limits>

#include "base/utf8.hpp"

namespace bezpost {

namespace {

namespace x3 = boost::spirit::x3;

// X3's own character classes consult the locale, and its sets are filled in at start-up.
template <class Test>
struct CharacterClass : x3::char_parser<CharacterClass<Test>> {
  using attribute_type = x3::unused_type;
  static constexpr bool has_attribute = false;

  template <class Context>
  bool test(char character, const Context& /*context*/) const {
    return Test{}(character);
  }
};

template <char... members>
struct IsOneOf {
  constexpr bool operator()(char c) const { return ((c == members) || ...); }
};
template <char first, char last>
struct IsBetween {
  constexpr bool operator()(char c) const { return first <= c && c <= last; }
};
struct IsLetter {
  constexpr bool operator()(char c) const {
    return IsBetween<'a', 'z'>{}(c) || IsBetween<'A', 'Z'>{}(c) || c == '_';
  }
};

/// By the C library's Unicode tables, whatever the user's locale. An accent that follows its letter
/// counts. A ligature does not: it is an accident of pasting, and gets a hint.
bool is_unicode_letter(char32_t code) {
  static const locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  if (0xFB00 <= code && code <= 0xFB06) return false;
  return (0x300 <= code && code <= 0x36F) || (unicode != nullptr && iswalpha_l(code, unicode) != 0);
}

struct UnicodeLetter : x3::parser<UnicodeLetter> {
  using attribute_type = x3::unused_type;
  static constexpr bool has_attribute = false;

  bool parse(const char*& next, const char* end, const auto&... /*contexts*/) const {
    if (next == end || (*next & 0x80) == 0) return false;
    const std::size_t length = utf8_length({next, end});
    if (length == 0 || !is_unicode_letter(from_utf8({next, length}).front())) return false;
    next += length;
    return true;
  }
};

template <char... members>
constexpr CharacterClass<IsOneOf<members...>> one_of{};
constexpr CharacterClass<IsLetter> letter{};
constexpr CharacterClass<IsBetween<'0', '9'>> digit{};
constexpr CharacterClass<IsBetween<'\x80', '\xBF'>> continuation_byte{};
constexpr auto in_line = ~one_of<'\n'>;

// What pasting from a PDF or a web page puts for a space: no-break, typographic and zero-width.
constexpr auto pasted_space = (one_of<'\xC2'> >> one_of<'\xA0'>) |
                              (one_of<'\xEF'> >> one_of<'\xBB'> >> one_of<'\xBF'>) |
                              (one_of<'\xE2'> >> one_of<'\x80'> >>
                               (CharacterClass<IsBetween<'\x80', '\x8B'>>{} | one_of<'\xAF'>));
constexpr auto pasted_minus = one_of<'\xE2'> >> one_of<'\x88'> >> one_of<'\x92'>;

constexpr auto comment = one_of<'%'> >> *in_line;
constexpr auto lone_period = one_of<'.'> >> !(one_of<'.'> | digit);
constexpr auto blank = one_of<' ', '\t', '\f'> | pasted_space;
constexpr auto gap = *(one_of<' ', '\n', '\t', '\f', '\r'> | comment | lone_period | pasted_space);

constexpr auto fraction = one_of<'.'> >> +digit;
constexpr auto exponent = one_of<'e', 'E'> >> -one_of<'+', '-'> >> +digit;
constexpr auto number = (+digit >> -fraction) | fraction;

// A symbol is a run of characters of one class. The first four here always stand alone.
constexpr auto symbol =
    +(+letter | UnicodeLetter{}) | one_of<',', ';', '(', ')'> | +one_of<'<', '=', '>', ':', '|'> |
    +one_of<'/', '*', '\\'> | +one_of<'['> | +one_of<']'> | +one_of<'.'> | +one_of<'{', '}'> |
    +one_of<'#', '&', '@', '$'> | +one_of<'`', '\''> | +one_of<'!', '?'> | +one_of<'^', '~'>;
constexpr auto signs = +(one_of<'+', '-'> | pasted_minus);
constexpr auto open_string = one_of<'"'> >> *~one_of<'"', '\n'>;
constexpr auto bare_file_name = *(~one_of<';', '%', '\n'> - blank);

template <class Grammar>
bool take(const char*& next, const char* end, const Grammar& grammar) {
  return grammar.parse(next, end, x3::unused, x3::unused, x3::unused);
}

// X3's `double_` does not round correctly.
double value_of(std::string_view digits) {
  double value = 0;
  if (std::from_chars(digits.begin(), digits.end(), value).ec == std::errc{}) return value;
  const bool underflows = digits.find('-') != std::string_view::npos ||
                          digits.find_first_not_of('0') == digits.find('.');
  return underflows ? 0 : std::numeric_limits<double>::infinity();
}

/// The ASCII spelling of a run of signs that holds a Unicode minus; empty for an unusual one.
std::string_view respelled(std::string_view run) {
  std::string ascii;
  for (const char byte : run) {
    if (byte == '+' || byte == '-' || byte == '\xE2') ascii += byte == '+' ? '+' : '-';
  }
  for (const std::string_view known : {"-", "--", "---", "+-+"}) {
    if (ascii == known) return known;
  }
  return {};
}

}  // namespace

Lexeme Lexer::next() {
  using enum Lexeme::Kind;
  take(next_, end_, gap);
  const char* const start = next_;
  const auto taken = [&] { return std::string_view(start, next_ - start); };

  if (next_ == end_) return {end, start, {}};
  if (take(next_, end_, bezpost::number)) {
    if (exponents_) take(next_, end_, exponent);
    return {number, start, taken(), value_of(taken())};
  }
  if (take(next_, end_, bezpost::symbol)) return {symbol, start, taken()};
  if (take(next_, end_, signs)) {
    const std::size_t pasted = taken().find('\xE2');
    if (pasted == std::string_view::npos) return {symbol, start, taken()};
    if (const auto ascii = respelled(taken()); !ascii.empty()) return {symbol, start, ascii};
    return {stray, start + pasted, taken().substr(pasted, 3)};
  }
  if (take(next_, end_, open_string)) {
    const std::string_view contents = taken().substr(1);
    return {take(next_, end_, one_of<'"'>) ? string : unclosed_string, start, contents};
  }
  take(next_, end_, in_line >> *continuation_byte);
  return {stray, start, taken()};
}

std::string_view Lexer::file_name() {
  take(next_, end_, *blank);
  const char* const start = next_;
  if (take(next_, end_, open_string >> one_of<'"'>)) return {start + 1, next_ - 1};
  take(next_, end_, bare_file_name);
  return {start, next_};
}

std::optional<std::string_view> Lexer::tex_text() {
  const char* const start = next_;
  while (next_ != end_) {
    const char* const word = next_;
    if (!take(next_, end_, +letter)) {
      ++next_;
    } else if (std::string_view(word, next_) == "etex") {
      return std::string_view(start, word);
    }
  }
  return std::nullopt;
}

void Lexer::stop_after_this_line() { end_ = std::find(next_, end_, '\n'); }

StrayCharacter explain_stray(std::string_view character) {
  struct Known {
    char32_t first, last;
    const char* name;
    const char* hint;
  };
  static constexpr Known known[] = {
      {0x201C, 0x201F, "curly quote", "strings take straight quotes: \""},
      {0x2018, 0x201B, "curly quote", "type a straight ' or ` instead"},
      {0xFB00, 0xFB06, "ligature", "type its letters one by one"},
      {0x2010, 0x2015, "dash", "type `-` or `--` instead"},
      {0x2212, 0x2212, "minus sign", "type `-` instead"},
      {0x2026, 0x2026, "ellipsis", "type `...` instead"},
      {0x00D7, 0x00D7, "multiplication sign", "type `*` instead"},
      {0x2217, 0x2217, "asterisk operator", "type `*` instead"},
  };
  const char32_t code = from_utf8(character).front();
  char code_text[16];
  std::snprintf(code_text, sizeof code_text, "U+%04X", static_cast<unsigned>(code));
  if (code < 0xA0) return {std::string("control character ") + code_text, {}};

  const std::string shown = " `" + std::string(character) + "` (" + code_text + ")";
  for (const Known& kind : known) {
    if (kind.first <= code && code <= kind.last) return {kind.name + shown, kind.hint};
  }
  return {"character" + shown,
          "outside strings, comments and labels, only letters may be non-ASCII"};
}

}  // namespace bezpost
