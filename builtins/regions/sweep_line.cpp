#include "regions/sweep_line.hpp"

#include <utility>

namespace bezpost::geometry {
namespace {

bool is_far(Point a, Point b) { return magnitude(a - b) > 4 * vertex_reach; }

}  // namespace

/// Whether the strand at a place passes through the point. If so, it is marked to be cut there.
bool SweepLine::passes(Place place, Point point) {
  if (place == outside) {
    return false;
  }
  Active& active = at(place);
  const Abreast abreast =
      active.strand.curve.p3 == point ? Abreast{0, 1} : locate(active.strand, point);
  active.cut = abreast.time;
  return abreast.within_reach();
}

// Along a nearly level strand, heights do not tell which of two places comes first. These two say
// whether a strand has a crossing with one of its neighbours well before a time and its point.

bool SweepLine::first_crosses_left(Place place, double time, Point point) {
  const Active& left = at(before(place));
  return left.plan != 0 && left.crossing.second < time && is_far(left.crossing_point, point);
}

bool SweepLine::first_crosses_right(Place place, double time, Point point) {
  const Active& own = at(place);
  return own.plan != 0 && own.crossing.first < time && is_far(own.crossing_point, point);
}

SweepLine::Place SweepLine::first_in_line(Place left) {
  while (first_crosses_left(left, at(left).crossing.first, at(left).crossing_point)) {
    left = before(left);
  }
  while (first_crosses_right(after(left), at(left).crossing.second, at(left).crossing_point)) {
    left = after(left);
  }
  return left;
}

SweepLine::Run SweepLine::widened(Run run, Point point) {
  while (passes(run.before, point) && !first_crosses_left(run.before, at(run.before).cut, point)) {
    run.before = before(run.before);
  }
  while (passes(run.after, point) && !first_crosses_right(run.after, at(run.after).cut, point)) {
    run.after = after(run.after);
  }
  return run;
}

// A nearly level strand may pass through the point while it still waits behind others. Its place
// then says nothing, so the next strand answers for it.
SweepLine::Run SweepLine::gap_for(Point point) {
  const Place before = last_where([&](Place place) {
    for (; place != outside; place = after(place)) {
      if (const Abreast abreast = locate(at(place).strand, point); !abreast.within_reach()) {
        return abreast.offset > 0;
      }
    }
    return false;
  });
  return {before, after(before)};
}

SweepLine::Run SweepLine::with_all_endings(Run run, Network::Index junction, Point point,
                                           std::size_t count) {
  const auto ends = [&](Place place) {
    return place != outside && at(place).link->top == junction;
  };
  for (Place place = after(run.before); place != run.after; place = after(place)) {
    count -= ends(place) ? 1 : 0;
  }
  for (Run probe = run; count > 0;) {
    if (probe.before != outside) {
      passes(probe.before, point);
      const Place place = std::exchange(probe.before, before(probe.before));
      run.before = ends(place) ? probe.before : run.before;
      count -= ends(place) ? 1 : 0;
    }
    if (probe.after != outside) {
      passes(probe.after, point);
      const Place place = std::exchange(probe.after, after(probe.after));
      run.after = ends(place) ? probe.after : run.after;
      count -= ends(place) ? 1 : 0;
    }
  }
  return run;
}

}  // namespace bezpost::geometry
