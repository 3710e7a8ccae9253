#include "output/stroke_runs.hpp"

#include <numeric>

#include "base/error.hpp"
#include "bezpost/geometry/measure.hpp"

namespace bezpost {

using geometry::Path;

namespace {

constexpr double most_uncut_dashes = 2048;
constexpr double dashes_per_run = 256;

/// Never less than the length of the curves.
double control_polygon_length(Contours contours, const geometry::Transform& map) {
  double sum = 0;
  for (const Path& contour : contours) {
    for (std::size_t i = 0; i < contour.segment_count(); ++i) {
      const auto [p0, p1, p2, p3] = contour.segment(i);
      sum += length(map(p1 - p0)) + length(map(p2 - p1)) + length(map(p3 - p2));
    }
  }
  return sum;
}

/// How far into the pattern the middle of its widest gap is.
double middle_of_gap(const std::vector<double>& lengths) {
  std::size_t widest = 1;
  for (std::size_t i = 3; i < lengths.size(); i += 2) {
    if (lengths[i] > lengths[widest]) widest = i;
  }
  const auto gap = lengths.begin() + static_cast<std::ptrdiff_t>(widest);
  return std::accumulate(lengths.begin(), gap, *gap / 2);
}

/// Cuts the contour at the distance `first`, and then after every `stride`. Distances are measured
/// after `map`.
void cut(const Path& contour, const geometry::Transform& map, double first, double stride,
         const std::function<void(const Path&)>& visit) {
  double start_time = 0;
  double next = first;  // From the start of the segment in hand.
  for (std::size_t i = 0; i < contour.segment_count(); ++i) {
    const auto time = static_cast<double>(i);
    const Path segment = transformed(subpath(contour, time, time + 1), map);
    const double segment_length = arc_length(segment);
    while (next < segment_length) {
      const double end_time = time + arc_time(segment, next);
      visit(subpath(contour, std::exchange(start_time, end_time), end_time));
      next += stride;
    }
    next -= segment_length;
  }
  visit(subpath(contour, start_time, static_cast<double>(contour.segment_count())));
}

}  // namespace

void for_each_dash_run(Contours contours, const Nib& nib, const Dashing& dashing, double finest,
                       const std::function<void(const DashRun&)>& visit) {
  constexpr double most_dashes = 1e10;
  const geometry::Transform to_pen_space = inverse_of(nib.shape);
  const double period = std::accumulate(dashing.lengths.begin(), dashing.lengths.end(), 0.0);
  const double density = period < finest ? 1 / finest : dashing.lengths.size() / 2.0 / period;
  const double dashes = control_polygon_length(contours, to_pen_space) * density;
  if (dashes <= most_uncut_dashes) {
    return visit({contours, dashing.phase, static_cast<std::size_t>(dashes)});
  }
  if (!(dashes <= most_dashes)) {
    throw Error("a stroke has too many dashes to draw", "shorten the path, or scale the dashes up");
  }
  const double stride = std::ceil(dashes_per_run / density / period) * period;
  const double gap = middle_of_gap(dashing.lengths);
  for (const Path& contour : contours) {
    double phase = dashing.phase;
    cut(contour, to_pen_space, stride + gap - phase, stride, [&](const Path& run) {
      visit({{&run, 1}, std::exchange(phase, gap), static_cast<std::size_t>(dashes_per_run)});
    });
  }
}

bool is_long_stroke(const Graphic& graphic) {
  constexpr std::size_t most_uncut_knots = 2048;
  return graphic.kind == Graphic::Kind::stroke && graphic.path->knot_count() > most_uncut_knots;
}

void for_each_solid_run(Contours contours, geometry::LineCap cap,
                        const std::function<void(Contours, geometry::LineCap)>& visit) {
  constexpr std::size_t segments_per_run = 128;
  for (const Path& contour : contours) {
    const auto visit_part = [&](std::size_t from, std::size_t to, geometry::LineCap ends) {
      visit(std::array{subpath(contour, static_cast<double>(from), static_cast<double>(to))}, ends);
    };
    const std::size_t count = contour.segment_count();
    if (count <= segments_per_run) {
      visit({&contour, 1}, cap);
      continue;
    }
    for (std::size_t first = 0; first < count; first += segments_per_run) {
      visit_part(first, std::min(first + segments_per_run, count) + 1, geometry::LineCap::butt);
    }
    if (contour.cyclic || cap == geometry::LineCap::butt) continue;
    visit_part(0, 1, cap);
    visit_part(count - 1, count, cap);
  }
}

}  // namespace bezpost
