#include "text/fonts/font_map.hpp"

#include "fuzzer.hpp"

void consume(std::string_view bytes) {
  bezpost::parse_font_map_line(bytes);
  bezpost::find_in_font_map(bytes, "cmr10");
  bezpost::parse_encoding(bytes);
}
