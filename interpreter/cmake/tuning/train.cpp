// `bezpost_training SCRIPT` runs the script in each number system, and keeps nothing of it.
#include <cstdio>
#include <fstream>
#include <iterator>

#include "language/engine.hpp"
#include "language/host/embedded_macros.hpp"

namespace {

using namespace bezpost;

class TrainingHost final : public Host {
 public:
  std::optional<SourceText> find_input(std::string_view name,
                                       std::string_view /*includer*/) override {
    const auto* file = embedded_file(std::string(name) + ".mp");
    return SourceText{std::string(name), std::string(file != nullptr ? file->text : ""), true};
  }
  void report(const Diagnostic& diagnostic) override {
    std::fprintf(stderr, "line %d: %s\n", diagnostic.location.line, diagnostic.message.c_str());
  }

  std::optional<std::string> read_data(std::string_view /*name*/,
                                       std::string_view /*includer*/) override {
    return {};
  }
  void write_line(std::string_view /*name*/, std::string_view /*line*/) override {}
  void close_written(std::string_view /*name*/) override {}
  std::optional<std::string> read_terminal_line() override { return {}; }
  void print(std::string_view /*line*/) override {}
  std::vector<Warning> ship(const ShippedFigure& /*figure*/) override { return {}; }
  void store_font_metrics(const std::string& /*name*/, const std::string& /*bytes*/) override {}
  Typesetter& typesetter() override { throw Error("training has no fonts"); }
  bool keep_running() override { return true; }
};

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  std::ifstream file(argv[1]);
  const std::string script(std::istreambuf_iterator<char>(file), {});
  TrainingHost host;
  int errors = 0;
  for (const auto system : {NumberSystem::natural, NumberSystem::doubles, NumberSystem::scaled}) {
    Settings settings;
    settings.numbers = Numbers(system);
    Engine engine(host, settings);
    engine.run({argv[1], script});
    errors += engine.error_count();
  }
  return errors == 0 ? 0 : 1;
}
