#include "text/fonts/tfm.hpp"

#include "fuzzer.hpp"

void consume(std::string_view bytes) { bezpost::parse_tfm(bytes); }
