// An edge holds its bottom but not its top, so a scanline through a knot meets each side of the
// region once, and a level edge not at all. Nothing needs to be retried or told from a duplicate.
#include "bezpost/geometry/scanline.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>

#include "bezpost/geometry/roots.hpp"
#include "curves/checkpoint.hpp"
#include "curves/checks.hpp"
#include "curves/monotone.hpp"
#include "regions/edge_table.hpp"

namespace bezpost::geometry {
namespace {

constexpr int lines_per_pixel = 16;

double x_at(const Edge& edge, double y) {
  if (y <= edge.bottom() || y >= edge.top()) {
    return y <= edge.bottom() ? edge.curve.p0.x : edge.curve.p3.x;
  }
  // The closed form finds the root, unless rounding has put it just outside the edge.
  const Powers rise(edge.curve, &Point::y);
  std::optional<double> root;
  for (const double t : solve_cubic(rise.cubic, rise.square, rise.linear, edge.bottom() - y)) {
    root = 0 < t && t < 1 ? t : root;
  }
  return edge.curve.at(time_at(edge.curve, &Point::y, y, root)).x;
}

/// Adds a span that starts at or after all the others, joining them across a gap up to `blur`.
void append(std::vector<Span>& spans, Span span, double blur) {
  if (!spans.empty() && span.from <= spans.back().to + blur) {
    spans.back().to = std::max(spans.back().to, span.to);
  } else if (span.to > span.from + blur) {
    spans.push_back(span);
  }
}

/// The spans of a line, given the edges that it meets.
std::vector<Span> spans_across(const EdgeTable& table, const std::vector<const Edge*>& edges,
                               double y) {
  std::vector<std::pair<double, Windings>> steps;
  steps.reserve(edges.size());
  for (const Edge* edge : edges) {
    checkpoint();
    steps.emplace_back(x_at(*edge, y), edge->step);
  }
  std::sort(steps.begin(), steps.end(), [](auto a, auto b) { return a.first < b.first; });
  std::vector<Span> spans;
  Windings windings;
  for (std::size_t i = 0; i + 1 < steps.size(); ++i) {
    windings = windings + steps[i].second;
    if (table.covers(windings)) {
      append(spans, {steps[i].first, steps[i + 1].first}, 0);
    }
  }
  return spans;
}

/// The pixels over a region, and the scanlines through them.
class Raster {
 public:
  Raster(const EdgeTable& table, const PixelGrid& grid) : table_(table), grid_(grid) {
    const double size = grid.pixel_size;
    if (size <= 0 || !std::isfinite(size)) {
      throw std::invalid_argument("the pixel size is not a positive number");
    }
    if (table.edges.empty()) {
      return;
    }
    const Box box = table.bounds();
    first_ = {std::floor(box.low.x / size), std::floor(box.low.y / size)};
    count_ = Point{std::ceil(box.high.x / size), std::ceil(box.high.y / size)} - first_;
    double travel = 0;
    for (const Edge& edge : table.edges) {
      travel += edge.top() - edge.bottom();
    }
    require_within_limit(count_.y * lines_per_pixel, "scanlines");
    require_within_limit(travel / size * lines_per_pixel, "crossings of scanlines");
  }

  Bitmap blank_bitmap() const {
    require_within_limit(count_.x * std::max(count_.y, 1.0), "pixels");
    const auto width = static_cast<std::size_t>(count_.x);
    const auto height = static_cast<std::size_t>(count_.y);
    Supervisor::checkpoint(width * height * sizeof(float));
    return {first_ * grid_.pixel_size, grid_.pixel_size, width, height,
            std::vector<float>(width * height)};
  }

  /// Calls `visit(row, span)` for every span of every scanline, from the bottom.
  template <class Visit>
  void scan(const Visit& visit) const {
    std::vector<const Edge*> active;
    auto next = table_.edges.begin();
    const auto lines = static_cast<std::size_t>(count_.y) * lines_per_pixel;
    for (std::size_t line = 0; line < lines; ++line) {
      checkpoint();
      const double rows = (static_cast<double>(line) + 0.5) / lines_per_pixel;
      const double y = (first_.y + rows) * grid_.pixel_size;
      for (; next != table_.edges.end() && next->bottom() <= y; ++next) {
        active.push_back(&*next);
      }
      std::erase_if(active, [&](const Edge* edge) { return edge->top() <= y; });
      for (const Span span : spans_across(table_, active, y)) {
        visit(line / lines_per_pixel, span);
      }
    }
  }

  double covered_area() const {
    double total = 0;
    scan([&](std::size_t, Span span) { total += span.to - span.from; });
    return total * grid_.pixel_size / lines_per_pixel;
  }

 private:
  void require_within_limit(double count, const char* what) const {
    if (!(count <= static_cast<double>(grid_.limit))) {
      throw std::length_error("the pixel size is too small: it needs more than " +
                              std::to_string(grid_.limit) + " " + what);
    }
  }

  const EdgeTable& table_;
  PixelGrid grid_;
  Point first_{0, 0}, count_{0, 0};  ///< In whole pixels.
};

}  // namespace

std::vector<Span> spans(Contours region, double y, FillRule rule) {
  require_in_range(Point{0, y});
  const EdgeTable table(painted_by(region, rule), y, y);
  std::vector<const Edge*> above, below;
  for (const Edge& edge : table.edges) {
    if (edge.bottom() <= y && y < edge.top()) {
      above.push_back(&edge);
    }
    if (edge.bottom() < y && y <= edge.top()) {
      below.push_back(&edge);
    }
  }
  // The line is painted where the region is on either side of it.
  std::vector<Span> both = spans_across(table, above, y);
  if (below != above) {
    const std::vector<Span> lower = spans_across(table, below, y);
    both.insert(both.end(), lower.begin(), lower.end());
    std::sort(both.begin(), both.end(), [](Span a, Span b) { return a.from < b.from; });
  }
  const double blur = rounding_distance(table.bounds());
  std::vector<Span> joined;
  for (const Span span : both) {
    append(joined, span, blur);
  }
  return joined;
}

Bitmap rasterize(Contours region, const PixelGrid& grid, FillRule rule) {
  const EdgeTable table(painted_by(region, rule));
  const Raster raster(table, grid);
  Bitmap bitmap = raster.blank_bitmap();
  // Each pixel first collects how much more it is covered than the one to its left.
  const auto step_at = [&](std::size_t row, double x, double rise) {
    const double place = std::max(0.0, (x - bitmap.corner.x) / bitmap.pixel_size);
    const double column = std::floor(place);
    // Shares are whole multiples of 2^-22, so that the sums of floats are exact.
    const double late = std::round((place - column) * 0x1p18) * 0x1p-18;
    for (const auto& [offset, share] : {std::pair(0, 1 - late), std::pair(1, late)}) {
      if (column + offset < static_cast<double>(bitmap.width)) {
        bitmap.coverage[row * bitmap.width + static_cast<std::size_t>(column) + offset] +=
            static_cast<float>(rise * share / lines_per_pixel);
      }
    }
  };
  raster.scan([&](std::size_t row, Span span) {
    step_at(row, span.from, 1);
    step_at(row, span.to, -1);
  });
  for (std::size_t i = 0; i < bitmap.coverage.size(); ++i) {
    bitmap.coverage[i] += i % bitmap.width == 0 ? 0 : bitmap.coverage[i - 1];
  }
  return bitmap;
}

double pixel_area(Contours region, const PixelGrid& grid, FillRule rule) {
  return Raster(EdgeTable(painted_by(region, rule)), grid).covered_area();
}

double pixel_distance(Contours a, Contours b, const PixelGrid& grid) {
  const Between between(a, b);
  return Raster(EdgeTable({between.first, between.second, in_just_one}), grid).covered_area();
}

bool pixel_inside(Contours inner, Contours outer, const PixelGrid& grid) {
  const EdgeTable leftover({inner, outer, in_just_first});
  double widest = 0;
  Raster(leftover, grid).scan([&](std::size_t, Span span) {
    widest = std::max(widest, span.to - span.from);
  });
  return widest <= grid.pixel_size / lines_per_pixel;
}

std::vector<Span> spans(const Path& cycle, double y, FillRule rule) {
  return spans(Contours(cycle), y, rule);
}

Bitmap rasterize(const Path& cycle, const PixelGrid& grid, FillRule rule) {
  return rasterize(Contours(cycle), grid, rule);
}

double pixel_area(const Path& cycle, const PixelGrid& grid, FillRule rule) {
  return pixel_area(Contours(cycle), grid, rule);
}

double pixel_distance(const Path& a, const Path& b, const PixelGrid& grid) {
  return pixel_distance(Contours(a), Contours(b), grid);
}

bool pixel_inside(const Path& inner_cycle, const Path& outer_cycle, const PixelGrid& grid) {
  return pixel_inside(Contours(inner_cycle), Contours(outer_cycle), grid);
}

}  // namespace bezpost::geometry
