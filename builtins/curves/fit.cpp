// The unknowns are the lengths of the two handles. They are fitted to samples of the run by least
// squares, as in Schneider's method, but with errors measured across the curve: the samples may
// slide along it, which makes the iteration converge quadratically.
//
// Samples prove nothing, so a fit is then checked against the whole run. Two cubics are never
// further apart than their corresponding control points.
#include "curves/fit.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "bezpost/geometry/winding.hpp"
#include "curves/checkpoint.hpp"
#include "curves/checks.hpp"
#include "curves/monotone.hpp"

namespace bezpost::geometry {
namespace {

/// The time near `t`, between `low` and `high`, at which the curve is closest to the point.
double closest_time(const Cubic& curve, Point point, double t, double low, double high) {
  t = std::clamp(t, low, high);
  for (int step = 0; step < 6; ++step) {
    const Point v = velocity(curve, t);
    const double change = dot(point - curve.at(t), v) / dot(v, v);
    if (!(std::abs(change) > 1e-14)) {
      break;
    }
    t = std::clamp(t + std::clamp(change, -0.1, 0.1), low, high);
  }
  return t;
}

class Fit {
 public:
  Fit(std::span<const Cubic> run, Point leaving, Point arriving, double tolerance)
      : run_(run), leaving_(leaving), arriving_(arriving), tolerance_(tolerance) {
    for (const Cubic& segment : run) {
      checkpoint();
      stations_.push_back(stations_.back() +
                          (mock_arc_length(segment) + length(segment.p3 - segment.p0)) / 2);
    }
    for (int i = 1; i < intervals; ++i) {
      const double station = stations_.back() * i / intervals;
      const auto after = std::upper_bound(stations_.begin(), stations_.end() - 1, station);
      const auto segment = static_cast<std::size_t>(after - stations_.begin() - 1);
      const double t = (station - after[-1]) / (*after - after[-1]);
      samples_.push_back({run[segment].at(t), static_cast<double>(segment) + t, 0});
    }
  }

  std::optional<Cubic> find() {
    if (!(stations_.back() > 0)) {
      return std::nullopt;
    }
    // The first guess at a sample's time goes by distance, and the second by the run's own time.
    for (const bool by_distance : {true, false}) {
      for (std::size_t i = 0; i < samples_.size(); ++i) {
        samples_[i].time = by_distance ? static_cast<double>(i + 1) / intervals
                                       : samples_[i].run_time / static_cast<double>(run_.size());
      }
      const Point from = run_.front().p0, to = run_.back().p3;
      curve_ = Cubic::line(from, to);
      if (by_distance && is_straight() && worst_after_sliding() <= tolerance_ && follows_run()) {
        return curve_;
      }
      if (converge() <= tolerance_ && follows_run()) {
        return curve_;
      }
    }
    return std::nullopt;
  }

 private:
  static constexpr int intervals = 32;

  struct Sample {
    Point point;
    double run_time, time;
  };

  bool is_straight() const {
    const Point chord = curve_.p3 - curve_.p0;
    return std::min(dot(chord, leaving_), dot(chord, arriving_)) > (1 - 1e-12) * length(chord);
  }

  /// Returns the distance of the furthest sample.
  double converge() {
    double worst = std::numeric_limits<double>::infinity(), grip = 1;
    for (int step = 0; step < 24; ++step, grip /= 8) {
      choose_handles(grip);
      const double before = std::exchange(worst, worst_after_sliding());
      if (step > 5 && std::abs(before - worst) <= 0.01 * worst) {
        break;
      }
    }
    return worst;
  }

  /// Errors along the curve count `grip` times as much as those across it.
  void choose_handles(double grip) {
    const Point from = curve_.p0, to = curve_.p3;
    double aa = 0, ab = 0, bb = 0, ar = 0, br = 0;
    for (const Sample& sample : samples_) {
      const double t = sample.time, s = 1 - t;
      const Point a = 3 * s * s * t * leaving_, b = -3 * s * t * t * arriving_;
      const Point rest = sample.point - lerp(from, to, t * t * (3 - 2 * t));
      const Point v = velocity(curve_, t);
      const Point along = length(v) > 0 ? v / length(v) : Point{0, 0};
      const auto product = [&](Point p, Point q) {
        return grip * dot(p, q) + (1 - grip) * cross(along, p) * cross(along, q);
      };
      aa += product(a, a);
      ab += product(a, b);
      bb += product(b, b);
      ar += product(a, rest);
      br += product(b, rest);
    }
    const double determinant = aa * bb - ab * ab, total = stations_.back();
    if (determinant > 1e-14 * aa * bb) {
      const auto handle = [&](double scaled) {
        return std::clamp(scaled / determinant, total / 1000, 4 * total);
      };
      curve_.p1 = from + handle(ar * bb - br * ab) * leaving_;
      curve_.p2 = to - handle(br * aa - ar * ab) * arriving_;
    }
  }

  double worst_after_sliding() {
    double worst = 0;
    for (Sample& sample : samples_) {
      sample.time = closest_time(curve_, sample.point, sample.time, 0, 1);
      worst = std::max(worst, length(curve_.at(sample.time) - sample.point));
    }
    return worst;
  }

  bool follows_run() const {
    double from = 0;
    for (std::size_t i = 0; i < run_.size(); ++i) {
      const double to = i + 1 == run_.size()
                            ? 1
                            : closest_time(curve_, run_[i].p3, time_for(stations_[i + 1]), from, 1);
      if (!follows(run_[i], from, to, 0)) {
        return false;
      }
      from = to;
    }
    return true;
  }

  /// A guess, between the times of the samples on either side of a station.
  double time_for(double station) const {
    const double place = station / stations_.back() * intervals;
    const auto i = static_cast<std::size_t>(std::min(place, intervals - 1.0));
    const double before = i == 0 ? 0 : samples_[i - 1].time;
    const double after = i == samples_.size() ? 1 : samples_[i].time;
    return before + (place - static_cast<double>(i)) * (after - before);
  }

  /// Whether a piece of the run is surely close to the part of the fit between two times.
  bool follows(const Cubic& piece, double from, double to, int depth) const {
    checkpoint();
    const Cubic match = part(curve_, from, to);
    const auto close = [&](Point p, Point q) { return length(p - q) <= tolerance_; };
    if (!close(piece.p0, match.p0) || !close(piece.p3, match.p3)) {
      return false;
    }
    if (close(piece.p1, match.p1) && close(piece.p2, match.p2)) {
      return true;
    }
    const auto [head, tail] = piece.split(0.5);
    const double middle = closest_time(curve_, head.p3, (from + to) / 2, from, to);
    return depth < 12 && follows(head, from, middle, depth + 1) &&
           follows(tail, middle, to, depth + 1);
  }

  std::span<const Cubic> run_;
  Point leaving_, arriving_;
  double tolerance_;
  std::vector<double> stations_{0};  ///< Roughly the distance along the run to each knot.
  std::vector<Sample> samples_;
  Cubic curve_{};
};

}  // namespace

std::optional<Cubic> fit_cubic(std::span<const Cubic> run, Point leaving, Point arriving,
                               double tolerance) {
  return Fit(run, leaving, arriving, tolerance).find();
}

}  // namespace bezpost::geometry
