// Strings, which are bytes as in MetaPost.
#include <algorithm>
#include <charconv>

#include "language/primitives/tables.hpp"
#include "language/runtime/runtime.hpp"

namespace bezpost {

namespace {

using Kind = Value::Kind;

bool concatenate(Runtime& runtime, Value& a, Value& b) {
  if (!a.is(Kind::string) || !b.is(Kind::string)) return false;
  const std::size_t size = a.string().size() + b.string().size();
  runtime.watchdog.will_allocate(size);
  if (a.object<Counted>().unique()) {
    a.edit<std::string>() += b.string();
    return true;
  }
  std::string joined;
  joined.reserve(size);
  joined.append(a.string()).append(b.string());
  return yield(a, std::move(joined));
}

bool substring(Runtime& runtime, Value& range, Value& text) {
  if (!range.is(Kind::pair) || !text.is(Kind::string)) return false;
  const auto index = [&](double at) {
    return static_cast<std::size_t>(
        std::clamp<double>(runtime.numbers.round(at), 0, text.string().size()));
  };
  const std::size_t from = index(range.pair().x);
  const std::size_t to = index(range.pair().y);
  if (to == from + 1) return yield(range, std::string{text.string()[from]});
  std::string piece(text.string(), std::min(from, to), from < to ? to - from : from - to);
  if (from > to) std::reverse(piece.begin(), piece.end());
  return yield(range, std::move(piece));
}

bool decimal(Runtime& runtime, Value& x) {
  return x.is(Kind::number) && yield(x, runtime.numbers.text(x.number()));
}

bool character(Runtime& runtime, Value& code) {
  if (!code.is(Kind::number)) return false;
  return yield(code, std::string(1, static_cast<char>(runtime.numbers.byte(code.number()))));
}

bool first_code(Runtime& /*runtime*/, Value& text) {
  if (!text.is(Kind::string)) return false;
  const std::string& bytes = text.string();
  return yield(text, bytes.empty() ? -1.0 : static_cast<unsigned char>(bytes.front()));
}

template <int base>
bool from_digits(Runtime& /*runtime*/, Value& text) {
  if (!text.is(Kind::string)) return false;
  double number = 0;
  for (const char& digit : text.string()) {
    int value = 0;
    if (std::from_chars(&digit, &digit + 1, value, base).ec != std::errc{}) {
      throw Error('"' + text.string() + "\" is not a number in base " + std::to_string(base));
    }
    number = number * base + value;
  }
  return yield(text, finite(number));
}

bool language_version(Runtime& /*runtime*/, Value& x) { return yield(x, std::string("2.02")); }

constexpr Primitive string_table[] = {
    row::binary("&", Command::ampersand, concatenate),
    row::of("substring", substring),
    row::unary("decimal", decimal),
    row::unary("char", character),
    row::unary("ASCII", first_code),
    row::unary("hex", from_digits<16>),
    row::unary("oct", from_digits<8>),
    row::nullary("mpversion", language_version),
};

}  // namespace

PrimitiveTable string_primitives() { return string_table; }

}  // namespace bezpost
