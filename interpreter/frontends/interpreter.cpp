// The embedding API: a host that keeps all output in memory.
#include "bezpost/interpreter.hpp"

#include <algorithm>
#include <utility>

#include "frontends/search/decode.hpp"
#include "frontends/search/reading_host.hpp"
#include "language/engine.hpp"
#include "output/render.hpp"

namespace bezpost {

namespace {

class CollectingHost final : public ReadingHost {
 public:
  explicit CollectingHost(const Options& options)
      : ReadingHost({options.use_system ? Reach::anywhere : Reach::memory}) {
    files_in_memory.insert(options.files.begin(), options.files.end());
    rendering_.dpi = options.dpi;
    rendering_.memory = MemoryLimit(Limits{}.memory_bytes);
  }

  std::optional<std::string> read_terminal_line() override { return std::nullopt; }
  void print(std::string_view line) override { result.messages.emplace_back(line); }
  void report(const Diagnostic& diagnostic) override { result.diagnostics.push_back(diagnostic); }
  bool keep_running() override { return true; }

  std::vector<Warning> ship(const ShippedFigure& shipped) override {
    Figure figure{shipped.number, shipped.file_name, shipped.format, shipped.box, {}};
    render(shipped, rendering_, [&](std::string_view bytes) { figure.bytes += bytes; });
    result.figures.push_back(std::move(figure));
    return losses(shipped, rendering_);
  }

  void store_font_metrics(const std::string& name, const std::string& bytes) override {
    store(name, bytes);
  }

  Result result;

 private:
  void check_writable(const std::string& /*name*/) override {}
  void store(const std::string& name, const std::string& text) override {
    result.written_files[name] = files_in_memory[name] = text;
  }

  RenderOptions rendering_;
};

Settings settings_for(const Options& options) {
  Settings settings;
  settings.job_name = options.job_name;
  settings.format = options.format;
  settings.numbers = Numbers(options.numbers, options.all_digits);
  settings.limits.seconds = options.time_limit;
  const std::time_t now = std::time(nullptr);
  localtime_r(&now, &settings.start_time);
  return settings;
}

}  // namespace

struct Interpreter::State {
  explicit State(const Options& options) : host(options), engine(host, settings_for(options)) {}

  CollectingHost host;
  Engine engine;
};

bool Result::ok() const {
  return std::none_of(diagnostics.begin(), diagnostics.end(), [](const Diagnostic& diagnostic) {
    return diagnostic.severity == Diagnostic::Severity::error;
  });
}

Interpreter::Interpreter(const Options& options) : state_(std::make_unique<State>(options)) {}
Interpreter::Interpreter(Interpreter&&) noexcept = default;
Interpreter& Interpreter::operator=(Interpreter&&) noexcept = default;
Interpreter::~Interpreter() = default;

Result Interpreter::run(std::string_view source, std::string_view name) {
  state_->engine.run({std::string(name), decode_text(std::string(source))});
  state_->engine.finish();
  state_->host.close_all_written();
  return std::exchange(state_->host.result, {});
}

}  // namespace bezpost
