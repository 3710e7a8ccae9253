// UTF-8, in which all text is held once it has been read.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>

namespace bezpost {

inline void append_utf8(std::string& text, char32_t code) {
  const int trailing = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  const unsigned lead = trailing == 0 ? 0 : 0xFF80U >> trailing;
  text += static_cast<char>(lead | code >> 6 * trailing);
  for (int i = trailing; i-- > 0;) text += static_cast<char>(0x80 | (code >> 6 * i & 0x3F));
}

inline std::string to_utf8(std::u32string_view codes) {
  std::string text;
  for (const char32_t code : codes) append_utf8(text, code);
  return text;
}

/// The length of the UTF-8 character that `bytes` start with, or 0 if they start with none.
inline std::size_t utf8_length(std::string_view bytes) {
  const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(bytes[i]); };
  const unsigned lead = byte(0);
  if (lead < 0x80) return 1;
  const std::size_t length = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (length == 0 || length > bytes.size()) return 0;
  const unsigned lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
  const unsigned highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
  if (byte(1) < lowest || byte(1) > highest) return 0;
  for (std::size_t i = 2; i < length; ++i) {
    if ((byte(i) & 0xC0) != 0x80) return 0;
  }
  return length;
}

/// A byte that is not part of a UTF-8 character stands for itself, as in Latin-1.
inline std::u32string from_utf8(std::string_view bytes) {
  std::u32string codes;
  while (!bytes.empty()) {
    const std::size_t length = std::max<std::size_t>(utf8_length(bytes), 1);
    char32_t code = static_cast<unsigned char>(bytes.front());
    if (length > 1) code &= 0x7FU >> length;
    for (const char byte : bytes.substr(1, length - 1)) code = code << 6 | (byte & 0x3F);
    codes += code;
    bytes.remove_prefix(length);
  }
  return codes;
}

/// Whether the bytes are UTF-8, and more than ASCII.
inline bool is_beyond_ascii(std::string_view bytes) {
  const std::u32string codes = from_utf8(bytes);
  return codes.size() < bytes.size() && to_utf8(codes) == bytes;
}

}  // namespace bezpost
