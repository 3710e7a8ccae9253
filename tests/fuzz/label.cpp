#include "fuzzer.hpp"
#include "text/builtin/builtin_text.hpp"

// What stands before a form feed is the preamble.
void consume(std::string_view bytes) {
  static const bezpost::BuiltinText typesetter;
  const std::size_t label = bytes.find('\f') + 1;
  const bezpost::TexBlock blocks[] = {{true, std::string(bytes.substr(0, label))},
                                      {false, std::string(bytes.substr(label))}};
  std::vector<std::string> warnings;
  typesetter.label(blocks, 1, warnings);
}
