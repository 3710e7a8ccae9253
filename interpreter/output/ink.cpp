#include "output/ink.hpp"

#include <algorithm>
#include <cmath>

#include "picture/dashing.hpp"

namespace bezpost {

using geometry::Point;

namespace {

/// A flatter ellipse is widened to this share of its length, so that its matrix can be inverted.
constexpr double flattest = 1e-4;

geometry::Transform ellipse_along(Point direction, geometry::Axes axes) {
  return {0,
          0,
          axes.major * direction.x,
          -axes.minor * direction.y,
          axes.major * direction.y,
          axes.minor * direction.x};
}

geometry::Box control_bounds(Contours contours) {
  geometry::Box hull;
  for (const geometry::Path& contour : contours) {
    for (const auto& [pre, point, post] : contour.knots) {
      for (const Point p : {pre, point, post}) hull.include(p);
    }
  }
  return hull;
}

geometry::Path stroke_envelope(const geometry::Pen& pen, const geometry::Path& path,
                               geometry::StrokeStyle style) {
  if (!path.cyclic) return envelope(pen, path, style);
  // MetaPost cuts a stroked cycle open, and hides the cut under round caps.
  style.cap = geometry::LineCap::round;
  return envelope(pen, subpath(path, 0, static_cast<double>(path.segment_count())), style);
}

}  // namespace

Nib nib_of(const Graphic& graphic, const ThinLines& thin_lines) {
  const geometry::Transform& pen = graphic.pen->value.ellipse;
  const geometry::Axes axes = axes_of(pen);
  Nib nib{.width = thin_lines.drawn_width(axes.major), .offset = {pen.tx, pen.ty}};
  const bool is_circle = pen.xy == 0 && pen.yx == 0 && std::abs(pen.yy) == std::abs(pen.xx);
  if (is_circle || axes.major == 0 || nib.width != axes.major) return nib;

  const LineWidth line = line_width_of(graphic);
  nib.width_is_horizontal = line.is_horizontal;
  nib.width = line.size;
  const double w = nib.width;
  const double minor = thin_lines.drawn_width(std::max(axes.minor, flattest * axes.major));
  nib.shape = minor == axes.minor
                  ? geometry::Transform{0, 0, pen.xx / w, pen.xy / w, pen.yx / w, pen.yy / w}
                  : ellipse_along(major_direction(pen), {axes.major / w, minor / w});
  return nib;
}

Nib along_its_axes(Nib nib) {
  nib.shape = ellipse_along(major_direction(nib.shape), axes_of(nib.shape));
  return nib;
}

double breadth_of(const geometry::Pen& pen) {
  double twice_area = 0;
  double perimeter = 0;
  Point last = pen.corners.back();
  for (const Point corner : pen.corners) {
    twice_area += cross(last - pen.corners.front(), corner - last);
    perimeter += length(corner - last);
    last = corner;
  }
  return perimeter > 0 ? 2 * twice_area / perimeter : 0;
}

geometry::Box ink_bounds(const Graphic& graphic) {
  if (!graphic.text) return ink_bounds(graphic, graphic.path->contours());
  return control_bounds(outlines_of(graphic.text->value));
}

geometry::Box ink_bounds(const Graphic& graphic, Contours contours) {
  const geometry::Box hull = control_bounds(contours);
  if (!graphic.pen || hull.empty()) return hull;
  const geometry::Box pen = bounds(graphic.pen->value);
  const bool is_mitred = graphic.style.join == geometry::LineJoin::miter;
  const double spike =
      length(pen.high - pen.low) * (is_mitred ? std::max(graphic.style.miter_limit, 1.0) : 1);
  return {hull.low + pen.low - Point{spike, spike}, hull.high + pen.high + Point{spike, spike}};
}

std::vector<geometry::Path> outlines_of(const Text& text) {
  std::vector<geometry::Path> contours = text.font->outlines(text.characters);
  for (geometry::Path& contour : contours)
    contour = transformed(std::move(contour), text.transform);
  return contours;
}

Dashing dashing_of(const Graphic& graphic) {
  if (!is_dashed(graphic)) return {};
  const DashPattern& pattern = graphic.dash->value;
  const double scale = graphic.dash_scale;

  Dashing dashing;
  const double origin = pattern.dashes.front().start;
  for (std::size_t i = 0; i < pattern.dashes.size(); ++i) {
    const auto [start, stop] = pattern.dashes[i];
    const double next =
        i + 1 < pattern.dashes.size() ? pattern.dashes[i + 1].start : origin + pattern.period;
    dashing.lengths.push_back((stop - start) * scale);
    dashing.lengths.push_back(std::max(next - stop, 0.0) * scale);
  }
  const double phase = std::fmod(-origin, pattern.period);
  dashing.phase = (phase < 0 ? phase + pattern.period : phase + 0.0) * scale;
  return dashing;
}

std::vector<std::vector<geometry::Path>> envelopes_of(const Graphic& graphic) {
  const geometry::Pen& pen = graphic.pen->value;
  const Contours contours = graphic.path->contours();
  const bool fills = graphic.kind == Graphic::Kind::fill;
  if (fills && contours.size() == 1) {
    return {{envelope(pen, contours[0], graphic.style)},
            {envelope(pen, reversed(contours[0]), graphic.style)}};
  }
  std::vector<std::vector<geometry::Path>> shapes(1);
  for (const geometry::Path& contour : contours) {
    shapes[0].push_back(stroke_envelope(pen, contour, graphic.style));
  }
  // The inside is a shape of its own, because it may wind against the strokes and cancel them.
  if (fills) shapes.emplace_back(contours.begin(), contours.end());
  return shapes;
}

bool is_straight(const geometry::Cubic& segment, double slack) {
  const Point middle = segment.p2 - segment.p1;
  const auto matches = [&](Point leg) {
    return std::abs(leg.x - middle.x) <= slack && std::abs(leg.y - middle.y) <= slack;
  };
  return (segment.p0 == segment.p1 && segment.p2 == segment.p3) ||
         (matches(segment.p1 - segment.p0) && matches(segment.p3 - segment.p2));
}

}  // namespace bezpost
