#include "language/primitives/geometry.hpp"

#include "bezpost/geometry/area.hpp"
#include "bezpost/geometry/crossings.hpp"
#include "bezpost/geometry/region.hpp"
#include "bezpost/geometry/scanline.hpp"
#include "bezpost/geometry/simplify.hpp"
#include "bezpost/geometry/winding.hpp"
#include "language/evaluation/evaluator.hpp"
#include "language/primitives/builtin_call.hpp"
#include "language/primitives/extras.hpp"
#include "language/primitives/regions.hpp"
#include "language/primitives/tables.hpp"

namespace bezpost {

namespace {

using geometry::Contours;
using geometry::FillRule;
using geometry::Path;
using Kind = Value::Kind;

/// As in the paper, a longer path stands for its first segment.
geometry::Cubic first_segment(const Path& path) {
  const Point only = path.knots.front().point;
  return path.segment_count() > 0 ? path.segment(0) : geometry::Cubic{only, only, only, only};
}

Value segment_area(BuiltinCall& call) { return Value(area_under(first_segment(call.path(0)))); }

Value path_area(BuiltinCall& call) {
  double sum = 0;
  for (const Path& contour : call.paths(0)) sum += area_under(contour);
  return Value(sum);
}

Value signed_area(BuiltinCall& call) { return Value(geometry::signed_area(call.region(0))); }

template <FillRule rule>
Value painted_area(BuiltinCall& call) {
  return Value(filled_area(call.region(0), rule));
}

Value centroid(BuiltinCall& call) {
  const auto center = geometry::centroid(call.region(0));
  if (!center) throw Error("the argument of " + call.name() + " encloses no area");
  return Value(finite(*center));
}

Value polygon_length(BuiltinCall& call) {
  return Value(mock_arc_length(first_segment(call.path(0))));
}

/// Null until the path has been asked about often enough to repay building an index.
const geometry::WindingIndex* index_of(const SharedPath& path) {
  constexpr int queries_before_indexing = 64;
  auto& [index, queries] = path.winding;
  if (!index && !path.contours().empty() && ++queries > queries_before_indexing) {
    index = path.is_compound() ? std::make_shared<geometry::WindingIndex>(path.contours())
                               : std::make_shared<geometry::WindingIndex>(path.get());
  }
  return index.get();
}

std::optional<double> angle_about(Point point, const SharedPath& path) {
  if (const auto* index = index_of(path)) return index->winding_angle(point);
  if (!path.is_compound()) return geometry::winding_angle(point, path.get());
  const auto turns = geometry::winding_number(point, path.contours());
  return turns ? std::optional(360.0 * *turns) : std::nullopt;
}

Value winding_angle(BuiltinCall& call) {
  const Point point = call.point(0);
  const auto angle = angle_about(point, call.shared_path(1));
  if (!angle) {
    call.runtime.reporter.complain({call.position,
                                    call.name() + ": the point " +
                                        call.runtime.printer().value(call[0]) +
                                        " lies on the curve",
                                    "the result is taken to be 0; `inside` counts the boundary"});
  }
  return Value(angle.value_or(0));
}

Value winding_number(BuiltinCall& call) { return Value(winding_angle(call).number() / 360); }

Value inside(BuiltinCall& call) {
  if (call[0].is(Kind::number)) {
    const auto [low, high] = call.point(1);
    return Value(low <= call.number(0) && call.number(0) <= high);
  }
  if (call[0].is(Kind::path)) return Value(geometry::inside(call.paths(0), call.region(1)));
  if (!call[0].is(Kind::pair)) call.reject(0, "a known path, pair or numeric");
  const Contours region = call.region(1);
  const auto* index = index_of(call.shared_path(1));
  return Value(index ? index->contains(call.point(0)) : geometry::inside(call.point(0), region));
}

/// A list of pairs of numbers, as the knots of a path.
template <class Pairs>
Value as_knots(const Pairs& pairs, Point if_none) {
  std::vector<Point> points;
  points.reserve(pairs.size());
  for (const auto& [first, second] : pairs) points.push_back({first, second});
  if (points.empty()) points.push_back(if_none);
  return Value(Path::polyline(points, false));
}

Value crossings(BuiltinCall& call) {
  const Path& first = call.path(0);
  return as_knots(geometry::crossings(first, call.path(1)), {-1, -1});
}

Value self_crossings(BuiltinCall& call) {
  return as_knots(geometry::self_crossings(call.path(0)), {-1, -1});
}

Value curve_distance(BuiltinCall& call) {
  const Contours first = call.paths(0);
  return Value(geometry::curve_distance(first, call.paths(1)));
}

Value simplified(BuiltinCall& call) {
  const Contours paths = call.paths(0);
  const double tolerance = call.number(1);
  geometry::Region result;
  for (const Path& path : paths) result.push_back(geometry::simplified(path, tolerance));
  return Value(std::move(result));
}

template <FillRule rule>
Value spans(BuiltinCall& call) {
  const Contours region = call.region(0);
  return as_knots(geometry::spans(region, call.number(1), rule), {0, 0});
}

geometry::PixelGrid grid(const BuiltinCall& call, std::size_t index) {
  return {call.positive(index), call.runtime.settings.limits.pixels};
}

Value pixel_area(BuiltinCall& call) {
  const Contours region = call.region(0);
  return Value(geometry::pixel_area(region, grid(call, 1)));
}

Value pixel_distance(BuiltinCall& call) {
  const Contours first = call.paths(0);
  const Contours second = call.paths(1);
  return Value(geometry::pixel_distance(first, second, grid(call, 2)));
}

Value pixel_inside(BuiltinCall& call) {
  const Contours inner = call.region(0);
  const Contours outer = call.region(1);
  return Value(geometry::pixel_inside(inner, outer, grid(call, 2)));
}

/// A grey rectangle for each run of equally covered pixels.
Value pixelated(BuiltinCall& call) {
  const Contours region = call.region(0);
  const geometry::Bitmap bitmap = rasterize(region, grid(call, 1));
  const auto corner = [&](std::size_t column, std::size_t row) {
    return bitmap.corner +
           bitmap.pixel_size * Point{static_cast<double>(column), static_cast<double>(row)};
  };
  Picture picture;
  for (std::size_t row = 0; row < bitmap.height; ++row) {
    for (std::size_t from = 0, to = 0; from < bitmap.width; from = to) {
      const float coverage = bitmap.at(from, row);
      while (to < bitmap.width && bitmap.at(to, row) == coverage) ++to;
      if (coverage == 0) continue;
      call.runtime.watchdog.tick();
      if (picture.graphics.size() == picture.graphics.capacity()) {
        call.runtime.watchdog.will_allocate(2 * picture.graphics.size() * sizeof(Graphic));
      }
      const std::array box{corner(from, row), corner(to, row), corner(to, row + 1),
                           corner(from, row + 1)};
      picture.graphics.push_back({.kind = Graphic::Kind::fill,
                                  .path = make<SharedPath>(Path::polyline(box, true)),
                                  .paint = {{Color::Model::grey, {1.0 - coverage}}}});
    }
  }
  return Value(std::move(picture));
}

using enum Builtin::Syntax;

constexpr Builtin builtins[] = {
    {"area", function, 1, segment_area, true},
    {"Area", function, 1, path_area, true},
    {"mock_arclength", function, 1, polygon_length, true},
    {"windingangle", function, 2, winding_angle, true},
    {"windingnumber", function, 2, winding_number, true},
    {"inside", relation, 2, inside, true},
    {"signedarea", function, 1, signed_area},
    {"filledarea", function, 1, painted_area<FillRule::nonzero>},
    {"evenoddarea", function, 1, painted_area<FillRule::even_odd>},
    {"centroid", function, 1, centroid},
    {"intersectiontimeslist", tertiary_operator, 2, crossings},
    {"selfintersectiontimeslist", prefix, 1, self_crossings},
    {"curvedistance", function, 2, curve_distance},
    {"simplified", function, 2, simplified},
    {"spans", function, 2, spans<FillRule::nonzero>},
    {"evenoddspans", function, 2, spans<FillRule::even_odd>},
    {"pixelarea", function, 2, pixel_area},
    {"pixeldistance", function, 3, pixel_distance},
    {"pixelinside", function, 3, pixel_inside},
    {"pixelated", function, 2, pixelated},
};

/// `bezpostgeometry;` or `bezpostgeometry "regions";`, or the same for "extras"
void define_module(Evaluator& evaluator) {
  Expander& tokens = evaluator.tokens;
  tokens.advance();
  if (ends_statement(tokens.command())) return define_builtins(evaluator, builtins);
  const Position position = tokens.input.position();
  const Value name = tokens.read_known(Precedence::expression, Kind::string, "a module's name");
  if (name.string() == "extras") return define_builtins(evaluator, extras_builtins());
  if (name.string() != "regions") {
    throw PlacedError(position, "there is no module of builtins named `" + name.string() + '`');
  }
  define_regions(evaluator);
}

bool version(Runtime& /*runtime*/, Value& x) { return yield(x, std::string(BEZPOST_VERSION)); }

// What macros/geometry.mp and macros/regions.mp are made of.
constexpr Primitive table[] = {
    row::nullary("bezpostversion", version),
    row::statement("bezpostgeometry", define_module),
};

}  // namespace

std::span<const Builtin> geometry_builtins() { return builtins; }

PrimitiveTable geometry_primitives() { return table; }

}  // namespace bezpost
