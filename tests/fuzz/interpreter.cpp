#include "engine/engine.hpp"
#include "fuzzer.hpp"
#include "language/memory_host.hpp"
#include "output/render.hpp"
#include "search/decode.hpp"

void consume(std::string_view bytes) {
  bezpost::test::MemoryHost host;
  bezpost::Settings settings;
  settings.limits = {
      .depth = 300, .memory_bytes = 200 << 20, .pixels = 1 << 12, .seconds = 0.1, .errors = 10};
  bezpost::Engine(host, settings).run({"fuzz.mp", bezpost::decode_text(std::string(bytes))});
  for (bezpost::ShippedFigure& figure : host.figures) {
    figure.format = bezpost::Format::eps;
    render(figure, {}, [](std::string_view /*bytes*/) {});
  }
}
