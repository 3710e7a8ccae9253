// Big-endian numbers out of TeX's binary files, never from beyond their end.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "base/error.hpp"

namespace bezpost {

class ByteReader {
 public:
  /// `kind` names the format in errors.
  ByteReader(std::string_view bytes, const char* kind) : rest_(bytes), kind_(kind) {}

  bool at_end() const { return rest_.empty(); }
  std::string_view rest() const { return rest_; }

  std::string_view take(std::int64_t count) {
    if (count < 0 || static_cast<std::uint64_t>(count) > rest_.size()) fail("it ends too soon");
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(count);
    return taken;
  }

  std::int64_t natural(int bytes) {
    std::int64_t number = 0;
    for (const char byte : take(bytes)) number = number << 8 | static_cast<unsigned char>(byte);
    return number;
  }

  std::int64_t integer(int bytes) {
    const std::int64_t sign = std::int64_t{1} << (8 * bytes - 1);
    return (natural(bytes) ^ sign) - sign;
  }

  int byte() { return static_cast<int>(natural(1)); }

  /// A fixed-point number with 20 bits of fraction.
  double fix_word() { return static_cast<double>(integer(4)) / (1 << 20); }

  [[noreturn]] void fail(const char* fault) const {
    throw Error(std::string("a ") + kind_ + " file is damaged: " + fault);
  }

 private:
  std::string_view rest_;
  const char* kind_;
};

}  // namespace bezpost
