#include "language/engine.hpp"

#include <new>
#include <stdexcept>

#include "base/limits/deep_stack.hpp"
#include "bezpost/geometry/supervisor.hpp"
#include "language/evaluation/evaluator.hpp"
#include "language/primitives/font_making.hpp"
#include "language/primitives/geometry.hpp"
#include "language/primitives/plain_shortcuts.hpp"
#include "language/primitives/regions.hpp"
#include "language/primitives/substitution.hpp"
#include "language/primitives/tables.hpp"

namespace bezpost {

namespace {

void set_initial_internals(Runtime& runtime) {
  const std::tm& now = runtime.settings.start_time;
  const int minutes = now.tm_hour * 60 + now.tm_min;
  for (const auto& [which, number] : {std::pair{Internal::year, now.tm_year + 1900},
                                      {Internal::month, now.tm_mon + 1},
                                      {Internal::day, now.tm_mday},
                                      {Internal::hour, now.tm_hour},
                                      {Internal::minute, now.tm_min},
                                      {Internal::time, minutes}}) {
    runtime.internals[which] = Value(static_cast<double>(number));
  }
  runtime.internals[Internal::numbersystem] = Value(std::string(runtime.numbers.name()));
  runtime.internals[Internal::numberprecision] =
      Value(static_cast<double>(runtime.numbers.precision()));
  runtime.internals[Internal::jobname] = Value(runtime.settings.job_name);
  if (runtime.settings.as_mpost) {
    runtime.internals[Internal::outputformat] = Value(std::string(name_of(Format::eps)));
    runtime.internals[Internal::outputtemplate] = Value(std::string(template_of_mpost));
  }
  if (const auto format = runtime.settings.format) {
    runtime.internals[Internal::outputformat] = Value(std::string(name_of(*format)));
  }
  runtime.random.seed(minutes + now.tm_mday + now.tm_sec / 60.0);
}

}  // namespace

struct Engine::Parts {
  Parts(Host& host, const Settings& settings) : evaluator(host, settings) {}

  void run(const SourceText& source) {
    runtime.watchdog.start(stack->floor());
    was_stopped = false;
    const geometry::Supervisor supervisor([&watchdog = runtime.watchdog](std::size_t bytes) {
      if (bytes > 0) watchdog.will_allocate(bytes);
      watchdog.tick();
    });
    try {
      try {
        runtime.input.push_file(runtime.add_source(source), Position::nowhere);
        ended = evaluator.run_program();
      } catch (const Error& error) {
        runtime.reporter.abort(error.what(), error.hint());
      } catch (const std::bad_alloc&) {
        runtime.watchdog.out_of_memory();
      } catch (const std::length_error&) {
        runtime.watchdog.out_of_memory();
      }
    } catch (const Abort&) {
      ended = was_stopped = true;
    }
    evaluator.tokens.reset();
  }

  Evaluator evaluator;
  Runtime& runtime = evaluator.runtime;
  Substitution substitution{evaluator};
  std::unique_ptr<DeepStack> stack = std::make_unique<DeepStack>(runtime.settings.limits.depth);
  bool ended = false;
  bool was_stopped = false;
};

Engine::Engine(Host& host, const Settings& settings)
    : parts_(std::make_unique<Parts>(host, settings)) {
  Runtime& runtime = parts_->runtime;
  install_primitives(runtime);
  set_initial_internals(runtime);
  ModuleNames& modules = runtime.reporter.builtin_names;
  for (const Builtin& builtin : geometry_builtins()) modules[builtin.name] = "geometry";
  for (const std::string_view name : region_names()) modules[name] = "regions";

  if (settings.load_plain) {
    // Asking as an embedded file passes over any plain.mp in the working folder.
    run({"<built-in>/start", "input plain;", true});
    if (error_count() == 0 && runtime.sources.all_embedded())
      attach_plain_shortcuts(parts_->evaluator);
  }
  if (settings.macro_policy != MacroPolicy::as_written) {
    runtime.on_definition = [this](Macro& macro) { parts_->substitution.consider(macro); };
  }
}

Engine::~Engine() {
  // Variables nest as deeply as calls do.
  const std::unique_ptr<DeepStack> stack = std::move(parts_->stack);
  stack->run([&] { parts_.reset(); });
  Recycler::drain();
}

void Engine::run(const SourceText& source) {
  parts_->stack->run([&] { parts_->run(source); });
}

void Engine::finish() {
  try {
    if (!parts_->was_stopped) finish_font(parts_->runtime);
  } catch (const Abort&) {
    // That was the last error allowed, and there is nothing left to stop.
  }
}

bool Engine::has_internal(std::string_view name, bool as_string) const {
  Runtime& runtime = parts_->runtime;
  const Symbol* symbol = runtime.symbols.find(name);
  return symbol != nullptr && symbol->meaning.command == Command::internal &&
         runtime.internals[symbol->meaning.code].is(Value::Kind::string) == as_string;
}

bool Engine::met_fatal_error() const { return parts_->runtime.reporter.met_fatal_error; }

bool Engine::ended() const { return parts_->ended; }

int Engine::error_count() const { return parts_->runtime.reporter.error_count(); }

std::vector<Comparison> Engine::comparisons() const {
  return {parts_->substitution.rows().begin(), parts_->substitution.rows().end()};
}

}  // namespace bezpost
