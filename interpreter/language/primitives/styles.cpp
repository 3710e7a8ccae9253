#include "language/primitives/styles.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace bezpost {

namespace {

using Dash = DashPattern::Dash;

constexpr std::size_t most_dashes = 1 << 20;

[[noreturn]] void reject(const char* fault) {
  throw Error(std::string("this picture is no dash pattern: ") + fault,
              "a dash pattern is made of strokes side by side, as `dashpattern` draws them");
}

Dash extent_of(const geometry::Path& path) {
  if (path.cyclic) reject("it holds a cycle");
  const double first = path.knots.front().point.x;
  const double last = path.knots.back().point.x;
  for (std::size_t i = 0; i < path.segment_count(); ++i) {
    const geometry::Cubic segment = path.segment(i);
    if ((segment.p3.x - segment.p0.x) * (last - first) < 0 ||
        (first == last && segment.p3.x != segment.p0.x)) {
      reject("a stroke turns back on itself");
    }
  }
  return {std::min(first, last), std::max(first, last)};
}

/// A stroke that is itself dashed gives a dash for each of its own.
void add_dashes_of(const Graphic& stroke, std::vector<Dash>& dashes) {
  const Dash whole = extent_of(stroke.path->get());
  const double period = stroke.dash ? stroke.dash->value.period * stroke.dash_scale : 0;
  if (period <= 0) return dashes.push_back(whole);

  const auto& inner = stroke.dash->value.dashes;
  double origin = whole.start - std::ceil(inner.back().stop * stroke.dash_scale / period) * period;
  const double repeats =
      (whole.stop - origin) / period + 2 - inner.front().start / stroke.dash->value.period;
  if (!(repeats * static_cast<double>(inner.size()) < most_dashes))
    reject("it has too many dashes");
  for (int i = 0; i < repeats; ++i, origin += period) {
    for (const Dash& dash : inner) {
      const double start = origin + dash.start * stroke.dash_scale;
      const double stop = origin + dash.stop * stroke.dash_scale;
      if (stop < whole.start || start > whole.stop) continue;
      dashes.push_back({std::max(start, whole.start), std::min(stop, whole.stop)});
    }
  }
}

int code_from(double internal) { return internal > 1 ? 2 : internal > 0 ? 1 : 0; }

}  // namespace

geometry::StrokeStyle stroke_style(const Internals& internals) {
  return {static_cast<geometry::LineCap>(code_from(internals.number(Internal::linecap))),
          static_cast<geometry::LineJoin>(code_from(internals.number(Internal::linejoin))),
          std::max(internals.number(Internal::miterlimit), 1.0)};
}

Color::Model default_color_model(const Internals& internals) {
  const double code = internals.number(Internal::defaultcolormodel);
  if (code == 1) return Color::Model::none;
  if (code == 3) return Color::Model::grey;
  return code == 7 ? Color::Model::cmyk : Color::Model::rgb;
}

Ref<Shared<DashPattern>> dash_pattern(const Value& picture) {
  const auto& graphics = picture.picture().graphics;
  DashPattern pattern;
  for (const Graphic& stroke : graphics) {
    if (stroke.kind != Graphic::Kind::stroke) reject("it holds more than strokes");
    add_dashes_of(stroke, pattern.dashes);
  }
  auto& dashes = pattern.dashes;
  if (dashes.empty()) return {};
  std::sort(dashes.begin(), dashes.end(), [](const Dash& a, const Dash& b) {
    return std::pair(a.start, a.stop) < std::pair(b.start, b.stop);
  });
  const auto overlap = [](const Dash& a, const Dash& b) { return a.stop > b.start; };
  if (std::adjacent_find(dashes.begin(), dashes.end(), overlap) != dashes.end()) {
    reject("its strokes overlap");
  }
  // The height of the first stroke can lengthen the period.
  const double height = std::abs(graphics.front().path->get().knots.front().point.y);
  pattern.period = finite(std::max(dashes.back().stop - dashes.front().start, height));
  if (dashes.size() > 1 && dashes.back().stop - dashes.front().start >= height) {
    // The last dash runs on into the first of the next period.
    dashes.back().stop = dashes.front().stop + pattern.period;
    dashes.erase(dashes.begin());
  }
  pattern.source = Ref(&picture.object<Counted>());
  return share(std::move(pattern));
}

}  // namespace bezpost
