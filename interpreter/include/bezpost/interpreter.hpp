// Runs MetaPost source from memory. Nothing is written to disk or to the terminal.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "bezpost/diagnostic.hpp"
#include "bezpost/format.hpp"
#include "bezpost/geometry/plane.hpp"
#include "bezpost/number_system.hpp"

namespace bezpost {

struct Options {
  std::string job_name = "figure";
  std::optional<Format> format = {};  ///< Otherwise the script's choice, and PDF by default.
  double dpi = 0;                     ///< For PNG; 0 leaves it to the script.
  bool all_digits = false;            ///< Show 17 digits rather than five decimals.
  double time_limit = 0;              ///< In seconds for each run; 0 for none.

  /// For `input` and `readfrom`, by name.
  std::map<std::string, std::string> files = {};
  /// Lets scripts read the disk and run TeX. Without it, labels use the built-in typesetter.
  bool use_system = false;

  NumberSystem numbers = NumberSystem::natural;
};

struct Figure {
  int number = 0;
  std::string file_name;  ///< What the script would call it. Check it before using it as a path.
  Format format = Format::pdf;
  geometry::Box box;
  std::string bytes;
};

struct Result {
  std::vector<Figure> figures;
  std::vector<std::string> messages;  ///< From `message` and `show`.
  std::vector<Diagnostic> diagnostics;
  std::map<std::string, std::string> written_files;  ///< From `write`, and a font's TFM file.

  /// Whether no diagnostic is an error.
  bool ok() const;
};

/// Definitions and variables last from one run to the next. An interpreter serves one thread at a
/// time, and different interpreters can run at once.
class Interpreter {
 public:
  explicit Interpreter(const Options& options = {});
  Interpreter(Interpreter&& other) noexcept;
  Interpreter& operator=(Interpreter&& other) noexcept;
  ~Interpreter();

  /// Faults of the script come back as diagnostics, which call the source `name`.
  Result run(std::string_view source, std::string_view name = "<source>");

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace bezpost
