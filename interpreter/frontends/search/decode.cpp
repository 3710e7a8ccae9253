#include "frontends/search/decode.hpp"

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

bool is_utf16(std::string_view bytes) {
  return bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF");
}

/// All of the decoding but for bytes that are not UTF-8.
std::string tidied(std::string bytes) {
  if (is_utf16(bytes)) bytes = from_utf16(bytes, bytes[0] == '\xFE');
  if (const std::size_t last = bytes.find_last_not_of("\r\n");
      last != std::string::npos && bytes[last] == '\x1A') {
    bytes.resize(bytes.find_last_not_of('\x1A', last) + 1);
  }
  std::string_view rest = bytes;
  while (rest.starts_with("\xEF\xBB\xBF")) rest.remove_prefix(3);
  if (rest.size() == bytes.size() && rest.find('\r') == std::string_view::npos) return bytes;

  // The text only shrinks, so it is rewritten in place.
  std::size_t size = 0;
  while (!rest.empty()) {
    // A file converted to CRLF twice has two returns before each line feed.
    const std::size_t length = rest.starts_with("\r\n") ? 2 : rest.starts_with("\r\r\n") ? 3 : 1;
    bytes[size++] = rest.front() == '\r' ? '\n' : rest.front();
    rest.remove_prefix(length);
  }
  bytes.resize(size);
  return bytes;
}

std::string transcoded(std::string_view bytes) {
  std::string text;
  text.reserve(bytes.size());
  while (!bytes.empty()) {
    const std::size_t length = utf8_length(bytes);
    if (length == 0) {
      const auto code = static_cast<unsigned char>(bytes.front());
      append_utf8(text, code < 0xA0 ? windows_1252[code - 0x80] : code);
    }
    text += bytes.substr(0, length);
    bytes.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return text;
}

}  // namespace

bool needs_transcoding(std::string_view bytes) {
  // Most files are ASCII, which this loop confirms many bytes at a time.
  char all_bits = 0;
  for (const char byte : bytes) all_bits |= byte;
  if ((all_bits & 0x80) == 0) return false;
  while (!bytes.empty()) {
    const std::size_t length = utf8_length(bytes);
    if (length == 0) return true;
    bytes.remove_prefix(length);
  }
  return false;
}

std::string decode_text(std::string bytes) { return decode_source({}, std::move(bytes)).text; }

SourceText decode_source(std::string name, std::string bytes) {
  SourceText source{std::move(name), tidied(std::move(bytes))};
  if (needs_transcoding(source.text)) {
    source.undecoded = std::move(source.text);
    source.text = transcoded(source.undecoded);
  }
  return source;
}

}  // namespace bezpost
