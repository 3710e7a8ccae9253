#include "search/decode.hpp"

#include <algorithm>
#include <string_view>

#include "base/utf8.hpp"

namespace bezpost {

namespace {

constexpr char32_t replacement = 0xFFFD;

/// Where Windows-1252 differs from Latin-1: the codes from 0x80.
constexpr std::u16string_view windows_1252 =
    u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
static_assert(windows_1252.size() == 32);

std::string from_utf16(std::string_view bytes, bool big_endian) {
  const auto unit = [&](std::size_t at) -> char32_t {
    if (at + 1 >= bytes.size()) return replacement;
    const char32_t first = static_cast<unsigned char>(bytes[at]);
    const char32_t second = static_cast<unsigned char>(bytes[at + 1]);
    return big_endian ? first << 8 | second : second << 8 | first;
  };
  std::string text;
  for (std::size_t at = 2; at + 1 < bytes.size(); at += 2) {
    char32_t code = unit(at);
    if (code >> 10 == 0x36 && unit(at + 2) >> 10 == 0x37) {
      at += 2;
      code = 0x10000 + ((code & 0x3FF) << 10 | (unit(at) & 0x3FF));
    }
    append_utf8(text, code >> 11 == 0x1B ? replacement : code);
  }
  return text;
}

}  // namespace

std::string decode_text(std::string bytes) {
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
    bytes = from_utf16(bytes, bytes[0] == '\xFE');
  }
  if (const std::size_t last = bytes.find_last_not_of("\r\n");
      last != std::string::npos && bytes[last] == '\x1A') {
    bytes.resize(bytes.find_last_not_of('\x1A', last) + 1);
  }
  const auto is_clean = [](char c) { return c != '\r' && (c & 0x80) == 0; };
  if (std::all_of(bytes.begin(), bytes.end(), is_clean)) return bytes;

  std::string_view rest = bytes;
  while (rest.starts_with("\xEF\xBB\xBF")) rest.remove_prefix(3);
  std::string text;
  text.reserve(rest.size());
  while (!rest.empty()) {
    std::size_t length = utf8_length(rest);
    if (rest.front() == '\r') {
      text += '\n';
      // A file converted to CRLF twice has two returns before each line feed.
      length = rest.starts_with("\r\n") ? 2 : rest.starts_with("\r\r\n") ? 3 : 1;
    } else if (length == 0) {
      const auto code = static_cast<unsigned char>(rest.front());
      append_utf8(text, code < 0xA0 ? windows_1252[code - 0x80] : code);
      length = 1;
    } else {
      text += rest.substr(0, length);
    }
    rest.remove_prefix(length);
  }
  return text;
}

}  // namespace bezpost
