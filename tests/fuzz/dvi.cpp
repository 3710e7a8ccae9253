#include "fuzzer.hpp"
#include "text/samples.hpp"

void consume(std::string_view bytes) {
  bezpost::test::SampleFonts fonts;
  bezpost::read_dvi(bytes, fonts);
}
