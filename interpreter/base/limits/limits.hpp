// How much a run may use.
#pragma once

#include <cstddef>
#include <limits>
#include <string>

#include "base/decimals.hpp"

namespace bezpost {

/// Passing any of these ends the run with an error.
struct Limits {
  double patience() const {
    return seconds > 0 ? seconds : std::numeric_limits<double>::infinity();
  }
  std::string time_is_up() const {
    return "the time limit of " + six_decimals(seconds) + " s has passed";
  }

  std::size_t depth = 100'000;  ///< Macros, loops and expressions inside one another.
  std::size_t input_depth = 200;
  std::size_t memory_bytes = std::size_t{1} << 30;
  std::size_t pixels = std::size_t{1} << 28;  ///< In a bitmap of the geometry builtins.
  double seconds = 0;                         ///< 0 for no limit.
  int errors = 100;
};

}  // namespace bezpost
