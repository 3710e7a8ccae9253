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
#include "regions/row.hpp"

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
          pass_crossing(first_in_line(plan.left));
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

  /// A link while the line is on it.
  struct Active {
    Strand strand;
    const Network::Link* link;
    BoundaryEdge::End start;  ///< Where it was last cut.
    Windings left;
    double cut;  ///< The time on the strand of the vertex in hand.

    std::uint64_t plan;  ///< The number of its planned crossing with the next strand, or 0.
    TimePair crossing;
    Point crossing_point;

    Windings right() const { return left + link->step; }
  };
  using Place = Row<Active>::Place;
  static constexpr Place outside = Row<Active>::outside;

  /// A crossing to come. It lapses when the strand at `left` gets another plan.
  struct Plan {
    Point due;
    Place left;
    std::uint64_t number;

    bool operator<(const Plan& other) const { return swept_before(other.due, due); }
  };

  /// The places between two others.
  struct Run {
    Place before, after;
  };

  /// Whether the strand at a place passes through the point. If so, it is marked to be cut there.
  bool passes(Place place, Point point) {
    if (place == outside) {
      return false;
    }
    Active& active = row_[place];
    const Abreast abreast =
        active.strand.curve.p3 == point ? Abreast{0, 1} : locate(active.strand, point);
    active.cut = abreast.time;
    return abreast.within_reach();
  }

  // Along a nearly level strand, heights do not tell which of two places comes first. These two say
  // whether a strand has a crossing with one of its neighbours well before a time and its point.

  bool first_crosses_left(Place place, double time, Point point) {
    const Active& left = row_[row_.before(place)];
    return left.plan != 0 && left.crossing.second < time && is_far(left.crossing_point, point);
  }
  bool first_crosses_right(Place place, double time, Point point) {
    const Active& own = row_[place];
    return own.plan != 0 && own.crossing.first < time && is_far(own.crossing_point, point);
  }
  static bool is_far(Point a, Point b) { return magnitude(a - b) > 4 * vertex_reach; }

  /// The planned crossing at `left`, or the one nearby that it has to wait for.
  Place first_in_line(Place left) {
    while (first_crosses_left(left, row_[left].crossing.first, row_[left].crossing_point)) {
      left = row_.before(left);
    }
    while (first_crosses_right(row_.after(left), row_[left].crossing.second,
                               row_[left].crossing_point)) {
      left = row_.after(left);
    }
    return left;
  }

  /// Takes in the neighbours of a run that pass through the point, unless they must first cross
  /// another.
  Run widened(Run run, Point point) {
    while (passes(run.before, point) &&
           !first_crosses_left(run.before, row_[run.before].cut, point)) {
      run.before = row_.before(run.before);
    }
    while (passes(run.after, point) &&
           !first_crosses_right(run.after, row_[run.after].cut, point)) {
      run.after = row_.after(run.after);
    }
    return run;
  }

  /// The gap in the row where a point belongs. A nearly level strand may pass through the point
  /// while it still waits behind others, so such a strand lets the next one answer for it.
  Run gap_for(Point point) {
    const Place before = row_.last_where([&](Place place) {
      for (; place != outside; place = row_.after(place)) {
        if (const Abreast abreast = locate(row_[place].strand, point); !abreast.within_reach()) {
          return abreast.offset > 0;
        }
      }
      return false;
    });
    return {before, row_.after(before)};
  }

  /// Grows a run until it holds all `count` strands that end at a junction. Any others that lie
  /// between those are squeezed into the junction with them.
  Run with_all_endings(Run run, Index junction, Point point, std::size_t count) {
    const auto ends = [&](Place place) {
      return place != outside && row_[place].link->top == junction;
    };
    for (Place place = row_.after(run.before); place != run.after; place = row_.after(place)) {
      count -= ends(place) ? 1 : 0;
    }
    for (Run probe = run; count > 0;) {
      if (probe.before != outside) {
        passes(probe.before, point);
        const Place place = std::exchange(probe.before, row_.before(probe.before));
        run.before = ends(place) ? probe.before : run.before;
        count -= ends(place) ? 1 : 0;
      }
      if (probe.after != outside) {
        passes(probe.after, point);
        const Place place = std::exchange(probe.after, row_.after(probe.after));
        run.after = ends(place) ? probe.after : run.after;
        count -= ends(place) ? 1 : 0;
      }
    }
    return run;
  }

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
    const Run gap = endings > 0 ? Run{ending, row_.after(ending)} : gap_for(point);
    pass_vertex(with_all_endings(widened(gap, point), junction, point, endings), point, junction);
  }

  void pass_crossing(Place left) {
    run_.clear();
    const Place right = row_.after(left);
    const Point point = row_[left].crossing_point;
    row_[left].cut = row_[left].crossing.first;
    row_[right].cut = row_[left].crossing.second;
    pass_vertex(widened({row_.before(left), row_.after(right)}, point), point,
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

    look_ahead(run.before);
    place = run.before;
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
        due.x = -4 - point.x;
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
  Row<Active> row_;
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
