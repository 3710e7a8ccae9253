#include "picture/gradient_request.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "base/error.hpp"
#include "base/scanning.hpp"
#include "picture/gradient.hpp"

namespace bezpost {

using geometry::Point;
using Stops = std::vector<Gradient::Stop>;

namespace {

constexpr std::string_view shade_prefix = "shade_";

[[noreturn]] void refuse(std::string_view option, const std::string& need, const char* example) {
  const std::string name = "withshade" + std::string(option);
  throw Error('`' + name + "` needs " + need, "as in `" + name + ' ' + example + '`');
}

/// Colours with a comma after each.
std::vector<Color> colors_in(std::string_view text) {
  std::vector<Color> colors;
  while (!text.empty()) {
    const auto color = color_of(numbers_in(take_field(text, ",")));
    if (!color) return {};
    colors.push_back(*color);
  }
  return colors;
}

/// Stretches the part of the colours between two offsets over the whole gradient.
Stops within_domain(Stops stops, double first, double last) {
  if (last < first) std::reverse(stops.begin(), stops.end());
  for (Gradient::Stop& stop : stops) stop.offset = (stop.offset - first) / (last - first);
  Stops part{{0, color_at(stops, 0)}};
  for (const Gradient::Stop& stop : stops) {
    if (stop.offset > 0 && stop.offset <= 1) part.push_back(stop);
  }
  if (part.back().offset < 1) part.push_back({1, color_at(stops, 1)});
  return part;
}

}  // namespace

bool GradientRequest::reads(std::string_view line) {
  const std::size_t end = line.find_first_not_of("abcdefghijklmnopqrstuvwxyz_");
  return line.starts_with(shade_prefix) && end != std::string_view::npos && line[end] == '=';
}

GradientRequest::GradientRequest(std::span<const std::string_view> lines) {
  for (std::string_view line : lines) {
    line.remove_prefix(shade_prefix.size());
    read(line.substr(0, line.find('=')), line.substr(line.find('=') + 1));
  }
  if (!shape_) {
    throw Error("a gradient needs `withshademethod`",
                R"(add `withshademethod "linear"` or `withshademethod "circular"`)");
  }
  if (steps_.empty()) steps_.push_back(whole_);
  stops_ = stops_of_steps();
  unify_models(stops_);
  stops_ = within_domain(stops_, domain_.x, domain_.y);
}

void GradientRequest::read(std::string_view option, std::string_view value) {
  const std::vector<double> numbers = numbers_in(value);
  const auto pair = [&](const char* example) {
    if (numbers.size() != 2) refuse(option, "a known pair", example);
    return Point{numbers[0], numbers[1]};
  };
  Step& step = in_step_ ? steps_.back() : whole_;
  if (option == "method") {
    if (value != "linear" && value != "circular") {
      refuse(option, R"("linear" or "circular")", R"("linear")");
    }
    shape_ = value == "linear" ? Gradient::Shape::linear : Gradient::Shape::circular;
  } else if (option == "vector" || option == "direction") {
    times_ = pair("(0, 1)");
    times_are_on_path_ = option == "vector";
    times_are_given_ = true;
  } else if (option == "origin") {
    origin_ = pair("(10, 20)");
  } else if (option == "center") {
    center_ = pair("(-.5, .5)");
  } else if (option == "radius") {
    radii_ = pair("(0, 20)");
    if (radii_->x < 0 || radii_->y < 0 || radii_->x == radii_->y) {
      refuse(option, "two different radii, neither of them negative", "(0, 20)");
    }
  } else if (option == "factor") {
    if (numbers.size() != 1 || numbers[0] <= 0) refuse(option, "a positive number", "1.2");
    factor_ = numbers[0];
  } else if (option == "domain") {
    domain_ = pair("(0, 1)");
    if (domain_.x == domain_.y) refuse(option, "two different numbers", "(0, 1)");
  } else if (option == "colors") {
    step.colors = colors_in(value);
    if (step.colors.size() < 2) refuse(option, "two or more known colours", "(red, blue)");
  } else if (option == "fraction") {
    if (numbers.size() != 1 || numbers[0] < 0 || numbers[0] > 1) {
      refuse(option, "a number from 0 to 1", ".5");
    }
    step.end = numbers[0];
  } else if (option == "step") {
    read_step(value);
  } else {
    throw Error("a gradient has no option `withshade" + std::string(option) + '`');
  }
}

void GradientRequest::read_step(std::string_view value) {
  const bool opens = value == "begin";
  if (opens == in_step_) throw Error("one `withshadestep` cannot be inside another");
  if (opens) steps_.emplace_back();
  in_step_ = opens;
}

Stops GradientRequest::stops_of_steps() const {
  Stops stops;
  double start = 0;
  for (std::size_t i = 0; i < steps_.size(); ++i) {
    const auto& [colors, given_end] = steps_[i];
    const double even_end = static_cast<double>(i + 1) / static_cast<double>(steps_.size());
    if (given_end.value_or(even_end) < start) {
      throw Error("a `withshadestep` ends before the one that it follows",
                  "give the steps rising fractions with `withshadefraction`");
    }
    const double end = i + 1 == steps_.size() ? 1 : given_end.value_or(even_end);
    for (std::size_t k = 0; k < colors.size(); ++k) {
      const double share = static_cast<double>(k) / static_cast<double>(colors.size() - 1);
      if (k > 0 || stops.empty() || stops.back().color != colors[k]) {
        stops.push_back({std::lerp(start, end, share), colors[k]});
      }
    }
    start = end;
  }
  return stops;
}

/// Without a path, as for a picture or a region, times are taken round the box.
Gradient GradientRequest::fitted_to(const geometry::Box& box, const geometry::Path* path) const {
  const std::array<Point, 4> corners{
      box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
  const geometry::Path frame = geometry::Path::polyline(corners, true);
  const geometry::Path& track = path != nullptr && times_are_on_path_ ? *path : frame;
  const Point half = (box.high - box.low) / 2;
  const Point middle = box.low + half;

  Gradient gradient{.shape = *shape_, .from = middle, .to = middle, .stops = stops_};
  const bool is_linear = shape_ == Gradient::Shape::linear;
  if (is_linear || times_are_given_) {
    gradient.from = knot_at(track, times_.x).point;
    gradient.to = knot_at(track, times_.y).point;
  }
  if (origin_ && !is_linear) gradient.from = gradient.to = *origin_;
  if (center_) gradient.from = middle + Point{center_->x * half.x, center_->y * half.y};
  if (!is_linear) {
    const Point radii = factor_ * radii_.value_or(Point{0, length(half)});
    gradient.from_radius = radii.x;
    gradient.to_radius = radii.y;
  } else if (gradient.from == gradient.to && half.x > 0 && half.y > 0) {
    throw Error("the gradient starts and ends at the same point",
                "give `withshadevector` or `withshadedirection` the times of two different points");
  }
  return gradient;
}

Ref<Shared<Gradient>> GradientRequest::fitted_to(const Graphic& fill_or_stroke) const {
  const auto contours = fill_or_stroke.path->contours();
  if (contours.empty()) return {};
  Gradient gradient =
      fitted_to(bounds(*fill_or_stroke.path), contours.size() == 1 ? contours.data() : nullptr);
  // Across a straight line, or on a dot, only the pen gives a gradient any room.
  if (is_flat(gradient) && fill_or_stroke.pen) return fitted_to(Picture{{fill_or_stroke}});
  return share(std::move(gradient));
}

Ref<Shared<Gradient>> GradientRequest::fitted_to(const Picture& picture) const {
  const geometry::Box box = bounds(picture, false);
  if (box.empty()) return {};
  return share(fitted_to(box, nullptr));
}

}  // namespace bezpost
