// Small TeX files made by hand, for the tests and the fuzzers.
#pragma once

#include <string>

#include "text/tex/dvi.hpp"

namespace bezpost::test {

inline std::string bytes(std::int64_t number, int count) {
  std::string text;
  while (count-- > 0) text += static_cast<char>(number >> 8 * count);
  return text;
}

inline std::string font_definition(const std::string& name, std::int64_t size) {
  return bytes(243, 1) + bytes(0, 5) + bytes(size, 4) + bytes(size, 4) +
         bytes(std::ssize(name), 2) + name;
}

/// One page, in a font of 10 bp. The file's unit is 1 bp.
inline std::string dvi_file(const std::string& font, const std::string& commands) {
  return bytes(247, 1) + bytes(2, 1) + bytes(254000, 4) + bytes(72, 4) + bytes(1000, 4) +
         bytes(0, 1) + bytes(139, 1) + std::string(44, '\0') + font_definition(font, 10) +
         bytes(171, 1) + commands + bytes(140, 1) + bytes(248, 1);
}

/// Its `A` runs these commands in `font`, at twice the size.
inline std::string virtual_font_file(const std::string& font, const std::string& commands) {
  return bytes(247, 1) + bytes(202, 1) + std::string(9, '\0') + font_definition(font, 2 << 20) +
         bytes(std::ssize(commands), 1) + 'A' + bytes(0, 3) + commands + bytes(248, 1);
}

/// Every character of every font is half an em wide. The font `v` is virtual.
struct SampleFonts final : DviFonts {
  SampleFonts() { any.characters.fill(TextExtent{0.5, 0.7, 0}); }

  const FontMetrics& metrics(const std::string& /*name*/) override { return any; }
  const VirtualFont* virtual_font(const std::string& name) override {
    return name == "v" ? &virtual_one : nullptr;
  }

  FontMetrics any;
  VirtualFont virtual_one = parse_virtual_font(virtual_font_file("real", "xy"));
};

}  // namespace bezpost::test
