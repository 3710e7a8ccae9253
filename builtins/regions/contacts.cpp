// A rising arc and a falling one meet at most once. Two that follow the same diagonal are graphs
// over it, and the question becomes where the gap between two functions vanishes. Their common
// range is halved until the gap is bounded away from zero, or within the tolerance, or monotone.
//
// The bound compares the pieces point by point, rather than with a box or a band, so curves that
// run side by side are told apart, or found to coincide, after few halvings.
#include "regions/contacts.hpp"

#include <algorithm>
#include <optional>

#include "curves/checkpoint.hpp"
#include "curves/zero.hpp"
#include "regions/graph.hpp"

namespace bezpost::geometry {
namespace {

class GapSearch {
 public:
  GapSearch(const Graph& a, const Graph& b, double tolerance, std::vector<Contact>& found)
      : a_(a), b_(b), tolerance_(tolerance), found_(found) {}

  void run() {
    const double left = std::max(a_.curve.p0.x, b_.curve.p0.x);
    const double right = std::min(a_.curve.p3.x, b_.curve.p3.x);
    if (right - left > tolerance_) {
      search(a_.over(left, right), b_.over(left, right));
    }
  }

 private:
  struct Place {
    TimePair times;
    double x;
  };

  bool small(double gap) const { return std::abs(gap) <= tolerance_; }

  void search(const Graph& a, const Graph& b) {
    const Cubic &p = a.curve, &q = b.curve;
    const Interval slopes = b.slopes(tolerance_ / 16);
    const Interval gap = GapBounds(p, q, slopes).whole;
    if (!gap.meets({-tolerance_, tolerance_})) {
      return;
    }

    const Place start{{a.from, b.from}, p.p0.x}, end{{a.to, b.to}, p.p3.x};
    const double start_gap = p.p0.y - q.p0.y, end_gap = p.p3.y - q.p3.y;
    if (std::max(-gap.low, gap.high) <= 2 * tolerance_ || p.p3.x - p.p0.x <= tolerance_) {
      if (small(start_gap) || small(end_gap) || signs_differ(start_gap, end_gap) ||
          small(b.height_of(p.at(0.5)))) {
        report(start, end);
      }
    } else if (slopes.meets(a.slopes(tolerance_ / 16))) {
      checkpoint();
      const double middle = (p.p0.x + p.p3.x) / 2;
      const auto [a_head, a_tail] = a.cut_at(middle);
      const auto [b_head, b_tail] = b.cut_at(middle);
      search(a_head, b_head);
      search(a_tail, b_tail);
    } else if (small(start_gap) || small(end_gap)) {
      report(small(start_gap) ? start : end, small(end_gap) ? end : start);
    } else if (signs_differ(start_gap, end_gap)) {
      const double t = zero_between([&](double s) { return b.height_of(p.at(s)); }, 0, 1);
      const double x = p.at(t).x;
      const Place root{{a.arc_time(t), b.arc_time(b.time_over(x))}, x};
      report(root, root);
    }
  }

  /// Places come from left to right, and join the last one if the arcs have not parted since.
  void report(const Place& from, const Place& to) {
    const auto together_at = [&](double x) {
      return small(b_.height_of(a_.curve.at(a_.time_over(x))) / 2);
    };
    if (reached_ && together_at((*reached_ + from.x) / 2)) {
      found_.back().to = to.times;
    } else {
      found_.push_back({from.times, to.times});
    }
    reached_ = to.x;
  }

  Graph a_, b_;
  double tolerance_;
  std::vector<Contact>& found_;
  std::optional<double> reached_;
};

/// Where `steep` passes through `graph`, which is carried on level beyond its ends to find out.
std::optional<TimePair> single_crossing(const Cubic& steep, const Graph& graph) {
  if (!signs_differ(graph.height_of(steep.p0), graph.height_of(steep.p3))) {
    return std::nullopt;
  }
  const double t = zero_between([&](double s) { return graph.height_of(steep.at(s)); }, 0, 1);
  const double x = steep.at(t).x;
  if (x < graph.curve.p0.x || x > graph.curve.p3.x) {
    return std::nullopt;
  }
  return TimePair{t, graph.time_over(x)};
}

}  // namespace

std::vector<Contact> contacts(const Cubic& a, const Cubic& b, double tolerance) {
  std::vector<Contact> found;
  for (const double end : {0.0, 1.0}) {
    if (const auto t = time_near(b, end == 0 ? a.p0 : a.p3, tolerance)) {
      found.push_back({{end, *t}, {end, *t}});
    }
    if (const auto t = time_near(a, end == 0 ? b.p0 : b.p3, tolerance)) {
      found.push_back({{*t, end}, {*t, end}});
    }
  }

  const DiagonalFrame frame(b);
  const Cubic p = frame(a);
  const Graph q{frame(b)};
  const Point chord = p.p3 - p.p0;
  if (std::abs(chord.x) >= std::abs(chord.y)) {
    GapSearch(chord.x >= 0 ? Graph{p} : Graph{backwards(p), 1, 0}, q, tolerance, found).run();
  } else if (!found.empty()) {
    // There is only one place, so the arcs are together all the way between these ends.
    for (Contact& contact : found) {
      contact.from = found.front().to;
    }
  } else if (const auto times = single_crossing(p, q)) {
    found.push_back({*times, *times});
  }
  return found;
}

}  // namespace bezpost::geometry
