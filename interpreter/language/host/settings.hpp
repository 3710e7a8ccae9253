// What is decided before a script runs.
#pragma once

#include <cstdint>
#include <ctime>
#include <optional>
#include <string>

#include "base/limits/limits.hpp"
#include "language/numbers/numbers.hpp"
#include "picture/figure.hpp"

namespace bezpost {

/// What becomes of a script's own `Area`, `windingangle`, `inside` and their kin.
enum class MacroPolicy : std::uint8_t { as_written, native, compare };

constexpr const char* template_of_mpost = "%j.%c";

struct Settings {
  std::string job_name = "mpout";
  bool load_plain = true;
  bool as_mpost = false;  ///< Figures start as EPS, under mpost's names.
  Numbers numbers;
  std::optional<Format> format;  ///< Overrides the script's choice.
  std::tm start_time{};          ///< For the date internals and the default random seed.
  MacroPolicy macro_policy = MacroPolicy::as_written;
  double tolerance = 1e-6;  ///< For MacroPolicy::compare; relative for values above 1.
  Limits limits;
};

}  // namespace bezpost
