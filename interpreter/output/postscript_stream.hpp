// Buffered PostScript text. Writing numbers is most of the work of a large figure.
#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <string_view>
#include <vector>

#include "base/decimals.hpp"
#include "output/render.hpp"

namespace bezpost {

class PostScriptStream {
 public:
  explicit PostScriptStream(const ByteSink& sink) : sink_(sink) {}

  PostScriptStream& operator<<(std::string_view text) {
    if (text.size() > room()) flush();
    if (text.size() > room()) {
      sink_(text);
    } else {
      next_ = std::copy(text.begin(), text.end(), next_);
    }
    return *this;
  }

  /// Six decimals at most, and a space.
  PostScriptStream& operator<<(double number) {
    if (spells_as_scaled) number = shortest_decimal(number);
    if (room() < longest_number) flush();
    char* const last = next_ + longest_number;
    if (std::abs(number) < 1e12) {
      if (number <= -0.5e-6) *next_++ = '-';
      // NOLINTNEXTLINE(bugprone-incorrect-roundings): it is not negative, and `llround` is slow.
      const auto millionths = static_cast<std::int64_t>(std::abs(number) * 1e6 + 0.5);
      next_ = std::to_chars(next_, last, millionths / 1'000'000).ptr;
      if (const auto fraction = static_cast<unsigned>(millionths % 1'000'000))
        write_fraction(fraction);
    } else {
      next_ = std::to_chars(next_, last, number, std::chars_format::scientific, 9).ptr;
    }
    *next_++ = ' ';
    return *this;
  }

  PostScriptStream& operator<<(geometry::Point point) { return *this << point.x << point.y; }

  void flush() {
    sink_({buffer_.data(), next_});
    next_ = buffer_.data();
  }

  /// Tools rely on the digits that mpost writes for scaled numbers: 0.012, and not 0.011993.
  bool spells_as_scaled = false;

 private:
  static constexpr std::size_t longest_number = 32;

  static constexpr auto triples = [] {
    std::array<std::array<char, 4>, 1000> table{};
    for (int i = 0; i < 1000; ++i) {
      table[i] = {static_cast<char>('0' + i / 100), static_cast<char>('0' + i / 10 % 10),
                  static_cast<char>('0' + i % 10)};
    }
    return table;
  }();

  void write_fraction(unsigned millionths) {
    char* end = next_ + 7;
    *next_ = '.';
    std::memcpy(next_ + 1, triples[millionths / 1000].data(), 4);
    std::memcpy(next_ + 4, triples[millionths % 1000].data(), 4);
    while (end[-1] == '0') --end;
    next_ = end;
  }

  std::size_t room() const { return buffer_.data() + buffer_.size() - next_; }

  const ByteSink& sink_;
  std::vector<char> buffer_ = std::vector<char>(1 << 16);
  char* next_ = buffer_.data();
};

}  // namespace bezpost
