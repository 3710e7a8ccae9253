#include "text/dvips_color.hpp"

#include <algorithm>

#include "text/builtin/layout/state.hpp"

namespace bezpost {

Color read_dvips_color(std::istream& words, std::string_view model) {
  using enum Color::Model;
  if (const auto named = builtin::dvips_color_named(model)) return *named;
  Color color{model == "gray" ? grey : model == "rgb" ? rgb : model == "cmyk" ? cmyk : unset};
  if (color.model == unset) return color;
  for (double& part : color.parts) part = words >> part ? std::clamp(part, 0.0, 1.0) : 0;
  return color;
}

}  // namespace bezpost
