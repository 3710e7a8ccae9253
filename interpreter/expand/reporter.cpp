#include "expand/reporter.hpp"

#include <algorithm>

#include "expand/runtime.hpp"
#include "expand/spelling.hpp"

namespace bezpost {

namespace {

constexpr std::size_t innermost_notes = 4;
constexpr std::size_t outermost_notes = 2;

/// A loop repeats its error silently, but must not do so for ever.
constexpr long repeats_for_an_error = 100;

struct Step {
  std::string message;
  Position position;
};

/// The calls and inputs that led here, innermost first, with recursion folded.
std::vector<Step> steps_to_here(const InputStack& input) {
  std::vector<Step> steps;
  const auto frames = input.frames();
  for (auto frame = frames.rbegin(); frame != frames.rend(); ++frame) {
    if (frame->origin == Position::nowhere) continue;
    if (!steps.empty() && steps.back().position == frame->origin) continue;
    if (frame->kind == InputStack::Frame::Kind::macro) {
      steps.push_back({"in `" + frame->macro->name->name + "`, called here", frame->origin});
    } else if (frame->kind == InputStack::Frame::Kind::reader) {
      steps.push_back({"read from here", frame->origin});
    }
  }
  return steps;
}

/// The last token read from a file of the user's.
Position latest_script_position(const Runtime& runtime) {
  if (runtime.sources.in_script(runtime.input.position())) return runtime.input.position();
  const auto frames = runtime.input.frames();
  for (auto frame = frames.rbegin() + 1; frame < frames.rend(); ++frame) {
    if (frame->begin == frame->end) continue;
    const Token& token = frame->next == frame->begin ? *frame->begin : frame->next[-1];
    if (runtime.sources.in_script(token.position)) return token.position;
  }
  return Position::nowhere;
}

}  // namespace

void rethrow_at(Position position, const Error& error) {
  if (dynamic_cast<const PlacedError*>(&error) != nullptr) throw;
  throw PlacedError(position, error.what(), error.hint());
}

bool Reporter::is_in_definition(Position position) const {
  return std::any_of(definitions_.begin(), definitions_.lower_bound(position),
                     [&](const auto& definition) { return position < definition.second; });
}

Diagnostic Reporter::diagnose(const PlacedError& error) const {
  const SourceMap& sources = runtime_.sources;
  std::vector<Step> steps = steps_to_here(runtime_.input);
  Diagnostic diagnostic{.message = error.what(), .hint = error.hint()};

  // A fault inside the program's own macros is shown where the script called them.
  Position position = error.position;
  if (!sources.in_script(position)) {
    const auto call = std::find_if(steps.begin(), steps.end(), [&](const Step& step) {
      return sources.in_script(step.position);
    });
    const bool by_built_in = call != steps.end() && !sources.in_script(runtime_.input.position());
    const Position latest = latest_script_position(runtime_);
    const bool same_line =
        by_built_in && sources.locate(latest).line == sources.locate(call->position).line;
    position = same_line ? call->position : latest != Position::nowhere ? latest : position;
  }
  std::erase_if(steps, [&](const Step& step) {
    return step.position == position || !sources.in_script(step.position);
  });
  // A macro is popped as soon as the parser looks past its last token.
  if (const Position latest = latest_script_position(runtime_);
      is_in_definition(steps.empty() ? position : steps.back().position) &&
      sources.in_script(latest) && !is_in_definition(latest)) {
    steps.push_back({"reached from the call that ends here", latest});
  }
  diagnostic.location = sources.locate(position);

  if (sources.in_script(error.related) && error.related != position) {
    diagnostic.trace.push_back({error.related_message, sources.locate(error.related)});
  }
  for (std::size_t i = 0; i < steps.size(); ++i) {
    if (i < innermost_notes || i + outermost_notes >= steps.size()) {
      diagnostic.trace.push_back({steps[i].message, sources.locate(steps[i].position)});
    }
  }
  if (error.may_be_typo) {
    std::string guess = guess_typo(runtime_, diagnostic.location);
    if (!guess.empty()) diagnostic.hint = std::move(guess);
  }
  return diagnostic;
}

void Reporter::error(const PlacedError& error) {
  const bool is_news = !std::exchange(muted_, true) && !error.is_echo;
  if (is_news) {
    const Diagnostic diagnostic = diagnose(error);
    const Location& at = diagnostic.location;
    const std::string key = at.file + ':' + std::to_string(at.line) + ':' +
                            std::to_string(at.column) + ':' + diagnostic.message;
    if (seen_.insert(key).second) return count(diagnostic);
  }
  if (++repeats_ > repeats_for_an_error * runtime_.settings.limits.errors) {
    repeats_ = 0;
    abort("stopped, because the same errors keep coming");
  }
}

void Reporter::unmute_in_script() {
  const Position position = runtime_.input.position();
  muted_ = position != Position::nowhere && !runtime_.sources.in_script(position);
}

void Reporter::caught(const Error& error) {
  const auto* placed = dynamic_cast<const PlacedError*>(&error);
  this->error(placed != nullptr
                  ? *placed
                  : PlacedError(runtime_.input.position(), error.what(), error.hint()));
}

void Reporter::complain(const PlacedError& error) {
  if (!muted_) count(diagnose(error));
}

void Reporter::complain_once(const PlacedError& error) {
  const bool was_muted = muted_;
  this->error(error);
  muted_ = was_muted;
}

void Reporter::count(const Diagnostic& diagnostic) {
  runtime_.host.report(diagnostic);
  const int limit = std::max(runtime_.settings.limits.errors, 1);
  if (++errors_ % limit != 0) return;
  if (limit > 1) {
    runtime_.host.report(
        {Diagnostic::Severity::note, "stopped after " + std::to_string(limit) + " errors"});
  }
  throw Abort{};
}

void Reporter::warning(Position position, const std::string& message) {
  if (!seen_.insert(message).second) return;
  Diagnostic diagnostic = diagnose({position, message});
  diagnostic.severity = Diagnostic::Severity::warning;
  runtime_.host.report(diagnostic);
}

void Reporter::abort(const std::string& message, std::string hint) {
  ++errors_;
  runtime_.host.report(diagnose({runtime_.input.position(), message, std::move(hint)}));
  throw Abort{};
}

}  // namespace bezpost
