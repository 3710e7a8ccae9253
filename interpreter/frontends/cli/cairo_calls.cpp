// Half of the time that Cairo takes for a PDF goes to two calls: `snprintf` for each number, and
// zlib at its default level. Where Cairo is linked into the program, the linker sends those calls
// here (`--wrap`). Every number is spelled just as it would have been.
#ifdef BEZPOST_WRAP_CAIRO_CALLS

#include <zlib.h>

#include <charconv>
#include <cmath>
#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <string_view>

namespace {

/// Returns the end of the text, or null if it does not fit.
char* write_fixed(char* first, char* last, double number, int decimals) {
  constexpr double powers[] = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8};
  // Cairo's coordinates are multiples of 1/256, so for them this product is exact.
  const double size = std::abs(number);
  const bool is_coordinate = size < 1e6 && size * 256 == std::rint(size * 256);
  if (!is_coordinate || decimals < 1 || decimals > 8 || last - first < 20) {
    const auto [end, fault] =
        std::to_chars(first, last, number, std::chars_format::fixed, decimals);
    return fault == std::errc{} ? end : nullptr;
  }
  const auto unit = static_cast<long long>(powers[decimals]);
  const long long count = std::llrint(size * powers[decimals]);
  if (std::signbit(number)) *first++ = '-';
  char* const point = std::to_chars(first, last, count / unit).ptr;
  char* const end =
      std::to_chars(point, last, unit + count % unit).ptr;  // Its leading 1 is the point's place.
  *point = '.';
  return end;
}

char* write_common(char* first, char* last, std::string_view format, std::va_list arguments) {
  if (format == "%f") return write_fixed(first, last, va_arg(arguments, double), 6);
  if (format == "%.*f") {
    const int decimals = va_arg(arguments, int);
    return write_fixed(first, last, va_arg(arguments, double), decimals);
  }
  if (format != "%d") return nullptr;
  const auto [end, fault] = std::to_chars(first, last, va_arg(arguments, int));
  return fault == std::errc{} ? end : nullptr;
}

}  // namespace

extern "C" {

// Debian's hardened builds call this in place of `snprintf`.
int __wrap___snprintf_chk(char* text, std::size_t size, int /*flag*/, std::size_t capacity,
                          const char* format, ...) {
  if (size > capacity) std::abort();
  std::va_list arguments;
  va_start(arguments, format);
  char* const end = size > 0 ? write_common(text, text + size - 1, format, arguments) : nullptr;
  va_end(arguments);
  if (end != nullptr) {
    *end = '\0';
    return static_cast<int>(end - text);
  }
  va_start(arguments, format);
  const int length = std::vsnprintf(text, size, format, arguments);
  va_end(arguments);
  return length;
}

// Streams are short, so small tables do nearly as well, and are much quicker to clear.
int __wrap_deflateInit_(z_streamp stream, int /*level*/, const char* version, int stream_size) {
  constexpr int level = 2, window_bits = 13, memory_level = 5;
  return deflateInit2_(stream, level, Z_DEFLATED, window_bits, memory_level, Z_DEFAULT_STRATEGY,
                       version, stream_size);
}

}  // extern "C"

#endif
