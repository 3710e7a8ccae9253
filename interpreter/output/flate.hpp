// The compression of PDF and PostScript, through zlib.
#pragma once

#include <string>
#include <string_view>

namespace bezpost {

std::string deflated(std::string_view bytes);

/// Throws Error if the bytes are damaged.
std::string inflated(std::string_view bytes);

}  // namespace bezpost
