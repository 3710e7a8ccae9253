// What `--native` and `--compare` report to the front end.
#pragma once

#include <cstddef>
#include <string>

namespace bezpost {

/// One macro of the script that a builtin stood in for, or ran beside.
struct Comparison {
  std::string name;
  std::size_t calls = 0;  ///< Outermost calls only.
  std::size_t disagreements = 0;
  double largest_difference = 0;
  double macro_seconds = 0;
  double native_seconds = 0;
};

}  // namespace bezpost
