#pragma once

#include <cstdint>

namespace bezpost {

enum class NumberSystem : std::uint8_t {
  natural,  ///< Numbers behave as written: rounding noise decides nothing.
  doubles,  ///< As `mpost -numbersystem=double`, to the last bit.
  scaled,   ///< As plain `mpost`: multiples of 1/65536, though of any size.
};

}  // namespace bezpost
