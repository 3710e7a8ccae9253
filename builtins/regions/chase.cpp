#include "regions/chase.hpp"

#include <algorithm>

#include "curves/checkpoint.hpp"
#include "curves/zero.hpp"
#include "regions/strand.hpp"

namespace bezpost::geometry {
namespace {

/// Follows two graphs to where they first part, and on to where they first have the other order.
class Chase {
 public:
  Chase(const Graph& a, const Graph& b) : a_(a), b_(b) {
    const double left = std::max(a.curve.p0.x, b.curve.p0.x);
    const double right = std::min(a.curve.p3.x, b.curve.p3.x);
    if (left < right) {
      const Graph p = a.over(left, right), q = b.over(left, right);
      start_ = {p.from, q.from};
      note({start_, p.curve.p0.y - q.curve.p0.y});
      follow(p, q);
    }
  }

  std::optional<TimePair> leaving(double side) const {
    if (order_ == -side) {
      return start_;
    }
    if (!reversed_) {
      return std::nullopt;
    }
    const TimePair low = ordered_.times, high = reversed_->times;
    const double share = ordered_.gap / (ordered_.gap - reversed_->gap);
    const TimePair guess{low.first + share * (high.first - low.first),
                         low.second + share * (high.second - low.second)};
    const auto times = newton_crossing(a_.curve, b_.curve, guess, low, high);
    return times ? *times : bracketed_crossing(a_.curve, b_, low.first, high.first);
  }

 private:
  struct Place {
    TimePair times;
    double gap;
  };

  static double sure_sign(double gap) { return gap > order_blur ? 1 : gap < -order_blur ? -1 : 0; }

  void note(const Place& place) {
    order_ = order_ != 0 ? order_ : sure_sign(place.gap);
    if (order_ * place.gap > 0) {
      ordered_ = place;
    } else if (order_ * place.gap < -order_blur) {
      reversed_ = place;
    }
  }

  /// Whether the bounds are tight and only rise or only fall.
  static bool is_monotone(const GapBounds& bounds) {
    const auto& [a, b, c, d] = bounds.controls;
    return std::max(b.high - b.low, c.high - c.low) <= order_blur &&
           ((a.low <= b.low && b.low <= c.low && c.low <= d.low) ||
            (a.low >= b.low && b.low >= c.low && c.low >= d.low));
  }

  /// Whether the gap at the end of two pieces tells all that matters about them.
  bool ends_suffice(const Graph& a, const Graph& b, double end_gap) const {
    const Interval slopes = b.slopes(order_blur / 16);
    const GapBounds bounds(a.curve, b.curve, slopes);
    const double side = order_ != 0 ? order_ : sure_sign(end_gap);
    return ((side < 0 || bounds.whole.low >= -2 * order_blur) &&
            (side > 0 || bounds.whole.high <= 2 * order_blur)) ||
           a.curve.p3.x - a.curve.p0.x <= order_blur || is_monotone(bounds) ||
           !slopes.meets(a.slopes(order_blur / 16));
  }

  void follow(const Graph& a, const Graph& b) {
    const double end_gap = a.curve.p3.y - b.curve.p3.y;
    if (ends_suffice(a, b, end_gap)) {
      return note({{a.to, b.to}, end_gap});
    }
    checkpoint();
    const auto [head, tail] = a.curve.split(0.5);
    const double middle = a.arc_time(0.5);
    const auto [b_head, b_tail] = b.cut_at(head.p3.x);
    follow({head, a.from, middle}, b_head);
    if (!reversed_) {
      follow({tail, middle, a.to}, b_tail);
    }
  }

  const Graph &a_, &b_;
  TimePair start_{};
  double order_ = 0;  ///< The sign of the first gap that is more than a blur.
  Place ordered_{};   ///< The last place seen to have that sign.
  std::optional<Place> reversed_;
};

}  // namespace

std::optional<TimePair> newton_crossing(const Cubic& a, const Cubic& b, TimePair guess,
                                        TimePair low, TimePair high) {
  const Powers ax(a, &Point::x), ay(a, &Point::y), bx(b, &Point::x), by(b, &Point::y);
  const Point start = a.p0 - b.p0;
  auto [s, t] = guess;
  for (int step = 0; step < 10; ++step) {
    // The order of the arguments turns the NaN of parallel tangents into a bound.
    s = std::min(high.first, std::max(low.first, s));
    t = std::min(high.second, std::max(low.second, t));
    const Point miss = start + Point{ax.at(s) - bx.at(t), ay.at(s) - by.at(t)};
    if (magnitude(miss) <= 4 * epsilon) {
      return TimePair{s, t};
    }
    const Point u{ax.slope(s), ay.slope(s)}, v{bx.slope(t), by.slope(t)};
    const double scale = 1 / cross(u, v);
    s += scale * cross(v, miss);
    t += scale * cross(u, miss);
  }
  return std::nullopt;
}

TimePair bracketed_crossing(const Cubic& a, const Graph& b, double low, double high) {
  const double s = zero_between([&](double time) { return b.height_of(a.at(time)); }, low, high);
  return {s, b.time_over(a.at(s).x)};
}

std::optional<TimePair> leaving_side(const Graph& a, const Graph& b, double side) {
  return Chase(a, b).leaving(side);
}

}  // namespace bezpost::geometry
