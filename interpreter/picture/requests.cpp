#include "picture/requests.hpp"

#include <algorithm>
#include <cctype>

#include "base/error.hpp"
#include "base/name_table.hpp"
#include "base/scanning.hpp"
#include "picture/gradient.hpp"

namespace bezpost {

namespace {

constexpr std::string_view line_ends = "\r\n";

/// By its number from 1, or by its name in any case of letters.
std::optional<BlendMode> blend_mode_in(std::string_view text) {
  if (const auto number = parse_number(text)) return blend_mode_numbered(*number);
  const auto letters_of = [](std::string_view name) {
    std::string letters;
    for (const unsigned char c : name) {
      if (c != '-') letters += static_cast<char>(std::tolower(c));
    }
    return letters;
  };
  const auto* found = std::ranges::find(blend_mode_names, letters_of(text), letters_of);
  if (found == blend_mode_names.end()) return std::nullopt;
  return static_cast<BlendMode>(found - blend_mode_names.begin());
}

/// False if the line is no request.
bool read_prescript(std::string_view line, Requests& requests) {
  if (GradientRequest::reads(line)) {
    // Each `withprescript` puts its line before the earlier ones.
    requests.gradient_options.insert(requests.gradient_options.begin(), line);
    return true;
  }
  if (line.find('=') == std::string_view::npos) return false;
  const std::string_view key = trimmed(take_field(line, "=")), value = trimmed(line);
  if (key == "tr_transparency") {
    const auto opacity = parse_number(value);
    if (opacity && !requests.opacity) requests.opacity = std::clamp(*opacity, 0.0, 1.0);
    return opacity.has_value();
  }
  if (key == "tr_alternative") {
    const auto blend = blend_mode_in(value);
    if (!requests.blend) requests.blend = blend;
    return blend.has_value();
  }
  if (!key.starts_with("sh_") || words_of(key).size() > 1) return false;
  requests.shading_options.emplace(key, value);
  return true;
}

bool read_postscript(std::string_view line, Requests& requests) {
  const std::string_view word = trimmed(line);
  requests.collects = requests.collects || word == "collect";
  requests.is_even_odd = requests.is_even_odd || word == "evenodd" || word == "eoboth";
  requests.fills_too = requests.fills_too || word == "both" || word == "eoboth";
  return is_one_of(word, {"collect", "evenodd", "both", "eoboth"});
}

}  // namespace

Requests::Requests(const Scripts& scripts) {
  for (const std::string_view line : words_of(scripts.before, line_ends)) {
    if (!read_prescript(line, *this)) postscript.before.append(line).push_back('\n');
  }
  for (const std::string_view line : words_of(scripts.after, line_ends)) {
    if (!read_postscript(line, *this)) postscript.after.append(line).push_back('\n');
  }
}

std::optional<Gradient> Requests::shading() const {
  if (shading_options.empty()) return std::nullopt;
  const auto text = [&](std::string_view key, std::string_view otherwise = "") {
    const auto found = shading_options.find(key);
    return found != shading_options.end() ? found->second : otherwise;
  };
  const auto lacks = [](std::string_view key, const char* need) {
    return Error("the prescript `" + std::string(key) + "` needs " + need +
                 ", so the gradient is left out");
  };
  const auto pair = [&](std::string_view key, std::string_view otherwise = "") {
    const std::vector<double> numbers = numbers_in(text(key, otherwise));
    if (numbers.size() != 2) throw lacks(key, "two numbers");
    return geometry::Point{numbers[0], numbers[1]};
  };
  const auto radius = [&](std::string_view key) {
    const double number = parse_number(text(key)).value_or(-1);
    if (number < 0) throw lacks(key, "a number that is not negative");
    return number;
  };
  const auto color = [&](std::string_view key, std::string_view otherwise) {
    const auto found = color_of(numbers_in(text(key, otherwise), ": "));
    if (!found) throw lacks(key, "one, three or four numbers, with colons between them");
    return *found;
  };

  const std::string_view type = text("sh_type");
  if (type != "linear" && type != "circular") throw lacks("sh_type", "`linear` or `circular`");
  Gradient gradient{.from = pair("sh_center_a"), .to = pair("sh_center_b")};
  if (type == "circular") {
    gradient.shape = Gradient::Shape::circular;
    gradient.from_radius = radius("sh_radius_a");
    gradient.to_radius = radius("sh_radius_b");
  }
  const auto [first, last] = pair("sh_domain", "0 1");
  gradient.stops =
      stops_between(color("sh_color_a", "0"), color("sh_color_b", "1"), first, last, 1);
  return gradient;
}

std::string without_gradient(std::string_view prescript) {
  std::string rest;
  for (const std::string_view line : words_of(prescript, "\r")) {
    if (!GradientRequest::reads(line)) rest.append(rest.empty() ? "" : "\r").append(line);
  }
  return rest;
}

}  // namespace bezpost
