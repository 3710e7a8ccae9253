// Loading plain takes far longer than an input does, so one interpreter serves many inputs. Their
// own names are forgotten after each. What they do to plain's names lasts, so a finding may need
// the inputs before it to show again.
#include <optional>

#include "frontends/search/decode.hpp"
#include "fuzzer.hpp"
#include "language/engine.hpp"
#include "language/memory_host.hpp"
#include "language/syntax/lexer.hpp"
#include "output/render.hpp"

namespace {

using namespace bezpost;

/// Stops a script the first time that it is asked, after some thousands of macro calls.
class ImpatientHost final : public test::MemoryHost {
 public:
  bool keep_running() override {
    has_stopped = true;
    return false;
  }

  bool has_stopped = false;
};

template <class Visit>
void for_each_word(std::string_view text, Visit visit) {
  Lexer lexer(text);
  for (Lexeme word = lexer.next(); word.kind != Lexeme::Kind::end; word = lexer.next()) {
    if (word.kind == Lexeme::Kind::symbol) visit(word.text);
  }
}

/// The primitives and plain's names, from the dictionary that also guides the fuzzer.
bool is_of_the_language(std::string_view word) {
  static const std::set<std::string, std::less<>> words = [] {
    std::set<std::string, std::less<>> found{"\\", "\\\\"};
    std::ifstream dictionary(BEZPOST_SOURCE_DIR "/tests/fuzz/interpreter.dict");
    for (std::string line; std::getline(dictionary, line);) {
      if (line.starts_with('"'))
        for_each_word(line.substr(1, line.size() - 2), [&](auto name) { found.emplace(name); });
    }
    return found;
  }();
  return words.contains(word);
}

class Sandbox {
 public:
  explicit Sandbox(NumberSystem numbers) : engine_(host_, settings_for(numbers)) {}

  void run(const std::string& text) {
    engine_.run({"fuzz.mp", text});
    engine_.finish();
    std::string reset = "save x, y";
    for_each_word(text, [&](std::string_view word) {
      if (!is_of_the_language(word)) reset.append(", ").append(word);
    });
    engine_.run({"reset.mp", reset + "; currentpicture := nullpicture;"});

    std::vector<ShippedFigure> figures = std::exchange(host_.figures, {});
    figures.resize(std::min<std::size_t>(figures.size(), 2));
    for (ShippedFigure& figure : figures) {
      figure.format = Format::eps;
      render(figure, {}, [](std::string_view /*bytes*/) {});
    }
    if (std::exchange(host_.has_stopped, false)) throw NotWorthKeeping();
  }

 private:
  static Settings settings_for(NumberSystem numbers) {
    Settings settings;
    settings.numbers = Numbers(numbers);
    settings.limits = {.depth = 100, .memory_bytes = 200 << 20, .pixels = 1 << 12, .errors = 2};
    return settings;
  }

  ImpatientHost host_;
  Engine engine_;
};

}  // namespace

// Watching for uses after return, and freed memory kept aside, would double the time of an input.
extern "C" const char* __asan_default_options() {
  return "detect_stack_use_after_return=0:quarantine_size_mb=4:malloc_context_size=2";
}

void consume(std::string_view bytes) {
  constexpr unsigned inputs_a_sandbox = 400;
  static unsigned inputs = 0;
  static std::optional<Sandbox> sandbox;
  if (inputs % inputs_a_sandbox == 0)
    sandbox.emplace(static_cast<NumberSystem>(inputs / inputs_a_sandbox % 3));
  ++inputs;
  sandbox->run(decode_text(std::string(bytes)));
}
