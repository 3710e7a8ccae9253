#include "language/primitives/regions.hpp"

#include "bezpost/geometry/outline.hpp"
#include "language/evaluation/evaluator.hpp"
#include "language/primitives/builtin.hpp"
#include "language/primitives/builtin_call.hpp"
#include "language/primitives/styles.hpp"
#include "picture/painted_region.hpp"

namespace bezpost {

namespace {

using geometry::Contours;
using geometry::Region;

constexpr std::string_view tolerance_name = "outlinetolerance";

double outline_tolerance(const BuiltinCall& call) {
  Internals& internals = call.runtime.internals;
  const Value& tolerance = internals[*internals.find(tolerance_name)];
  if (!tolerance.is(Value::Kind::number) || tolerance.number() <= 0) {
    throw PlacedError(call.position, call.name() + " needs a positive `outlinetolerance`");
  }
  return tolerance.number();
}

template <Region (*operation)(Contours, Contours)>
Value combined(BuiltinCall& call) {
  const Contours first = call.region(0);
  return Value(operation(first, call.region(1)));
}

std::vector<Contours> all_regions(BuiltinCall& call) {
  std::vector<Contours> regions;
  regions.reserve(call.size());
  for (std::size_t i = 0; i < call.size(); ++i) regions.push_back(call.region(i));
  return regions;
}

Value merged(BuiltinCall& call) { return Value(geometry::merged(all_regions(call))); }

Value compound(BuiltinCall& call) {
  const std::vector<Contours> regions = all_regions(call);
  std::size_t bytes = 0;
  for (std::size_t i = 0; i < call.size(); ++i) {
    bytes += call.shared_path(i).knot_count() * sizeof(geometry::Knot) + regions[i].size_bytes();
  }
  call.runtime.watchdog.will_allocate(bytes);
  Region all;
  for (const Contours region : regions) all.insert(all.end(), region.begin(), region.end());
  return Value(std::move(all));
}

Value even_odd(BuiltinCall& call) {
  return Value(filled_region(call.region(0), geometry::FillRule::even_odd));
}

Value winding_region(BuiltinCall& call) {
  const Contours region = call.region(0);
  const int winding = call.whole_number(1);
  if (winding == 0) {
    throw PlacedError(call.position, "the second argument of `windingregion` must not be 0",
                      "all that is outside has that winding number: use `difference` from a box");
  }
  return Value(geometry::winding_region(region, winding));
}

Value outline(BuiltinCall& call) {
  if (call.size() == 2) {
    const Contours paths = call.paths(0);
    const geometry::Pen& pen = call.pen(1);
    return Value(geometry::outline(paths, pen, stroke_style(call.runtime.internals),
                                   outline_tolerance(call)));
  }
  if (call.size() != 1 || call[0].is(Value::Kind::path)) {
    throw PlacedError(call.position, "`outline` takes a path and a pen, or a picture",
                      "write `outline(p, pencircle scaled 2)` or `outline(image(draw p))`");
  }
  if (!call[0].is(Value::Kind::picture)) call.reject(0, "a known picture");
  return Value(painted_region(call[0].picture(), outline_tolerance(call)));
}

Value offset(BuiltinCall& call) {
  const Contours region = call.region(0);
  const double distance = call.number(1);
  return Value(geometry::offset(region, distance, outline_tolerance(call)));
}

Value contour_count(BuiltinCall& call) { return Value(static_cast<double>(call.region(0).size())); }

Value subcontour(BuiltinCall& call) {
  const Contours region = call.region(0);
  const int index = call.whole_number(1);
  if (index < 0 || index >= std::ssize(region)) {
    throw PlacedError(call.position, "`subcontour`: there is no contour " + std::to_string(index),
                      region.empty() ? "the region is empty"
                                     : "the contours of this region are numbered from 0 to " +
                                           std::to_string(region.size() - 1));
  }
  return Value(region[static_cast<std::size_t>(index)]);
}

using enum Builtin::Syntax;

constexpr Builtin region_builtins[] = {
    {"union", relation, 2, combined<geometry::union_of>},
    {"intersection", relation, 2, combined<geometry::intersection_of>},
    {"difference", relation, 2, combined<geometry::difference_of>},
    {"xor", relation, 2, combined<geometry::xor_of>},
    {"merged", list, 0, merged},
    {"evenodd", function, 1, even_odd},
    {"windingregion", function, 2, winding_region},
    {"outline", list, 0, outline},
    {"offset", function, 2, offset},
    {"compound", list, 0, compound},
    {"contourcount", function, 1, contour_count},
    {"subcontour", function, 2, subcontour},
};

}  // namespace

void define_regions(Evaluator& evaluator) {
  define_builtins(evaluator, region_builtins);
  // Loading the module again, as a package may, leaves the tolerance as the script has set it.
  Runtime& runtime = evaluator.runtime;
  auto index = runtime.internals.find(tolerance_name);
  if (!index) {
    index = runtime.internals.add(std::string(tolerance_name),
                                  Value(geometry::default_outline_tolerance));
  }
  runtime.symbols.redefine(runtime.symbols.intern(tolerance_name),
                           {Command::internal, false, *index});
}

std::vector<std::string_view> region_names() {
  std::vector<std::string_view> names{tolerance_name};
  for (const Builtin& builtin : region_builtins) names.push_back(builtin.name);
  return names;
}

}  // namespace bezpost
