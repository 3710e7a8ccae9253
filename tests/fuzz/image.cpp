#include "picture/images/decode_image.hpp"

#include "fuzzer.hpp"

void consume(std::string_view bytes) {
  bezpost::decode_image(std::string(bytes), {1 << 16, 1 << 24, [] { return true; }});
}
