#include "curves/dashes.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "curves/checkpoint.hpp"
#include "curves/monotone.hpp"
#include "curves/quadrature.hpp"
#include "curves/zero.hpp"

namespace bezpost::geometry {
namespace {

double length_between(const Cubic& curve, double from, double to) {
  double sum = 0;
  for (const auto [time, weight] : gauss_rule) {
    sum += weight * length(velocity(curve, from + time * (to - from)));
  }
  return sum * (to - from);
}

/// Finds places on a route by their distance from its start. `arc_time` would not do: it keeps
/// MetaPost's error, and starts from the beginning each time.
class Odometer {
 public:
  explicit Odometer(const Route& route) : route_(route) {
    for (std::size_t i = 0; i < route.legs.size(); ++i) {
      checkpoint();
      const std::vector<double> times = route.legs[i].sample_times();
      for (std::size_t k = 1; k < times.size(); ++k) {
        push_checked(steps_, {i, times[k - 1], times[k], total_});
        total_ += length_between(route.legs[i].curve, times[k - 1], times[k]);
      }
    }
  }

  double total() const { return total_; }

  /// A distance that rounding cannot tell from 0.
  double blur() const { return 1e-12 * total_; }

  /// The legs between two distances. A dash that ends at a corner does not turn it.
  std::vector<Leg> legs_between(double from, double to) const {
    const Step &first = step_at(from + blur()), &last = std::max(first, step_at(to - blur()));
    const auto leg = [&](std::size_t i) {
      return route_.legs.begin() + static_cast<std::ptrdiff_t>(i);
    };
    std::vector<Leg> legs(leg(first.leg), leg(last.leg + 1));
    legs.front().from = time_at(first, from);
    legs.back().to = std::max(legs.back().from, time_at(last, to));
    return legs;
  }

 private:
  struct Step {
    std::size_t leg;
    double from, to;
    double distance;  ///< At its start.

    bool operator<(const Step& other) const { return distance < other.distance; }
  };

  const Step& step_at(double distance) const {
    return std::ranges::upper_bound(steps_.begin() + 1, steps_.end(), distance, {},
                                    &Step::distance)[-1];
  }

  double time_at(const Step& step, double distance) const {
    const auto excess = [&](double time) {
      return step.distance + length_between(route_.legs[step.leg].curve, step.from, time) -
             distance;
    };
    return excess(step.from) >= 0 ? step.from
           : excess(step.to) <= 0 ? step.to
                                  : zero_between(excess, step.from, step.to);
  }

  const Route& route_;
  std::vector<Step> steps_;
  double total_ = 0;
};

}  // namespace

void for_each_dash(const Route& route, std::span<const Span> dashes, double period,
                   const std::function<void(const Route&)>& visit) {
  const Odometer odometer(route);
  const double total = odometer.total(), blur = odometer.blur();
  std::optional<Route> opening;  // The dash at the start of a cycle waits for the one at its end.
  const auto add = [&](double from, double to) {
    const bool opens = from <= blur, closes = to >= total - blur;
    if (opens && closes) {
      return visit(route);
    }
    Route dash{route.start, odometer.legs_between(from, to)};
    if (route.cyclic && opens && !opening) {
      opening = std::move(dash);
      return;
    }
    if (opening && closes) {
      dash.legs.insert(dash.legs.end(), opening->legs.begin(), opening->legs.end());
      opening.reset();
    }
    visit(dash);
  };

  for (double repeat = std::floor(-dashes.back().to / period);
       repeat * period + dashes.front().from <= total + blur; ++repeat) {
    for (const Span dash : dashes) {
      checkpoint();
      const double from = repeat * period + dash.from, to = repeat * period + dash.to;
      if (from <= total + blur && (to > blur || from >= -blur)) {
        add(from, to);
      }
    }
  }
  if (opening) {
    visit(*opening);
  }
}

}  // namespace bezpost::geometry
