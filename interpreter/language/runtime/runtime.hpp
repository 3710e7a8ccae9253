// The state of one interpreter, which expansion, evaluation and the primitives share.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "base/limits/watchdog.hpp"
#include "language/host/host.hpp"
#include "language/host/settings.hpp"
#include "language/input/input_stack.hpp"
#include "language/metrics/metrics_draft.hpp"
#include "language/numbers/random.hpp"
#include "language/numbers/subscripts.hpp"
#include "language/runtime/reporter.hpp"
#include "language/values/internals.hpp"
#include "language/values/printer.hpp"
#include "language/values/scopes.hpp"

namespace bezpost {

/// What the primitives keep from one statement to the next.
struct Ledger {
  struct DataFile {
    std::string text;
    std::size_t read = 0;
  };
  std::map<std::string, DataFile> files_being_read;
  std::vector<std::string> specials;
  std::string error_help;
  MetricsDraft font;
};

struct Runtime {
  Runtime(Host& its_host, Settings its_settings, InputStack& its_input)
      : host(its_host), settings(std::move(its_settings)), input(its_input) {}

  Printer printer() const { return {symbols, numbers}; }

  const Source& add_source(SourceText file);

  /// The file being read, as the host named it.
  std::string_view current_file();
  /// How far that has been read.
  int current_line();

  void trace(std::string_view text) { host.trace(text, internals.is_on(Internal::tracingonline)); }

  /// Runs `use(typesetter)`, and passes on the warnings that it raises.
  template <class Use>
  auto typeset(Position position, Use use) {
    auto result = use(host.typesetter());
    for (const auto& warning : host.typesetter().take_warnings()) {
      reporter.warning(position, warning);
    }
    return result;
  }

  Host& host;
  const Settings settings;
  const Numbers numbers = settings.numbers;

  SourceMap sources;
  SymbolTable symbols;
  FrozenSymbols frozen{symbols};
  InputStack& input;
  Reporter reporter{host, sources, symbols, input, settings.limits.errors};
  Watchdog watchdog{settings.limits, [this] { return host.keep_running(); },
                    [this](const Error& error) { reporter.abort(error.what(), error.hint()); }};
  ReaderContext reading{symbols,
                        frozen,
                        sources,
                        numbers,
                        [this](const PlacedError& error) { reporter.error(error); },
                        [this](const PlacedError& doubt) {
                          reporter.warning(doubt.position, doubt.what(), doubt.hint());
                        }};

  Internals internals;
  Scopes scopes{symbols, internals};
  UnknownMaker unknowns{numbers};
  Subscripts subscripts{numbers};
  Random random{numbers};
  Ledger ledger;

  /// The parts of the names being read, one name inside another's subscript.
  std::vector<NamePart> names;

  /// Sees each macro that a script defines under a bare name.
  std::function<void(Macro&)> on_definition;
};

/// A name at the top of Runtime::names, for as long as this object lives.
class NameInProgress {
 public:
  explicit NameInProgress(Runtime& runtime) : parts_(runtime.names), start_(parts_.size()) {}
  NameInProgress(const NameInProgress&) = delete;
  ~NameInProgress() {
    while (parts_.size() > start_) parts_.pop_back();
  }

  /// Leaves the name to an enclosing NameInProgress.
  void keep() { start_ = parts_.size(); }

  /// Valid until more is read.
  Name name() const { return Name(parts_).subspan(start_); }

 private:
  std::vector<NamePart>& parts_;
  std::size_t start_;
};

}  // namespace bezpost
