#pragma once

#include <cstdint>

namespace bezpost {

enum class Format : std::uint8_t { pdf, svg, png, eps };

}  // namespace bezpost
