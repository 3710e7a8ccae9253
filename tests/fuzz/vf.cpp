#include "fuzzer.hpp"
#include "text/samples.hpp"

void consume(std::string_view bytes) {
  bezpost::test::SampleFonts fonts;
  fonts.virtual_one = bezpost::parse_virtual_font(bytes);
  bezpost::read_dvi(bezpost::test::dvi_file("v", "AB"), fonts);
}
