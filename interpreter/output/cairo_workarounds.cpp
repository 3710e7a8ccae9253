#include "output/cairo_workarounds.hpp"

#include <cairo-pdf.h>

#include <algorithm>

#include "base/error.hpp"
#include "output/ink.hpp"

namespace bezpost::cairo_workarounds {

using geometry::Cubic;
using geometry::Point;
using geometry::Transform;

namespace {

Point clamped(Point p) { return {std::clamp(p.x, -reach, reach), std::clamp(p.y, -reach, reach)}; }

void line_to(cairo_t* cr, Point p) { cairo_line_to(cr, p.x, p.y); }

void trace_segment(cairo_t* cr, const Cubic& segment, bool straight, int halvings_left) {
  constexpr geometry::Box within_reach{{-reach, -reach}, {reach, reach}};
  const auto [p0, p1, p2, p3] = segment;
  geometry::Box hull;
  for (const Point p : {p0, p1, p2, p3}) hull.include(p);
  if (within_reach.contains(hull.low) && within_reach.contains(hull.high)) {
    return straight ? line_to(cr, p3) : cairo_curve_to(cr, p1.x, p1.y, p2.x, p2.y, p3.x, p3.y);
  }
  constexpr double near = reach / 2;
  const bool is_far =
      hull.low.x > near || hull.high.x < -near || hull.low.y > near || hull.high.y < -near;
  if (is_far || halvings_left == 0) return line_to(cr, clamped(p3));
  const auto [first, second] = segment.split(0.5);
  trace_segment(cr, first, straight, halvings_left - 1);
  trace_segment(cr, second, straight, halvings_left - 1);
}

}  // namespace

void trace(cairo_t* cr, const geometry::Path& contour, const Transform& map) {
  constexpr int most_halvings = 60;
  const Point start = clamped(map(contour.knots.front().point));
  cairo_move_to(cr, start.x, start.y);
  if (contour.segment_count() == 0) line_to(cr, start);
  for (std::size_t i = 0; i < contour.segment_count(); ++i) {
    const Cubic s = contour.segment(i);
    const Cubic placed{map(s.p0), map(s.p1), map(s.p2), map(s.p3)};
    const Point sum = placed.p0 + placed.p1 + placed.p2 + placed.p3;
    if (!std::isfinite(sum.x + sum.y)) throw Error("a path is too large to draw");
    trace_segment(cr, placed, is_straight(s), most_halvings);
  }
  if (contour.cyclic) cairo_close_path(cr);
}

bool can_set_text(const Transform& em) { return axes_of(em).major <= 1e4; }

Transform distinct_em(const Transform& em, unsigned run) {
  return run % 2 == 0 ? em : em.then(Transform::scale(1 + 1e-12, 1 + 1e-12));
}

void retag_subsets(std::string& pdf, std::string_view text) {
  constexpr std::size_t tag_size = 6, letters = 26;
  if (text.empty()) return;
  const std::size_t salt = std::hash<std::string_view>{}(text);
  for (const std::string_view key : {"\n   /FontName /", "\n   /BaseFont /"}) {
    for (std::size_t at = pdf.find(key); at != std::string::npos; at = pdf.find(key, at)) {
      at += key.size();
      if (at + tag_size >= pdf.size() || pdf[at + tag_size] != '+') continue;
      for (std::size_t i = 0, rest = salt; i < tag_size; ++i, rest /= letters) {
        pdf[at + i] = static_cast<char>('A' + (pdf[at + i] - 'A' + rest % letters) % letters);
      }
    }
  }
}

void keep_objects_plain(cairo_surface_t* pdf) {
  if (cairo_version() >= CAIRO_VERSION_ENCODE(1, 17, 0)) {
    cairo_pdf_surface_restrict_to_version(pdf, CAIRO_PDF_VERSION_1_4);
  }
}

}  // namespace bezpost::cairo_workarounds
