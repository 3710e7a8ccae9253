// What is decided before a script runs.
#pragma once

#include <cstddef>
#include <cstdint>
#include <ctime>
#include <optional>
#include <string>

#include "bezpost/geometry/spline.hpp"
#include "values/figure.hpp"

namespace bezpost {

/// Passing any of these ends the run with an error.
struct Limits {
  std::size_t depth = 100'000;  ///< Macros, loops and expressions inside one another.
  std::size_t input_depth = 200;
  std::size_t memory_bytes = std::size_t{1} << 30;
  std::size_t pixels = std::size_t{1} << 28;  ///< In a bitmap of the geometry builtins.
  double seconds = 0;                         ///< 0 for no limit.
  int errors = 100;
};

/// What becomes of a script's own `Area`, `windingangle`, `inside` and their kin.
enum class MacroPolicy : std::uint8_t { as_written, native, compare };

struct Settings {
  std::string job_name = "mpout";
  bool load_plain = true;
  bool all_digits = false;  ///< Print 17 significant digits rather than five decimals.
  geometry::UTurn u_turn = geometry::UTurn::left;
  std::optional<Format> format;  ///< Overrides the script's choice.
  std::tm start_time{};          ///< For the date internals and the default random seed.
  MacroPolicy macro_policy = MacroPolicy::as_written;
  double tolerance = 1e-6;  ///< For MacroPolicy::compare; relative for values above 1.
  Limits limits;
};

}  // namespace bezpost
