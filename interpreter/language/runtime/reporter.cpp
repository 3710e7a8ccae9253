#include "language/runtime/reporter.hpp"

#include <algorithm>

namespace bezpost {

namespace {

constexpr std::size_t innermost_notes = 4;
constexpr std::size_t outermost_notes = 2;

/// A loop repeats its error silently, but must not do so for ever.
constexpr long repeats_per_error = 100;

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
Position latest_script_position(const SourceMap& sources, const InputStack& input) {
  if (sources.in_script(input.position())) return input.position();
  const auto frames = input.frames();
  for (auto frame = frames.rbegin() + 1; frame < frames.rend(); ++frame) {
    if (frame->begin == frame->end) continue;
    const Token& token = frame->next == frame->begin ? *frame->begin : frame->next[-1];
    if (sources.in_script(token.position)) return token.position;
  }
  return Position::nowhere;
}

}  // namespace

bool Reporter::is_in_definition(Position position) const {
  return std::any_of(definitions_.begin(), definitions_.lower_bound(position),
                     [&](const auto& definition) { return position < definition.second; });
}

Diagnostic Reporter::diagnose(const PlacedError& error) const {
  std::vector<Step> steps = steps_to_here(input_);
  Diagnostic diagnostic{.message = error.what(), .hint = error.hint()};

  // A fault inside the program's own macros is shown where the script called them.
  Position position = error.position;
  if (!sources_.in_script(position)) {
    const auto call = std::find_if(steps.begin(), steps.end(), [&](const Step& step) {
      return sources_.in_script(step.position);
    });
    const bool by_built_in = call != steps.end() && !sources_.in_script(input_.position());
    const Position latest = latest_script_position(sources_, input_);
    const bool same_line =
        by_built_in && sources_.locate(latest).line == sources_.locate(call->position).line;
    position = same_line ? call->position : latest != Position::nowhere ? latest : position;
  }
  std::erase_if(steps, [&](const Step& step) {
    return step.position == position || !sources_.in_script(step.position);
  });
  // A macro is popped as soon as the parser looks past its last token.
  if (const Position latest = latest_script_position(sources_, input_);
      is_in_definition(steps.empty() ? position : steps.back().position) &&
      sources_.in_script(latest) && !is_in_definition(latest)) {
    steps.push_back({"reached from the call that ends here", latest});
  }
  diagnostic.location = sources_.locate(position);

  if (sources_.in_script(error.related) && error.related != position) {
    diagnostic.trace.push_back({error.related_message, sources_.locate(error.related)});
  }
  for (std::size_t i = 0; i < steps.size(); ++i) {
    if (i < innermost_notes || i + outermost_notes >= steps.size()) {
      diagnostic.trace.push_back({steps[i].message, sources_.locate(steps[i].position)});
    }
  }
  if (error.may_be_typo) {
    std::string guess = guess_typo(symbols_, builtin_names, diagnostic.location);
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
  if (++repeats_ > repeats_per_error * error_limit_) {
    repeats_ = 0;
    abort("stopped, because the same errors keep coming");
  }
}

void Reporter::unmute_in_script() {
  const Position position = input_.position();
  muted_ = position != Position::nowhere && !sources_.in_script(position);
}

void Reporter::caught(const Error& error) {
  const auto* placed = dynamic_cast<const PlacedError*>(&error);
  this->error(placed != nullptr ? *placed
                                : PlacedError(input_.position(), error.what(), error.hint()));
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
  host_.report(diagnostic);
  const int limit = std::max(error_limit_, 1);
  if (++errors_ % limit != 0) return;
  if (limit > 1) {
    host_.report(
        {Diagnostic::Severity::note, "stopped after " + std::to_string(limit) + " errors"});
  }
  met_fatal_error = true;
  throw Abort{};
}

void Reporter::warning(Position position, const std::string& message, std::string hint) {
  if (!seen_.insert(message).second) return;
  Diagnostic diagnostic = diagnose({position, message, std::move(hint)});
  diagnostic.severity = Diagnostic::Severity::warning;
  host_.report(diagnostic);
}

void Reporter::abort(const std::string& message, std::string hint) {
  ++errors_;
  met_fatal_error = true;
  host_.report(diagnose({input_.position(), message, std::move(hint)}));
  throw Abort{};
}

}  // namespace bezpost
