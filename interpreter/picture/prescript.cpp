#include "picture/prescript.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "base/scanning.hpp"

namespace bezpost {

namespace {

constexpr std::string_view opacity_key = "tr_transparency=";
constexpr std::string_view blend_key = "tr_alternative=";

/// Both keys mean "no effect" at 1, which therefore stands in for what is no number.
std::optional<double> number_after(std::string_view key, std::string_view script) {
  const std::size_t at = script.find(key);
  if (at == std::string_view::npos) return std::nullopt;
  double number = 1;
  std::from_chars(script.data() + at + key.size(), script.data() + script.size(), number);
  return std::isfinite(number) ? number : 1;
}

std::vector<std::string_view> lines_of(std::string_view script, std::string_view line_ends = "\r") {
  std::vector<std::string_view> lines;
  while (!script.empty()) lines.push_back(take_field(script, line_ends));
  return lines;
}

}  // namespace

PaintRequest::PaintRequest(std::string_view prescript) {
  constexpr double last_mode = static_cast<double>(BlendMode::luminosity) + 1;
  if (const auto opacity = number_after(opacity_key, prescript)) {
    opacity_ = std::clamp(*opacity, 0.0, 1.0);
  }
  if (const auto code = number_after(blend_key, prescript)) {
    blend_ =
        static_cast<BlendMode>(*code >= 1 && *code <= last_mode ? static_cast<int>(*code) - 1 : 0);
  }
  // Each `withprescript` puts its line before the earlier ones.
  std::vector<std::string_view> lines = lines_of(prescript);
  std::erase_if(lines, [](std::string_view line) { return !GradientRequest::reads(line); });
  std::reverse(lines.begin(), lines.end());
  if (!lines.empty()) gradient_.emplace(lines);
}

void PaintRequest::apply_transparency(Paint& paint) const {
  paint.opacity = opacity_.value_or(paint.opacity);
  paint.blend = blend_.value_or(paint.blend);
}

std::vector<std::string_view> postscript_lines(std::string_view script) {
  std::vector<std::string_view> lines = lines_of(script, "\r\n");
  std::erase_if(lines, [](std::string_view line) {
    return line.starts_with(opacity_key) || line.starts_with(blend_key) ||
           GradientRequest::reads(line);
  });
  return lines;
}

std::string without_gradient(std::string_view prescript) {
  std::string rest;
  for (const std::string_view line : lines_of(prescript)) {
    if (!GradientRequest::reads(line)) rest.append(rest.empty() ? "" : "\r").append(line);
  }
  return rest;
}

}  // namespace bezpost
