// The envelope of a convex polygon dragged along a path: the convolution of Guibas, Ramshaw and
// Stolfi, "A kinematic framework for computational geometry" (1983).
//
// While the path's direction lies between two neighbouring edges of the pen, the right side of the
// stroke is the path shifted by the corner between them. So the path is cut into pieces wherever
// it runs parallel to an edge, each piece is shifted by its corner, and the gaps are bridged.
// A direction exactly along an edge belongs to the corner at which that edge ends.
#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include "bezpost/geometry/pen.hpp"
#include "curves/checkpoint.hpp"
#include "curves/hodograph.hpp"

namespace bezpost::geometry {

namespace {

/// A corner of the pen. It counts on past the last one, so a difference is a signed turn.
using Corner = std::ptrdiff_t;

class Polygon {
 public:
  explicit Polygon(const std::vector<Point>& corners) : corners_(corners) {}

  Corner size() const { return std::ssize(corners_); }
  Point operator[](Corner k) const { return corners_[static_cast<std::size_t>(wrapped(k))]; }
  Point edge_after(Corner k) const { return (*this)[k + 1] - (*this)[k]; }

  /// The corner for `direction`, reached from `k` by a turn of at most 180 degrees.
  Corner turn(Corner k, Point direction, bool left) const {
    for (Corner steps = 0; steps < size(); ++steps) {
      const double side = cross(edge_after(left ? k : k - 1), direction);
      if (left ? side < 0 : side >= 0) break;
      k += left ? 1 : -1;
      if (side == 0) break;
    }
    return k;
  }

  /// The corner for `direction` that is fewest steps from `k`, or else the one to the `left`.
  Corner nearest(Corner k, Point direction, bool left) const {
    const Corner ahead = wrapped(corner_for(direction, k) - k);
    return 2 * ahead < size() || (2 * ahead == size() && left) ? k + ahead : k + ahead - size();
  }

 private:
  Corner wrapped(Corner k) const { return (k % size() + size()) % size(); }

  Corner corner_for(Point direction, Corner near) const {
    const Point edge = edge_after(near);
    const double side = cross(edge, direction);
    if (side == 0 && size() == 2) return dot(edge, direction) > 0 ? near + 1 : near;
    return turn(near, direction, side > 0 || (side == 0 && dot(edge, direction) > 0));
  }

  const std::vector<Point>& corners_;
};

/// How the gap before a piece is bridged.
enum class Bridge : std::uint8_t { straight, round, miter, square };

Bridge bridge_for(LineJoin join) {
  if (join == LineJoin::bevel) return Bridge::straight;
  return join == LineJoin::round ? Bridge::round : Bridge::miter;
}

Bridge bridge_for(LineCap cap) {
  if (cap == LineCap::butt) return Bridge::straight;
  return cap == LineCap::round ? Bridge::round : Bridge::square;
}

struct PenPiece {
  Cubic curve;
  Corner corner;
  Bridge bridge;
};

/// Cuts the segments of a closed tour into pieces, following the pen's corner as it goes.
class Cutter {
 public:
  /// `heading` is the direction in which the tour will come back to its start.
  Cutter(const Polygon& pen, Point heading)
      : pen_(pen), heading_(heading), corner_(pen.nearest(0, heading, true)) {}

  Corner corner() const { return corner_; }
  const std::vector<PenPiece>& pieces() const { return pieces_; }

  void add(const Cubic& segment, Bridge bridge) {
    const Hodograph velocity = Hodograph::of(segment);
    const Point departure = velocity.first_direction();
    if (departure == Point{}) return pieces_.push_back({segment, corner_, bridge});
    corner_ = pen_.turn(corner_, departure, cross(heading_, departure) >= 0);
    heading_ = velocity.last_direction();

    Cubic rest = segment;
    double from = 0;
    for (const double to : cut_times(velocity)) {
      if (to - from < shortest_piece) continue;
      const auto [piece, after] = rest.split((to - from) / (1 - from));
      const Point direction = velocity.at((from + to) / 2);
      corner_ = pen_.nearest(corner_, direction, turns_left(velocity, from));
      push_checked(pieces_, {to == 1 ? rest : piece, corner_, from == 0 ? bridge : Bridge::round});
      rest = after;
      from = to;
    }

    // A curve that ends just as it reaches the direction of an edge crosses that edge on the spot.
    const Corner last = pen_.nearest(corner_, heading_, turns_left(velocity, 1));
    if (last == corner_) return;
    corner_ = last;
    pieces_.push_back({{segment.p3, segment.p3, segment.p3, segment.p3}, last, Bridge::round});
  }

 private:
  /// Closer times are one time, found through different edges: a cusp.
  static constexpr double shortest_piece = 1e-9;

  /// A cusp counts as a left turn, which takes the pen round its tip.
  static bool turns_left(const Hodograph& h, double t) {
    const Point bend = lerp(h.d1 - h.d0, h.d2 - h.d1, t);
    return cross(h.at(t), bend) >= -shortest_piece * shortest_piece * dot(bend, bend);
  }

  /// The times at which the segment runs along an edge or stops, in order, and then 1.
  const std::vector<double>& cut_times(const Hodograph& velocity) {
    times_.clear();
    const double standstill = -shortest_piece * length(velocity.first_direction());
    for (Corner k = 0; k < pen_.size(); ++k) {
      checkpoint();
      const Point edge = pen_.edge_after(k);
      for (const double t : velocity.across(edge).roots()) {
        const bool forwards = dot(edge, velocity.at(t)) >= standstill * length(edge);
        if (forwards && t < 1 - shortest_piece) times_.push_back(t);
      }
    }
    std::sort(times_.begin(), times_.end());
    times_.push_back(1);
    return times_;
  }

  const Polygon& pen_;
  Point heading_;
  Corner corner_;
  std::vector<PenPiece> pieces_;
  std::vector<double> times_;
};

/// A gap in the envelope, where the pen rolls from one corner to another about a point of the path.
struct Gap {
  Point at;
  Corner from, to;
  Point in, out;  ///< Unit vectors along the path, or zero beside a piece that is a point.
};

Point unit(Point v) { return v == Point{} ? v : v / length(v); }

/// Strings shifted pieces and the bridges between them into a cycle.
class Tracer {
 public:
  Tracer(const Polygon& pen, double miter_limit, Point start)
      : pen_(pen), miter_limit_(std::max(miter_limit, 1.0)), path_{{Knot::corner(start)}, true} {}

  void bridge(const Gap& gap, Bridge kind) {
    if (gap.from == gap.to) return;
    // Turning right, the gap is inside the stroke, where any line will do.
    if (gap.to > gap.from) {
      const bool has_directions = gap.in != Point{} && gap.out != Point{};
      if (kind == Bridge::round) roll(gap);
      if (kind == Bridge::miter && has_directions) miter(gap);
      if (kind == Bridge::square && has_directions) square(gap);
    }
    line_to(gap.at + pen_[gap.to]);
  }

  void follow(const PenPiece& piece) {
    const Point shift = pen_[piece.corner];
    const Cubic& c = piece.curve;
    path_.knots.back().post = c.p1 + shift;
    push_checked(path_.knots, {c.p2 + shift, c.p3 + shift, c.p3 + shift});
  }

  /// The last piece has come back to the first knot.
  Path close() && {
    path_.knots.front().pre = path_.knots.back().pre;
    path_.knots.pop_back();
    return std::move(path_);
  }

 private:
  void line_to(Point p) { push_checked(path_.knots, Knot::corner(p)); }

  void roll(const Gap& gap) {
    for (Corner k = gap.from + 1; k < gap.to; ++k) line_to(gap.at + pen_[k]);
  }

  void miter(const Gap& gap) {
    const double half_cosine_squared = (1 + dot(gap.in, gap.out)) / 2;
    const double sine = cross(gap.in, gap.out);
    if (miter_limit_ * miter_limit_ * half_cosine_squared < 1 || std::abs(sine) < 1e-4) return;
    const double reach = cross(pen_[gap.to] - pen_[gap.from], gap.out) / sine;
    line_to(gap.at + pen_[gap.from] + reach * gap.in);
  }

  /// Pushes the line across the gap outwards until it clears the pen.
  void square(const Gap& gap) {
    const Point base = pen_[gap.from], across = pen_[gap.to] - base;
    double height = 0;
    for (Corner k = gap.from + 1; k < gap.to; ++k) {
      height = std::max(height, cross(pen_[k] - base, across));
    }
    const auto pushed = [&](Corner corner, Point along) {
      const double rise = cross(along, across);
      return gap.at + pen_[corner] + (rise == 0 ? 0 : height / rise) * along;
    };
    line_to(pushed(gap.from, gap.in));
    line_to(pushed(gap.to, gap.out));
  }

  const Polygon& pen_;
  double miter_limit_;
  Path path_;
};

/// The segments of a cycle, or those of an open path out and back.
std::vector<Cubic> tour_of(const Path& path) {
  const std::size_t count = path.segment_count();
  std::vector<Cubic> tour;
  tour.reserve(path.cyclic ? count : 2 * count);
  for (std::size_t i = 0; i < count; ++i) tour.push_back(path.segment(i));
  for (std::size_t i = path.cyclic ? 0 : count; i-- > 0;) {
    const Cubic out = tour[i];
    tour.push_back({out.p3, out.p2, out.p1, out.p0});
  }
  return tour;
}

Point final_heading(const std::vector<Cubic>& tour) {
  for (std::size_t i = tour.size(); i-- > 0;) {
    const Point heading = Hodograph::of(tour[i]).last_direction();
    if (heading != Point{}) return heading;
  }
  return {};
}

/// A path that never moves has no sides. Only a round cap or join leaves a mark: the pen itself.
Path envelope_of_point(const Polygon& pen, Point at, Bridge bridge) {
  Tracer tracer(pen, 1, at + pen[0]);
  tracer.bridge({at, 0, pen.size(), {}, {}}, bridge);
  tracer.follow({{at, at, at, at}, 0, bridge});
  return std::move(tracer).close();
}

}  // namespace

Path envelope(const Pen& pen, const Path& path, const StrokeStyle& style) {
  if (pen.elliptical() || path.knots.empty()) return path;
  const Polygon polygon(pen.corners);
  const Bridge join = bridge_for(style.join);
  const Bridge at_ends = path.cyclic ? join : bridge_for(style.cap);
  const std::vector<Cubic> tour = tour_of(path);
  const Point heading = final_heading(tour);
  if (heading == Point{}) return envelope_of_point(polygon, path.knots[0].point, at_ends);

  Cutter cutter(polygon, heading);
  Corner corner = cutter.corner();
  for (std::size_t i = 0; i < tour.size(); ++i) {
    cutter.add(tour[i], i % path.segment_count() == 0 ? at_ends : join);
  }

  Tracer tracer(polygon, style.miter_limit, tour[0].p0 + polygon[corner]);
  const PenPiece* previous = &cutter.pieces().back();
  for (const PenPiece& piece : cutter.pieces()) {
    tracer.bridge({piece.curve.p0, corner, piece.corner,
                   unit(Hodograph::of(previous->curve).last_direction()),
                   unit(Hodograph::of(piece.curve).first_direction())},
                  piece.bridge);
    tracer.follow(piece);
    corner = piece.corner;
    previous = &piece;
  }
  return std::move(tracer).close();
}

}  // namespace bezpost::geometry
