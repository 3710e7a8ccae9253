// Both paths are cut into monotone arcs, and pairs of arcs give contacts. One meeting of the paths
// may give many: at a knot, along a touch, or along a shared stretch. So contacts that adjoin on
// both paths are gathered, and each gathering is reported by one point or by its two ends.
#include "bezpost/geometry/crossings.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "curves/checks.hpp"
#include "curves/zero.hpp"
#include "regions/stretches.hpp"

namespace bezpost::geometry {
namespace {

double curvature(const Cubic& c, double t) {
  const double speed = length(velocity(c, t));
  return cross(velocity(c, t) / speed, acceleration(c, t)) / (speed * speed);
}

/// Curves that touch stay within rounding of each other for a while, so distance cannot place the
/// touch closely. The point where their directions agree can, or their curvatures if they also
/// cross there.
TimePair sharpened(const Cubic& a, const Cubic& b, TimePair rough, double tolerance) {
  const auto sine = [&](TimePair t) {
    const Point u = velocity(a, t.first), v = velocity(b, t.second);
    return cross(u / length(u), v / length(v));
  };
  if (!(std::abs(sine(rough)) < 1e-4)) {
    return rough;
  }
  const auto abreast = [&](double s) {
    double t = rough.second;
    for (int step = 0; step < 4; ++step) {
      const Point v = velocity(b, t);
      t += dot(a.at(s) - b.at(t), v) / dot(v, v);
    }
    return TimePair{s, t};
  };
  const auto together = [&](TimePair t) {
    return 0 <= t.second && t.second <= 1 &&
           magnitude(a.at(t.first) - b.at(t.second)) <= 2 * tolerance;
  };
  const auto refined = [&](const auto& difference) -> std::optional<TimePair> {
    const auto f = [&](double s) { return difference(abreast(s)); };
    for (const double reach : {1e-6, 1e-4, 1e-2}) {
      const double low = std::max(0.0, rough.first - reach);
      const double high = std::min(1.0, rough.first + reach);
      if (signs_differ(f(low), f(high))) {
        const TimePair t = abreast(zero_between(f, low, high));
        if (together(t) && together(abreast((t.first + rough.first) / 2))) {
          return t;
        }
      }
    }
    return std::nullopt;
  };
  const double sense = dot(velocity(a, rough.first), velocity(b, rough.second)) < 0 ? -1 : 1;
  if (const auto touch = refined(sine)) {
    return *touch;
  }
  return refined([&](TimePair t) { return curvature(a, t.first) - sense * curvature(b, t.second); })
      .value_or(rough);
}

class Meetings {
 public:
  /// Giving one track twice asks where it meets itself.
  Meetings(const Track& a, const Track& b) : a_(a), b_(b), self_(&a == &b) {
    const Box box_a = control_box(a.path), box_b = control_box(b.path);
    tolerance_ = std::max(rounding_distance(box_a), rounding_distance(box_b));
    reach_ = 8 * tolerance_ + 4 * epsilon * std::max(a.length(), b.length());
    const double size = std::min(box_a.width() + box_a.height(), box_b.width() + box_b.height());
    longest_touch_ = std::max(reach_, 4 * std::sqrt(tolerance_) * std::sqrt(size));
  }

  std::vector<TimePair> find() {
    for (std::vector<Stretch>& meeting : gathered(shared_stretches(a_, b_, tolerance_))) {
      checkpoint();
      report(meeting);
    }
    std::sort(found_.begin(), found_.end(), [](TimePair s, TimePair t) {
      return std::pair(s.first, s.second) < std::pair(t.first, t.second);
    });
    // Two shared stretches may end at one place.
    const auto same = [](TimePair s, TimePair t) {
      return std::abs(s.first - t.first) + std::abs(s.second - t.second) < 1e-12;
    };
    found_.erase(std::unique(found_.begin(), found_.end(), same), found_.end());
    return std::move(found_);
  }

 private:
  /// For stretches that adjoin on the first path, once `t` is taken `lap` further along it.
  bool adjoin_on_b(const Stretch& s, const Stretch& t, double lap) const {
    if (!s.is_run && !t.is_run) {
      return b_.adjoin(s.on_b(), t.on_b(), reach_);
    }
    // Long runs may overlap on both paths and yet be a whole turn apart, so places are compared.
    const auto gap_at = [&](double station) {
      return s.abreast_of(station) - t.abreast_of(station - lap);
    };
    const auto is_small = [&](double gap) { return b_.adjoin({0, 0}, {gap, gap}, longest_touch_); };
    const double first = gap_at(std::max(s.from.a.station, t.from.a.station + lap));
    const double last = gap_at(std::min(s.to.a.station, t.to.a.station + lap));
    return is_small(first) || is_small(last) || signs_differ(first, last);
  }

  /// The sets of stretches that are connected on both paths, each in order along the first.
  std::vector<std::vector<Stretch>> gathered(std::vector<Stretch> all) const {
    // The sort and the sets each need about as much room as the stretches.
    Supervisor::checkpoint(all.size() * (sizeof(Stretch) + sizeof(std::vector<Stretch>)));
    std::stable_sort(all.begin(), all.end(), [](const Stretch& s, const Stretch& t) {
      return s.from.a.station < t.from.a.station;
    });
    std::vector<std::size_t> leader(all.size());
    std::iota(leader.begin(), leader.end(), 0);
    const auto leader_of = [&](std::size_t i) {
      while (leader[i] != i) {
        i = leader[i] = leader[leader[i]];
      }
      return i;
    };
    const auto join_from = [&](std::size_t i, std::size_t first, double lap) {
      const double last_station = all[i].to.a.station + reach_ - lap;
      for (std::size_t j = first; j < all.size() && all[j].from.a.station <= last_station; ++j) {
        checkpoint();
        if (adjoin_on_b(all[i], all[j], lap)) {
          leader[leader_of(j)] = leader_of(i);
        }
      }
    };
    for (std::size_t i = 0; i < all.size(); ++i) {
      join_from(i, i + 1, 0);
      if (a_.path.cyclic) {
        join_from(i, 0, a_.length());
      }
    }
    std::vector<std::vector<Stretch>> sets(all.size());
    for (std::size_t i = 0; i < all.size(); ++i) {
      push_checked(sets[leader_of(i)], all[i]);
    }
    std::erase_if(sets, [](const auto& set) { return set.empty(); });
    return sets;
  }

  /// The ends of a meeting's stretches, in order. If it runs through the start of a cycle, those
  /// after the start go on counting their stations.
  std::vector<Hit> hits_along(const std::vector<Stretch>& meeting) const {
    std::vector<Hit> hits;
    double covered = meeting.front().to.a.station;
    for (const Stretch& stretch : meeting) {
      if (a_.path.cyclic && stretch.from.a.station > covered + reach_) {
        for (Hit& hit : hits) {
          hit.a.station += a_.length();
        }
      }
      covered = std::max(covered, stretch.to.a.station);
      push_checked(hits, stretch.from);
      push_checked(hits, stretch.to);
    }
    std::stable_sort(hits.begin(), hits.end(),
                     [](const Hit& s, const Hit& t) { return s.a.station < t.a.station; });
    return hits;
  }

  void report(const std::vector<Stretch>& meeting) {
    const std::vector<Hit> hits = hits_along(meeting);
    const auto anchored = [](const Hit& hit) { return hit.anchored(); };
    const auto first = std::find_if(hits.begin(), hits.end(), anchored);
    const auto last = std::find_if(hits.rbegin(), hits.rend(), anchored);
    if (first != hits.end() && last->a.station - first->a.station > longest_touch_) {
      const Hit start = best(hits, first->a.station, reach_);
      const Hit end = best(hits, last->a.station, reach_);
      // The start of a shared stretch is never the end of a cycle, nor is its end the start.
      add({a_.wrapped_time(start.a), b_.wrapped_time(start.b)});
      const bool whole = end.a.station - start.a.station >= a_.length() - reach_;
      add(whole && !self_ ? TimePair{end.a.time, end.b.time}
                          : TimePair{a_.wrapped_time(end.a), b_.wrapped_time(end.b)});
    } else if (!self_ || std::none_of(hits.begin(), hits.end(),
                                      [&](const Hit& hit) { return is_trivial(hit); })) {
      add(times_of(best(hits, hits.front().a.station, std::numeric_limits<double>::infinity())));
    }
  }

  /// Every path meets itself where one arc hands over to the next.
  bool is_trivial(const Hit& hit) const {
    const double station = hit.a.station - (hit.a.station > a_.length() ? a_.length() : 0);
    return a_.adjoin({station, station}, {hit.b.station, hit.b.station}, reach_);
  }

  /// The best known of the hits near a station, and of equals the earliest.
  Hit best(const std::vector<Hit>& hits, double station, double reach) const {
    const auto key = [&](const Hit& hit) {
      return std::tuple(std::abs(hit.a.station - station) > reach, -hit.rank(),
                        a_.wrapped_time(hit.a), b_.wrapped_time(hit.b));
    };
    return *std::min_element(hits.begin(), hits.end(),
                             [&](const Hit& s, const Hit& t) { return key(s) < key(t); });
  }

  TimePair times_of(const Hit& hit) const {
    if (hit.a.knot() || hit.b.knot()) {
      return {a_.wrapped_time(hit.a), b_.wrapped_time(hit.b)};
    }
    const double i = std::floor(hit.a.time), j = std::floor(hit.b.time);
    const TimePair local = sharpened(a_.path.segment(static_cast<std::size_t>(i)),
                                     b_.path.segment(static_cast<std::size_t>(j)),
                                     {hit.a.time - i, hit.b.time - j}, tolerance_);
    return {i + local.first, j + local.second};
  }

  void add(TimePair times) {
    if (!self_ || times.first < times.second) {
      push_checked(found_, times);
    }
  }

  const Track &a_, &b_;
  bool self_;
  double tolerance_;
  double reach_;          ///< Stations this close are one.
  double longest_touch_;  ///< Curves that are together for longer share a stretch.
  std::vector<TimePair> found_;
};

}  // namespace

std::vector<TimePair> crossings(const Path& a, const Path& b) {
  require_in_range(a);
  require_in_range(b);
  const Track first(a), second(b);
  return Meetings(first, second).find();
}

std::vector<TimePair> self_crossings(const Path& path) {
  require_in_range(path);
  const Track track(path);
  return Meetings(track, track).find();
}

}  // namespace bezpost::geometry
