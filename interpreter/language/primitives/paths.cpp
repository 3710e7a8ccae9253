// Operators on paths and pens, and the corners of anything that has them.
#include "language/numbers/paths.hpp"
#include "bezpost/geometry/measure.hpp"
#include "bezpost/geometry/pen.hpp"
#include "language/numbers/affine.hpp"
#include "language/primitives/styles.hpp"
#include "language/primitives/tables.hpp"
#include "language/runtime/runtime.hpp"

namespace bezpost {

namespace {

using geometry::Knot;
using geometry::Path;
using Kind = Value::Kind;

bool yield_path(Value& place, Path path) {
  require_finite(path);
  return yield(place, std::move(path));
}

template <Point Knot::*which>
bool knot_point(Runtime& runtime, Value& time, Value& path) {
  if (!time.is(Kind::number) || !make_path(path)) return false;
  // Most times are those of knots, which need no arithmetic.
  const std::vector<Knot>& knots = path.path().knots;
  if (const double t = time.number(); t >= 0 && t < static_cast<double>(std::ssize(knots))) {
    const auto index = static_cast<std::ptrdiff_t>(t);
    if (static_cast<double>(index) == t) return yield(time, finite(knots[index].*which));
  }
  return yield(time, finite(knot_at(runtime.numbers, path.path(), time.number()).*which));
}

bool subpath_of(Runtime& runtime, Value& times, Value& path) {
  if (!times.is(Kind::pair) || !make_path(path)) return false;
  const auto [from, to] = times.pair();
  if (path.path().cyclic) {
    constexpr double beyond_any_memory = 1e15;
    const double knots = std::min(std::abs(to - from), beyond_any_memory);
    runtime.watchdog.will_allocate(static_cast<std::size_t>(knots) * sizeof(Knot));
  }
  return yield_path(times, subpath(runtime.numbers, path.path(), from, to));
}

bool reverse(Runtime& /*runtime*/, Value& path) {
  if (!make_path(path)) return false;
  std::vector<Path> contours;
  for (const Path& contour : path.object<SharedPath>().contours()) {
    contours.push_back(reversed(contour));
  }
  return yield(path, std::move(contours));
}

bool is_cycle(Runtime& /*runtime*/, Value& x) {
  return yield(x, x.is(Kind::path) && x.object<SharedPath>().is_closed());
}

double turns_of(Numbers /*numbers*/, const Path& path) { return turning_number(path); }

template <double (*measure)(Numbers, const Path&)>
bool summed_over_contours(Runtime& runtime, Value& path) {
  if (!make_path(path)) return false;
  double sum = 0;
  for (const Path& contour : path.object<SharedPath>().contours())
    sum += measure(runtime.numbers, contour);
  return yield(path, finite(runtime.numbers.nearest(sum)));
}

bool arc_time(Runtime& runtime, Value& distance, Value& path) {
  if (!distance.is(Kind::number) || !make_path(path)) return false;
  return yield(distance,
               finite(bezpost::arc_time(runtime.numbers, path.path(), distance.number())));
}

bool direction_time(Runtime& runtime, Value& heading, Value& path) {
  return heading.is(Kind::pair) && make_path(path) &&
         yield(heading, finite(bezpost::direction_time(runtime.numbers, path.path(), heading.pair())
                                   .value_or(-1)));
}

bool intersection_times(Runtime& runtime, Value& a, Value& b) {
  if (!make_path(a) || !make_path(b)) return false;
  const auto times = bezpost::intersection_times(runtime.numbers, a.path(), b.path());
  return yield(a, times ? Point{times->first, times->second} : Point{-1, -1});
}

template <bool right, bool top>
bool corner(Runtime& runtime, Value& shape) {
  geometry::Box box;
  if (shape.is(Kind::picture)) {
    box = bounds(shape.picture(), runtime.internals.is_on(Internal::truecorners));
  } else if (shape.is(Kind::pen)) {
    box = bounds(shape.pen());
  } else if (shape.is(Kind::path)) {
    box = bounds(shape.object<SharedPath>());
  } else {
    return shape.is(Kind::pair);
  }
  if (box.low.x > box.high.x) return yield(shape, Point{});
  const Point point{(right ? box.high : box.low).x, (top ? box.high : box.low).y};
  return yield(shape, finite(nearest(runtime.numbers, point)));
}

bool circular_pen(Runtime& /*runtime*/, Value& x) { return yield(x, geometry::Pen{}); }
bool empty_pen(Runtime& /*runtime*/, Value& x) { return yield(x, null_pen()); }

bool make_pen(Runtime& /*runtime*/, Value& path) {
  return make_path(path) && yield(path, geometry::Pen::hull_of(path.path()));
}

bool pen_outline(Runtime& runtime, Value& pen) {
  return pen.is(Kind::pen) && yield_path(pen, nearest(runtime.numbers, outline(pen.pen())));
}

bool pen_offset(Runtime& runtime, Value& heading, Value& pen) {
  return heading.is(Kind::pair) && pen.is(Kind::pen) &&
         yield(heading,
               finite(nearest(runtime.numbers, geometry::pen_offset(pen.pen(), heading.pair()))));
}

bool envelope(Runtime& runtime, Value& pen, Value& path) {
  if (!pen.is(Kind::pen) || !make_path(path)) return false;
  if (pen.pen().elliptical()) {
    throw Error("`envelope` needs a polygonal pen", "make one with `makepen`");
  }
  return yield_path(
      pen, nearest(runtime.numbers,
                   geometry::envelope(pen.pen(), path.path(), stroke_style(runtime.internals))));
}

constexpr Primitive path_table[] = {
    row::of("point", knot_point<&Knot::point>),
    row::of("precontrol", knot_point<&Knot::pre>),
    row::of("postcontrol", knot_point<&Knot::post>),
    row::of("subpath", subpath_of),
    row::unary("reverse", reverse),
    {"cycle", Command::cycle, 0, is_cycle},
    row::unary("arclength", summed_over_contours<arc_length>),
    row::of("arctime", arc_time),
    row::of("directiontime", direction_time),
    row::unary("turningnumber", summed_over_contours<turns_of>),
    row::tertiary("intersectiontimes", intersection_times),
    row::unary("llcorner", corner<false, false>),
    row::unary("lrcorner", corner<true, false>),
    row::unary("ulcorner", corner<false, true>),
    row::unary("urcorner", corner<true, true>),
    row::nullary("pencircle", circular_pen),
    row::nullary("nullpen", empty_pen),
    row::unary("makepen", make_pen),
    row::unary("makepath", pen_outline),
    row::of("penoffset", pen_offset),
    row::of("envelope", envelope),
};

}  // namespace

PrimitiveTable path_primitives() { return path_table; }

}  // namespace bezpost
