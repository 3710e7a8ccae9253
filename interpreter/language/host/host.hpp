// The world outside the evaluator. Any function here may throw Error.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/error.hpp"
#include "bezpost/diagnostic.hpp"
#include "picture/figure.hpp"
#include "picture/typesetter.hpp"

namespace bezpost {

struct SourceText {
  std::string name;            ///< As diagnostics should show it.
  std::string text;            ///< UTF-8 with '\n' for line ends: see frontends/search/decode.hpp.
  bool embedded = false;       ///< One of the program's own macro files.
  std::string undecoded = {};  ///< The file's own bytes, if they are in some legacy encoding.
};

/// What `batchmode` and its kin ask for.
enum class Interaction : std::uint8_t { batch, nonstop, scroll, error_stop };

class Host {
 public:
  virtual ~Host() = default;

  /// The file for `input name`, which tries `name.mp` first. `includer` is the SourceText::name of
  /// the file that asks, or empty.
  virtual std::optional<SourceText> find_input(std::string_view name,
                                               std::string_view includer) = 0;

  /// The whole file for `readfrom`, decoded like a source, with what has been written to it so far.
  virtual std::optional<std::string> read_data(std::string_view name,
                                               std::string_view includer) = 0;

  /// The PNG or JPEG for `externalfigure`.
  virtual std::shared_ptr<const Image> read_image(std::string_view name,
                                                  std::string_view /*includer*/) {
    throw Error("cannot find the image `" + std::string(name) + '`');
  }

  /// The first line after a close, or ever, starts the file afresh.
  virtual void write_line(std::string_view name, std::string_view line) = 0;
  virtual void close_written(std::string_view name) = 0;

  /// `readstring`: a line from the user, or nothing if there is none to be had.
  virtual std::optional<std::string> read_terminal_line() = 0;

  /// One line of `message` or `show`, without its line end.
  virtual void print(std::string_view line) = 0;
  /// What a `tracing...` internal asks for. `is_online` is whether `tracingonline` is set.
  virtual void trace(std::string_view text, bool /*is_online*/) { print(text); }
  virtual void report(const Diagnostic& diagnostic) = 0;
  /// Returns what the figure loses in its format.
  virtual std::vector<Warning> ship(const ShippedFigure& figure) = 0;
  virtual void store_font_metrics(const std::string& name, const std::string& bytes) = 0;
  virtual void set_interaction(Interaction /*mode*/) {}

  /// Asked for only when a script first uses text.
  virtual Typesetter& typesetter() = 0;

  /// Called many times a second while a script runs. Returning false interrupts the run.
  virtual bool keep_running() = 0;
};

}  // namespace bezpost
