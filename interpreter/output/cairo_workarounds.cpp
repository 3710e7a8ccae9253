#include "output/cairo_workarounds.hpp"

#include <cairo-pdf.h>

#include <algorithm>
#include <set>

#include "base/error.hpp"
#include "base/scanning.hpp"
#include "curves/hodograph.hpp"
#include "output/ink.hpp"

namespace bezpost::cairo_workarounds {

using geometry::Cubic;
using geometry::Point;
using geometry::Transform;

namespace {

Point clamped(Point p) { return {std::clamp(p.x, -reach, reach), std::clamp(p.y, -reach, reach)}; }

void line_to(cairo_t* cr, Point p) { cairo_line_to(cr, p.x, p.y); }

void trace_segment(cairo_t* cr, const Cubic& segment, bool straight, int halvings_left = 60) {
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

/// The first time inside the segment at which it all but stands still.
std::optional<double> first_halt_of(const Cubic& segment) {
  constexpr double slow = 0.1;
  const auto velocity = geometry::Hodograph::of(segment);
  const auto [d0, d1, d2] = velocity;
  if (dot(d0, d1) > 0 && dot(d1, d2) > 0 && dot(d0, d2) > 0) return std::nullopt;
  for (const Point axis : {Point{1, 0}, {0, 1}}) {
    for (const double time : velocity.along(axis).roots()) {
      if (time > 0.001 && time < 0.999 && length(velocity.at(time)) < slow) return time;
    }
  }
  return std::nullopt;
}

void trace_stroked_curve(cairo_t* cr, const Cubic& curve) {
  constexpr double radius = 1.0 / 32;
  const auto halt = first_halt_of(curve);
  if (!halt) return trace_segment(cr, curve, false);
  auto [before, after] = curve.split(*halt);
  const Point tip = before.p3, arriving = tip - before.p1;
  if (!(dot(arriving, after.p2 - tip) < 0) || length(arriving) < radius)
    return trace_segment(cr, curve, false);

  const Point ahead = radius / length(arriving) * arriving, aside{-ahead.y, ahead.x};
  const Point middle = tip + ahead + aside, turned = tip + 2 * aside;
  before.p2 = tip;
  after.p0 = after.p1 = turned;
  trace_segment(cr, before, false);
  trace_segment(cr, {tip, tip + ahead, tip + ahead, middle}, false);
  trace_segment(cr, {middle, turned + ahead, turned + ahead, turned}, false);
  trace_stroked_curve(cr, after);
}

}  // namespace

void trace(cairo_t* cr, const geometry::Path& contour, const Transform& map, Use use) {
  const Point start = clamped(map(contour.knots.front().point));
  cairo_move_to(cr, start.x, start.y);
  if (contour.segment_count() == 0) line_to(cr, start);
  bool may_be_rectangle = use == Use::dashes && contour.cyclic;
  for (std::size_t i = 0; i < contour.segment_count(); ++i) {
    const Cubic s = contour.segment(i);
    const Cubic placed{map(s.p0), map(s.p1), map(s.p2), map(s.p3)};
    const Point sum = placed.p0 + placed.p1 + placed.p2 + placed.p3;
    if (!std::isfinite(sum.x + sum.y)) throw Error("a path is too large to draw");
    const bool straight = is_straight(s);
    const Point side = placed.p3 - placed.p0;
    if (use != Use::area && !straight) {
      trace_stroked_curve(cr, placed);
    } else if (may_be_rectangle && straight && length(side) > 0.1 &&
               std::min(std::abs(side.x), std::abs(side.y)) < 0.01) {
      may_be_rectangle = false;
      trace_segment(cr, {placed.p0, placed.p0 + side / 3, placed.p3 - side / 3, placed.p3}, false);
    } else {
      trace_segment(cr, placed, straight);
    }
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

std::string without_last_moves(std::string_view svg) {
  constexpr std::string_view closing = "Z M ";
  std::string kept;
  kept.reserve(svg.size());
  for (std::size_t at = 0; (at = svg.find(closing)) != std::string_view::npos;) {
    const std::size_t next = svg.find_first_not_of("0123456789.- ", at + closing.size());
    const bool is_last = next != std::string_view::npos && svg[next] == '"';
    kept += svg.substr(0, at + 1);
    svg.remove_prefix(is_last ? next : at + 1);
  }
  return kept.append(svg);
}

std::string with_blend_modes_kept(std::string_view content) {
  std::string result;
  std::string_view blend;
  while (!content.empty()) {
    const std::string_view line = take_line(content);
    result.append(line).push_back('\n');
    if (line.starts_with("/b") && line.ends_with(" gs")) blend = line;
    if (line == "Q q" && !blend.empty()) result.append(blend).push_back('\n');
  }
  return result;
}

void drop_repeated_names(PdfObjects& pdf) {
  constexpr std::string_view key = "/XObject <<";
  for (PdfObjects::Number object = 1; object < pdf.size(); ++object) {
    if (!pdf.has(object, key)) continue;
    const std::string listed(pdf.value(object, key, ">"));
    std::set<std::string_view> entries;
    for (const std::string_view entry : words_of(listed, "/")) entries.insert(trimmed(entry));
    std::string once(key);
    for (const std::string_view entry : entries) {
      if (!entry.empty()) once.append(" /").append(entry);
    }
    pdf.edit(object, std::string(key) + listed, once + ' ');
  }
}

void keep_objects_plain(cairo_surface_t* pdf) {
  if (cairo_version() >= CAIRO_VERSION_ENCODE(1, 17, 0)) {
    cairo_pdf_surface_restrict_to_version(pdf, CAIRO_PDF_VERSION_1_4);
  }
}

}  // namespace bezpost::cairo_workarounds
