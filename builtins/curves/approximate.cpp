// A cubic is given the curve's ends and end tangents, and the lengths of its handles are fitted to
// samples by Gauss and Newton's method. Its error falls with the sixth power of its length, which
// tells into how many parts a stretch must go when one cubic is not enough.
#include "curves/approximate.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

#include "curves/checkpoint.hpp"
#include "curves/monotone.hpp"

namespace bezpost::geometry {
namespace {

/// The rest of the tolerance is for what lies between the samples.
constexpr double share_of_tolerance = 0.75;

/// A stretch is sampled at least so finely in time, in length and in angle.
constexpr double fewest_intervals = 12;

struct Probe : Tangent {
  double time;
  double distance = 0, angle = 0;  ///< Both from the first probe of the stretch.
};

using Probes = std::vector<Probe>;

double angle_between(const Probe& a, const Probe& b) {
  return std::abs(cross(a.direction, b.direction));
}

void measure(Probes& probes) {
  probes.front().distance = probes.front().angle = 0;
  for (std::size_t i = 1; i < probes.size(); ++i) {
    probes[i].distance = probes[i - 1].distance + length(probes[i].point - probes[i - 1].point);
    probes[i].angle = probes[i - 1].angle + angle_between(probes[i - 1], probes[i]);
  }
}

struct Attempt {
  Cubic curve;
  double error = std::numeric_limits<double>::infinity();
};

Attempt best_cubic(const Probes& probes) {
  const Probe &first = probes.front(), &last = probes.back();
  const double total = last.distance;
  const auto towards = [](const Probe& end, const Probe& inner) {
    return dot(end.direction, inner.point - end.point) < 0 ? -end.direction : end.direction;
  };
  const Point out = towards(first, probes[probes.size() / 4]);
  const Point back = towards(last, probes[probes.size() * 3 / 4 - 1]);

  std::vector<double> times;
  times.reserve(probes.size());
  for (const Probe& probe : probes) {
    times.push_back(probe.distance / total);
  }
  Attempt best;
  double a = total / 3, b = total / 3;
  for (int step = 0; step < 10; ++step) {
    Attempt attempt{{first.point, first.point + a * out, last.point + b * back, last.point}, 0};
    double aa = 0, ab = 0, bb = 0, ar = 0, br = 0;
    for (std::size_t i = 1; i + 1 < probes.size(); ++i) {
      const auto [point, direction] = static_cast<const Tangent&>(probes[i]);
      double& t = times[i];
      for (int slide = 0; slide < 2; ++slide) {
        const double speed = dot(velocity(attempt.curve, t), direction);
        const double change = speed != 0 ? dot(point - attempt.curve.at(t), direction) / speed : 0;
        t = std::clamp(t + std::clamp(change, -0.1, 0.1), 0.0, 1.0);
      }
      const Point miss = point - attempt.curve.at(t);
      attempt.error = std::max(attempt.error, length(miss));
      const double by_a = 3 * t * (1 - t) * (1 - t) * cross(direction, out);
      const double by_b = 3 * t * t * (1 - t) * cross(direction, back);
      aa += by_a * by_a;
      ab += by_a * by_b;
      bb += by_b * by_b;
      ar += by_a * cross(direction, miss);
      br += by_b * cross(direction, miss);
    }
    const bool has_settled = step > 2 && attempt.error > 0.9 * best.error;
    best = attempt.error < best.error ? attempt : best;
    // Lengthening one handle and shortening the other changes little, so that step is damped.
    const double damping = 1e-5 * (aa + bb);
    const double determinant = (aa + damping) * (bb + damping) - ab * ab;
    if (has_settled || !(determinant > 0)) {
      break;
    }
    a = std::clamp(a + (ar * (bb + damping) - br * ab) / determinant, total / 256, 0.75 * total);
    b = std::clamp(b + (br * (aa + damping) - ar * ab) / determinant, total / 256, 0.75 * total);
  }
  return best;
}

class Approximation {
 public:
  Approximation(const std::function<Tangent(double)>& curve, double tolerance)
      : curve_(curve), tolerance_(share_of_tolerance * tolerance) {}

  Probe probe(double time) const { return {curve_(time), time}; }

  void add(Probes probes) {
    checkpoint();
    probes = refined(std::move(probes));
    const Probe &first = probes.front(), &last = probes.back();
    if (last.distance <= tolerance_ / 4 || probes.size() < 4) {
      return push_checked(cubics, Cubic::line(first.point, last.point));
    }
    const Attempt attempt = last.angle < 2.2 ? best_cubic(probes) : Attempt{};
    if (attempt.error <= tolerance_) {
      return push_checked(cubics, attempt.curve);
    }
    const double ratio = attempt.error / tolerance_;
    const int parts = std::isfinite(ratio)
                          ? static_cast<int>(std::clamp(std::pow(ratio, 1. / 6) + 1, 2., 3.))
                          : 2;
    const auto progress = [&](const Probe& p) {
      return (p.distance / last.distance + p.angle) / (1 + last.angle);
    };
    auto from = probes.begin();
    for (int part = 1; part <= parts; ++part) {
      const auto to = part == parts
                          ? probes.end() - 1
                          : std::ranges::lower_bound(from + 1, probes.end() - 1 - (parts - part),
                                                     (part - 0.05) / parts, {}, progress);
      add({std::exchange(from, to), to + 1});
    }
  }

  std::vector<Cubic> cubics;

 private:
  Probes refined(Probes pending) const {
    measure(pending);
    const double duration = (pending.back().time - pending.front().time) / fewest_intervals;
    const double distance = std::max(pending.back().distance / fewest_intervals, tolerance_ / 16);
    const double angle = std::max(pending.back().angle / fewest_intervals, 0.02);
    std::reverse(pending.begin(), pending.end());
    Probes probes{pending.back()};
    for (pending.pop_back(); !pending.empty();) {
      const Probe &a = probes.back(), &b = pending.back();
      const double step = length(b.point - a.point);
      const bool is_coarse = b.time - a.time > duration || step > distance ||
                             (angle_between(a, b) > angle && step > tolerance_ / 16);
      if (is_coarse && b.time - a.time > 1e-14) {
        pending.push_back(probe((a.time + b.time) / 2));
      } else {
        probes.push_back(b);
        pending.pop_back();
      }
    }
    measure(probes);
    return probes;
  }

  const std::function<Tangent(double)>& curve_;
  double tolerance_;
};

}  // namespace

std::vector<Cubic> approximate(const std::function<Tangent(double)>& curve,
                               std::span<const double> times, double tolerance) {
  Approximation approximation(curve, tolerance);
  Probes probes;
  probes.reserve(times.size());
  for (const double time : times) {
    probes.push_back(approximation.probe(time));
  }
  approximation.add(std::move(probes));
  return std::move(approximation.cubics);
}

// The usual cubic for an arc of angle θ strays by a little over 2/27 (θ/4)⁶ of the radius.
std::vector<Cubic> circular_arc(Point centre, Point from, Point to, double tolerance) {
  const double angle = std::atan2(std::abs(cross(from, to)), dot(from, to));
  const double widest =
      std::min(4 * std::pow(13.5 * share_of_tolerance * tolerance / length(from), 1. / 6),
               std::numbers::pi / 2);
  const int count = std::max(1, static_cast<int>(std::ceil(angle / widest - 1e-9)));
  const double handle = 4 * std::tan(angle / count / 4) / 3;
  const auto left_of = [](Point v) { return Point{-v.y, v.x}; };

  std::vector<Cubic> cubics;
  Point a = from;
  for (int i = 1; i <= count; ++i) {
    const double turned = angle * i / count;
    const Point b = i == count ? to : std::cos(turned) * from + std::sin(turned) * left_of(from);
    cubics.push_back({centre + a, centre + (a + handle * left_of(a)),
                      centre + (b - handle * left_of(b)), centre + b});
    a = b;
  }
  return cubics;
}

}  // namespace bezpost::geometry
