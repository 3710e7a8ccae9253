// Finds the boundary of a region by sweeping a line up through its curves, as Bentley and Ottmann
// do. The cost is (arcs + crossings) times a logarithm.
//
// `row_` holds the strands that the line meets, from left to right. It changes in only one way: at
// a vertex, a run of neighbours is cut, and what goes on from there is put in the run's place. The
// edges and vertices so made are a planar graph, and the winding numbers of its faces add up,
// whatever the coordinates say. So rounding cannot leave a contour open.
//
// The graph is also true to the curves, because every two neighbours are in order, to within
// `order_blur`, as far as the crossing that is planned for them. No crossing is trusted to be one:
// the order in which strands leave a vertex is always measured. Strands that coincide are cut at
// the same vertices, and what lies between them is no face.
#include <algorithm>
#include <utility>

#include "curves/checkpoint.hpp"
#include "regions/boundary.hpp"
#include "regions/sweep_line.hpp"

namespace bezpost::geometry {
namespace {

class Sweep {
 public:
  Sweep(const Network& network, const Rule& covers)
      : network_(network), covers_(covers), row_(network.links.size()) {
    make_room(boundary_, network.links.size() + 8);
    make_room(places_, network.links.size());
    places_.resize(network.links.size());
    run_.reserve(8);
    plans_.reserve(8);
  }

  std::vector<BoundaryEdge> run() && {
    for (Index junction = 0; junction < network_.junction_count(); ++junction) {
      const Point point = network_.junction(junction).front().point;
      while (!plans_.empty() && !swept_before(point, plans_.front().due)) {
        if (const Plan plan = plans_.front(); row_[plan.left].plan == plan.number) {
          height_ = plan.due.y;
          pass_crossing(row_.first_in_line(plan.left));
        } else {
          std::pop_heap(plans_.begin(), plans_.end());
          plans_.pop_back();
        }
      }
      height_ = point.y;
      pass_junction(junction, point);
    }
    return std::move(boundary_);
  }

 private:
  using Index = Network::Index;
  using Place = SweepLine::Place;
  using Run = SweepLine::Run;
  static constexpr Place outside = SweepLine::outside;

  /// A crossing to come. It lapses when the strand at `left` gets another plan.
  struct Plan {
    Point due;
    Place left;
    std::uint64_t number;

    bool operator<(const Plan& other) const { return swept_before(other.due, due); }
  };

  void pass_junction(Index junction, Point point) {
    run_.clear();
    Place ending = outside;
    std::size_t endings = 0;
    for (const Network::Joint& joint : network_.junction(junction)) {
      for (const Index index : {joint.arriving, joint.leaving}) {
        const Network::Link& link = network_.links[index];
        if (link.top != junction) {
          push_checked(run_, {link.strand, &link, {point, link.from, 0, 0}, {}, 0, 0, {}, {}});
        } else if (link.bottom != junction) {
          ending = places_[index];
          ++endings;
        }
      }
    }
    const Run gap = endings > 0 ? Run{ending, row_.after(ending)} : row_.gap_for(point);
    const Run run = row_.with_all_endings(row_.widened(gap, point), junction, point, endings);
    pass_vertex(run, point, junction);
  }

  void pass_crossing(Place left) {
    run_.clear();
    const Place right = row_.after(left);
    const Point point = row_[left].crossing_point;
    row_[left].cut = row_[left].crossing.first;
    row_[right].cut = row_[left].crossing.second;
    pass_vertex(row_.widened({row_.before(left), row_.after(right)}, point), point,
                network_.junction_count());
  }

  /// Cuts a run at a point, and replaces it by what goes on and by the new strands in `run_`.
  void pass_vertex(Run run, Point point, Index junction) {
    ++vertex_;
    record_edges(run, point);
    for (Place place = row_.after(run.before); place != run.after; place = row_.after(place)) {
      checkpoint();
      Active& active = row_[place];
      active.plan = 0;
      if (active.link->top != junction) {
        active.strand = rest_of(active.strand, active.cut, point);
        active.start.time = time_of_cut(active);
        push_checked(run_, active);
      }
    }
    sort_run();
    replace(run, point);
    plan_along(run);
  }

  /// Puts the strands of `run_`, in their order, in the place of a run.
  void replace(Run run, Point point) {
    Place place = run.before;
    Windings windings = place == outside ? Windings{} : row_[place].right();
    std::int32_t port = 0;
    for (const Leaving& leaving : order_) {
      place = row_.after(place) != run.after ? row_.after(place) : row_.insert_after(place);
      Active& active = row_[place] = run_[leaving.index];
      places_[static_cast<std::size_t>(active.link - network_.links.data())] = place;
      active.start = {point, active.start.time, vertex_, --port};
      active.left = windings;
      windings = active.right();
    }
    while (row_.after(place) != run.after) {
      row_.erase(row_.after(place));
    }
  }

  /// Plans the next crossing of each pair of neighbours in a run that was just replaced.
  void plan_along(Run run) {
    look_ahead(run.before);
    Place place = run.before;
    for (const Leaving& leaving : order_) {
      place = row_.after(place);
      if (row_.after(place) == run.after) {
        look_ahead(place);
      } else {
        plan(place, leaving.crossing);
      }
    }
  }

  static double time_of_cut(const Active& active) {
    const double from = active.start.time, to = active.link->to;
    return active.cut == 1 ? to : from + active.cut * (to - from);
  }

  /// Whether two neighbours have been one curve since their last vertex.
  static bool are_one_edge(const Active& a, const Active& b) {
    const auto passed = [](const Active& active) {
      return Strand{active.strand.curve.split(active.cut).first, active.strand.lean};
    };
    return a.start.vertex == b.start.vertex && coincide(passed(a), passed(b));
  }

  /// Keeps those edges that end at this vertex and have the region on just one side. Of strands
  /// that are one edge, the one that was given first stands for all.
  void record_edges(Run run, Point point) {
    std::int32_t port = 0;
    bool covered_left = run.before != outside && covers_(row_[run.before].right());
    for (Place place = row_.after(run.before); place != run.after;) {
      const Active *last = &row_[place], *chosen = last;
      for (place = row_.after(place); place != run.after && are_one_edge(*last, row_[place]);
           place = row_.after(place)) {
        last = &row_[place];
        chosen = last->link < chosen->link ? last : chosen;
      }
      if (covers_(last->right()) != covered_left) {
        BoundaryEdge edge{
            chosen->link->segment, chosen->start, {point, time_of_cut(*chosen), vertex_, port++}};
        if (!covered_left) {
          std::swap(edge.from, edge.to);
        }
        push_checked(boundary_, edge);
        covered_left = !covered_left;
      }
    }
  }

  /// Puts in `order_` how the strands of `run_` leave their vertex, from left to right. Their
  /// tangents give a guess. Each swap then puts one pair right and changes no other, so this ends.
  void sort_run() {
    order_.clear();
    for (std::size_t i = 0; i < run_.size(); ++i) {
      push_checked(order_, {i, run_[i].strand.heading(), std::nullopt});
    }
    std::sort(order_.begin(), order_.end(),
              [](const Leaving& a, const Leaving& b) { return a.heading < b.heading; });
    for (std::size_t i = 0; i + 1 < order_.size();) {
      checkpoint();
      const auto crossing =
          first_crossing(run_[order_[i].index].strand, run_[order_[i + 1].index].strand);
      if (crossing && crossing->first == 0 && crossing->second == 0) {
        std::swap(order_[i], order_[i + 1]);
        i -= i > 0 ? 1 : 0;
      } else {
        order_[i++].crossing = crossing;
      }
    }
  }

  /// Plans the next crossing of a strand with the one to its right.
  void look_ahead(Place left) {
    if (left != outside) {
      const Place right = row_.after(left);
      plan(left,
           right == outside ? std::nullopt : first_crossing(row_[left].strand, row_[right].strand));
    }
  }

  void plan(Place left, std::optional<TimePair> times) {
    Active& active = row_[left];
    active.plan = 0;
    if (!times) {
      return;
    }
    const Strand& right = row_[row_.after(left)].strand;
    const Cubic &a = active.strand.curve, &b = right.curve;
    Point point = a.at(times->first);
    // Taking a coordinate from a level or upright line makes it exact.
    for (const auto axis : {&Point::x, &Point::y}) {
      if (b.p0.*axis == b.p3.*axis && std::abs(point.*axis - b.p0.*axis) <= order_blur / 2) {
        point.*axis = b.p0.*axis;
      }
    }
    point.y = std::max(point.y, height_);
    Point due = point;
    // At the height of a junction, rounding must not decide which of the two comes first.
    if (const auto height = network_.height_just_below(point.y)) {
      point.y = due.y = *height;
      // A strand that runs nearly level to the left may be on its way to any junction there. Its
      // crossings come before them all, from right to left.
      if (right.runs_against_sweep(times->second)) {
        due.x = -4 - point.x;  // No coordinate is beyond 2.
      }
    }
    active.plan = ++plan_count_;
    active.crossing = *times;
    active.crossing_point = point;
    push_checked(plans_, {std::min({due, a.p3, b.p3}, swept_before), left, active.plan});
    std::push_heap(plans_.begin(), plans_.end());
  }

  struct Leaving {
    std::size_t index;                 ///< In `run_`.
    double heading;                    ///< Of its strand.
    std::optional<TimePair> crossing;  ///< With the next in the order.
  };

  const Network& network_;
  const Rule& covers_;

  double height_ = 0;  ///< Of the line.
  SweepLine row_;
  std::vector<Place> places_;  ///< Of each link that is in the row.
  std::vector<Plan> plans_;    ///< A heap, with the first that is due on top.
  std::uint64_t plan_count_ = 0;
  std::uint32_t vertex_ = 0;

  std::vector<Active> run_;  ///< The strands that leave the vertex in hand.
  std::vector<Leaving> order_;
  std::vector<BoundaryEdge> boundary_;
};

}  // namespace

Region region_of(const Overlay& overlay) {
  const Network network(overlay);
  return contours_from(Sweep(network, overlay.covers).run(), network);
}

}  // namespace bezpost::geometry
