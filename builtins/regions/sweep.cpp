// Finds the boundary of a region by sweeping a line up through its edges, as Bentley and Ottmann
// do.
//
// `row_` holds the edges that the line meets, from left to right. Its invariant is only that every
// two neighbours are in order until their next contact, when they are looked at again. No crossing
// is trusted to be one: order is always measured, halfway to the next contact. So rounding can
// misplace only edges that nearly coincide, and what lies between those has nearly no area.
#include <algorithm>
#include <functional>
#include <queue>
#include <utility>

#include "curves/checks.hpp"
#include "curves/monotone.hpp"
#include "regions/contacts.hpp"
#include "regions/region.hpp"

namespace bezpost::geometry {
namespace {

constexpr double never = std::numeric_limits<double>::infinity();
constexpr std::size_t none = std::numeric_limits<std::size_t>::max();

class Sweep {
 public:
  explicit Sweep(const Region& region)
      : region_(region),
        edges_(region.edges()),
        tolerance_(rounding_distance(region.bounds())),
        states_(edges_.size()) {}

  std::vector<Cubic> run() {
    while (entered_ < edges_.size() || !tops_.empty()) {
      y_ = std::min({entered_ < edges_.size() ? edges_[entered_].bottom() : never,
                     tops_.empty() ? never : tops_.top().first,
                     reviews_.empty() ? never : reviews_.top().first});
      exchange_edges();
      for (; !reviews_.empty() && reviews_.top().first <= y_; reviews_.pop()) {
        if (const auto [y, edge] = reviews_.top(); states_[edge].review_at == y) {
          doubtful_.push_back(edge);
        }
      }
      restore_order();
    }
    return std::move(boundary_);
  }

 private:
  struct State {
    std::size_t place = none;      ///< In the row.
    std::size_t neighbour = none;  ///< The edge to the right when their order was measured.
    double review_at = never;
    Windings left;
    int side = 0;      ///< 1 if the region is only on its left, -1 if only on its right.
    double since = 0;  ///< The time on the edge from which `side` has held.
  };
  using Event = std::pair<double, std::size_t>;
  using Events = std::priority_queue<Event, std::vector<Event>, std::greater<>>;

  double time_on(std::size_t edge, double y) const {
    return time_at(edges_[edge].curve, &Point::y, y);
  }
  double x_on(std::size_t edge, double y) const {
    return edges_[edge].curve.at(time_on(edge, y)).x;
  }

  /// Drops the edges that end on the line and takes in those that start there.
  void exchange_edges() {
    std::vector<std::size_t> ended;
    for (; !tops_.empty() && tops_.top().first <= y_; tops_.pop()) {
      const std::size_t edge = tops_.top().second;
      set_side(edge, 0);
      ended.push_back(std::exchange(states_[edge].place, none));
    }
    std::sort(ended.begin(), ended.end(), std::greater<>());
    const std::size_t old_size = row_.size();
    std::size_t first = none, settled = old_size;  // That many at the right end have not changed.
    for (const std::size_t place : ended) {
      row_.erase(row_.begin() + static_cast<std::ptrdiff_t>(place));
      first = std::min(first, place);
      settled = std::min(settled, row_.size() - place);
    }
    for (; entered_ < edges_.size() && edges_[entered_].bottom() <= y_; ++entered_) {
      const std::size_t place = place_for(edges_[entered_].curve.p0.x);
      first = std::min(first, place);
      settled = std::min(settled, row_.size() - place);
      row_.insert(row_.begin() + static_cast<std::ptrdiff_t>(place), entered_);
      tops_.emplace(edges_[entered_].top(), entered_);
    }
    if (first != none) {
      refresh(first, row_.size() - settled);
      for (std::size_t i = row_.size() - settled; row_.size() != old_size && i < row_.size(); ++i) {
        states_[row_[i]].place = i;
      }
    }
  }

  std::size_t place_for(double x) const {
    std::size_t low = 0, high = row_.size();
    while (low < high) {
      const std::size_t middle = (low + high) / 2;
      const Box box = end_box(edges_[row_[middle]].curve);
      if (box.high.x < x || (box.low.x < x && x_on(row_[middle], y_) < x)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /// Brings the states up to date after a change to the places from `first` to before `last`.
  void refresh(std::size_t first, std::size_t last) {
    first -= first > 0 ? 1 : 0;
    Windings windings = first > 0 ? states_[row_[first]].left : Windings{};
    for (std::size_t i = first; i < last; ++i) {
      const std::size_t edge = row_[i];
      State& state = states_[edge];
      state.place = i;
      state.left = windings;
      windings = windings + edges_[edge].step;
      set_side(edge, int{region_.covers(state.left)} - int{region_.covers(windings)});
      if (i + 1 < row_.size() && state.neighbour != row_[i + 1]) {
        doubtful_.push_back(edge);
      } else if (i + 1 == row_.size()) {
        state.neighbour = none;
      }
    }
  }

  void set_side(std::size_t edge, int side) {
    State& state = states_[edge];
    if (side == state.side) {
      return;
    }
    const double now = time_on(edge, y_);
    if (state.side != 0 && now > state.since) {
      const Cubic piece = part(edges_[edge].curve, state.since, now);
      boundary_.push_back(state.side > 0 ? piece : backwards(piece));
    }
    state.side = side;
    state.since = now;
  }

  /// A swap puts one pair right and changes no other pair's order, so this ends.
  void restore_order() {
    while (!doubtful_.empty()) {
      const std::size_t edge = doubtful_.back(), place = states_[edge].place;
      doubtful_.pop_back();
      if (place == none || place + 1 == row_.size()) {
        continue;
      }
      const std::size_t other = row_[place + 1];
      const auto [leftmost, until] = order_of(std::min(edge, other), std::max(edge, other));
      states_[leftmost].neighbour = leftmost == edge ? other : edge;
      states_[leftmost].review_at = until;
      if (until != never) {
        reviews_.emplace(until, leftmost);
      }
      if (leftmost != edge) {
        std::swap(row_[place], row_[place + 1]);
        states_[edge].neighbour = none;
        refresh(place, place + 2);
      }
    }
  }

  /// Which of two edges is on the left just above the line, and up to what height that is sure.
  std::pair<std::size_t, double> order_of(std::size_t a, std::size_t b) const {
    const Cubic &p = edges_[a].curve, &q = edges_[b].curve;
    if (end_box(p).high.x <= end_box(q).low.x) {
      return {a, never};
    }
    if (end_box(q).high.x <= end_box(p).low.x) {
      return {b, never};
    }
    const double top = std::min(p.p3.y, q.p3.y);
    double until = top;
    for (const Contact& contact : contacts(p, q, tolerance_)) {
      for (const double y : {p.at(contact.from.first).y, p.at(contact.to.first).y}) {
        until = y > y_ ? std::min(until, y) : until;
      }
    }
    const double halfway = (y_ + until) / 2;
    return {x_on(a, halfway) <= x_on(b, halfway) ? a : b, until < top ? until : never};
  }

  const Region& region_;
  const std::vector<Edge>& edges_;
  double tolerance_;
  std::vector<State> states_;

  double y_ = 0;
  std::size_t entered_ = 0;
  std::vector<std::size_t> row_;
  std::vector<std::size_t> doubtful_;  ///< Edges that may belong after their right neighbour.
  Events tops_, reviews_;
  std::vector<Cubic> boundary_;
};

}  // namespace

std::vector<Cubic> boundary_of(const Region& region) { return Sweep(region).run(); }

}  // namespace bezpost::geometry
