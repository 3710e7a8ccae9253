#include "picture/prescript.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace bezpost {

namespace {

/// Both keys mean "no effect" at 1, which therefore stands in for what is no number.
std::optional<double> number_after(std::string_view key, std::string_view script) {
  const std::size_t at = script.find(key);
  if (at == std::string_view::npos) return std::nullopt;
  double number = 1;
  std::from_chars(script.data() + at + key.size(), script.data() + script.size(), number);
  return std::isfinite(number) ? number : 1;
}

}  // namespace

PaintRequest::PaintRequest(std::string_view prescript) {
  constexpr double last_mode = static_cast<double>(BlendMode::luminosity) + 1;
  if (const auto opacity = number_after("tr_transparency=", prescript)) {
    opacity_ = std::clamp(*opacity, 0.0, 1.0);
  }
  if (const auto code = number_after("tr_alternative=", prescript)) {
    blend_ =
        static_cast<BlendMode>(*code >= 1 && *code <= last_mode ? static_cast<int>(*code) - 1 : 0);
  }
}

void PaintRequest::apply_to(Paint& paint) const {
  paint.opacity = opacity_.value_or(paint.opacity);
  paint.blend = blend_.value_or(paint.blend);
}

}  // namespace bezpost
