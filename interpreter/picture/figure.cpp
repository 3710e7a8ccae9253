#include "picture/figure.hpp"

namespace bezpost {

std::string_view name_of(Format format) {
  constexpr std::array<std::string_view, 4> names{"pdf", "svg", "png", "eps"};
  return names.at(static_cast<std::size_t>(format));
}

std::optional<Format> format_named(std::string_view name) {
  for (const Format format : {Format::pdf, Format::svg, Format::png, Format::eps}) {
    if (name == name_of(format)) return format;
  }
  return std::nullopt;
}

}  // namespace bezpost
