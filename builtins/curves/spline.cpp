// Hobby, "Smooth, easy to compute interpolating splines" (1986).
//
// Knots with a curl, a direction or a control break a path into runs that are solved separately.
// A segment leaves its chord at an angle theta and rejoins it at an angle phi. Asking for equal
// mock curvature on both sides of each inner knot gives a tridiagonal system in the thetas.
//
// Angles are in degrees, where right angles are exact, and products are grouped as MetaPost groups
// them: whether a tangent is exactly vertical, say, then has the same answer in both programs.
#include "bezpost/geometry/spline.hpp"

#include <array>
#include <cmath>
#include <numbers>
#include <vector>

#include "curves/angles.hpp"

namespace bezpost::geometry {

namespace {

using Kind = KnotSide::Kind;

/// The cosine and the sine.
Point unit_vector(double degrees) {
  const double size = std::abs(degrees);
  if (size == 90 || size == 270) return {0, (size == 90) == (degrees > 0) ? 1.0 : -1.0};
  if (size == 180) return {-1, 0};
  const double radians = degrees * std::numbers::pi / 180;
  return {std::cos(radians), std::sin(radians)};
}

/// Hobby's function: the length of the handle at the `near` end, in chords.
double handle_length(Point near, Point far, double tension) {
  constexpr double sqrt5 = 2.23606797749978969641;
  const double skew = (near.y - far.y / 16) * (far.y - near.y / 16) * (near.x - far.x);
  double numerator = 2 + skew * std::numbers::sqrt2;
  const double denominator = 3 + near.x * (1.5 * (sqrt5 - 1)) + far.x * (1.5 * (3 - sqrt5));
  if (tension != 1) numerator /= tension;
  return numerator >= 4 * denominator ? 4 : numerator / denominator;
}

/// The ratio of the angle at a curled end of a segment to the angle at its other end.
double curl_ratio(const KnotSide& end, const KnotSide& other) {
  if (end.tension == 1 && other.tension == 1) return (2 * end.curl + 1) / (end.curl + 2);
  const double alpha = 1 / end.tension, beta = 1 / other.tension;
  const double weight = (beta / alpha) * (beta / alpha);
  // Hobby has 3 throughout. This is what mpost's double mode makes of its fixed-point constant.
  const double three = alpha > beta ? 4096.0 * 65536 / 1365 : 3;
  const double numerator = end.curl * (3 - alpha) + weight * beta;
  const double denominator = end.curl * alpha + weight * (three - beta);
  return numerator >= 4 * denominator ? 4 : numerator / denominator;
}

/// A curl at both ends of a segment makes it straight.
void make_line(SplineKnot& from, SplineKnot& to) {
  const Point chord = to.point - from.point;
  const auto handle = [chord](double tension) {
    return tension == 1 ? chord / 3 : chord * (1 / (3 * tension));
  };
  from.after.point = from.point + handle(from.after.tension);
  to.before.point = to.point - handle(to.before.tension);
}

void make_curve(SplineKnot& from, SplineKnot& to, double theta_degrees, double phi_degrees) {
  const Point theta = unit_vector(theta_degrees), phi = unit_vector(phi_degrees);
  double out = handle_length(theta, phi, from.after.tension);
  double in = handle_length(phi, theta, to.before.tension);

  const bool one_side = (theta.y >= 0 && phi.y >= 0) || (theta.y <= 0 && phi.y <= 0);
  if ((from.after.at_least || to.before.at_least) && one_side) {
    // By the law of sines, keep the controls just short of where the tangents meet.
    constexpr double margin = 1 + 0x1p-12;
    const double apex_sine = (std::abs(theta.y) * phi.x + std::abs(phi.y) * theta.x) * margin;
    if (apex_sine > 0) {
      if (from.after.at_least) out = std::min(out, std::abs(phi.y) / apex_sine);
      if (to.before.at_least) in = std::min(in, std::abs(theta.y) / apex_sine);
    }
  }

  const Point chord = to.point - from.point;
  const Point left{-chord.y, chord.x};
  from.after.point = from.point + (theta.x * chord + theta.y * left) * out;
  to.before.point = to.point - (phi.x * chord - phi.y * left) * in;
}

/// One knot of a run, with the chord that leaves it.
struct Row {
  SplineKnot* knot;
  Point chord;
  double length;
  double turn;  ///< From the previous chord to this one; 0 at the ends of an open run.
  /// After elimination, theta = v - u (the next theta) + w (the first theta).
  double u, v, w;
  double theta;
};

/// The segments between two breakpoints, or all those of a cycle that has none.
class Run {
 public:
  /// `rows` has room for the knots at both ends of each segment, and one more.
  Run(std::span<SplineKnot> knots, std::size_t first, std::span<Row> rows, UTurn u_turn)
      : u_turn_(u_turn),
        rows_(rows),
        last_(rows.size() - 2),
        closed_(knots[first].after.kind == Kind::open) {
    for (std::size_t k = 0; k <= last_; ++k) {
      rows_[k].knot = &knots[first];
      if (++first == knots.size()) first = 0;
    }
  }

  void solve() {
    measure_chords();
    start();
    for (std::size_t k = 1; k < last_; ++k) eliminate(k, *rows_[k + 1].knot);
    rows_[last_].theta = closed_ ? close_cycle() : last_theta();
    for (std::size_t k = last_; k-- > 0;) {
      Row& row = rows_[k];
      const Row& next = rows_[k + 1];
      row.theta = row.v - next.theta * row.u;
      make_curve(*row.knot, *next.knot, row.theta, -next.turn - next.theta);
    }
  }

 private:
  void measure_chords() {
    for (std::size_t k = 0; k < last_; ++k) {
      rows_[k].chord = rows_[k + 1].knot->point - rows_[k].knot->point;
      rows_[k].length = length(rows_[k].chord);
      if (k > 0) measure_turn(k);
    }
    rows_[last_].turn = 0;
    if (closed_) {
      rows_[last_].chord = rows_[0].chord;
      rows_[last_].length = rows_[0].length;
      measure_turn(last_);
      rows_[last_ + 1].turn = rows_[1].turn;
    }
  }

  void measure_turn(std::size_t k) {
    const Point heading = rows_[k - 1].chord / rows_[k - 1].length;
    const Point turn{dot(heading, rows_[k].chord), cross(heading, rows_[k].chord)};
    rows_[k].turn = angle_of(turn);
    if (u_turn_ == UTurn::by_sign_of_zero) rows_[k].turn = std::copysign(rows_[k].turn, turn.y);
  }

  void start() {
    Row& row = rows_[0];
    const KnotSide& side = row.knot->after;
    row.u = row.v = 0;
    row.w = closed_ ? 1 : 0;
    if (side.kind == Kind::direction) {
      row.v = within_half_turn(angle_of(side.point) - angle_of(row.chord));
    } else if (side.kind == Kind::curl) {
      row.u = curl_ratio(side, rows_[1].knot->before);
      row.v = -rows_[1].turn * row.u;
    }
  }

  /// Uses the curvature equation at knot `k` to express its theta by the next one.
  void eliminate(std::size_t k, const SplineKnot& next) {
    Row& row = rows_[k];
    const Row& previous = rows_[k - 1];
    const KnotSide& behind = previous.knot->after;

    // A far end's share in the curvature at the knot, and the stiffness of each side.
    const auto share = [](double tension) { return tension == 1 ? 0.5 : 1 / (3 * tension - 1); };
    const auto stiffness = [](double tension) { return tension == 1 ? 2 : 3 - 1 / tension; };
    const double pivot = 1 - previous.u * share(behind.tension);
    double before = row.length * stiffness(behind.tension) * pivot;
    double after = previous.length * stiffness(next.before.tension);
    const double in = row.knot->before.tension, out = row.knot->after.tension;
    if (in < out) before *= (in / out) * (in / out);
    if (out < in) after *= (out / in) * (out / in);
    const double balance = after / (after + before);

    row.u = balance * share(next.before.tension);
    row.v = -rows_[k + 1].turn * row.u;
    if (behind.kind == Kind::curl) {
      // The general case below, with the terms that cancel left out.
      row.v -= row.turn * (1 - balance);
      row.w = 0;
    } else {
      const double rest = (1 - balance) / pivot;
      const double carried = rest * share(behind.tension);
      row.v = row.v - row.turn * rest - previous.v * carried;
      row.w = -previous.w * carried;
    }
  }

  double last_theta() const {
    const Row& row = rows_[last_ - 1];
    const KnotSide& side = rows_[last_].knot->before;
    if (side.kind == Kind::direction) {
      return within_half_turn(angle_of(side.point) - angle_of(row.chord));
    }
    const double ratio = curl_ratio(side, row.knot->after);
    return -(row.v * ratio) / (1 - ratio * row.u);
  }

  /// Finds the theta that the first and the last knot share, and removes it from every row.
  double close_cycle() {
    eliminate(last_, *rows_[1].knot);
    double constant = 0, factor = 1;
    const auto substitute = [&](const Row& row) {
      constant = row.v - constant * row.u;
      factor = row.w - factor * row.u;
    };
    for (std::size_t k = last_ - 1; k > 0; --k) substitute(rows_[k]);
    substitute(rows_[last_]);
    const double theta = constant / (1 - factor);
    for (std::size_t k = 0; k < last_; ++k) rows_[k].v += theta * rows_[k].w;
    return theta;
  }

  UTurn u_turn_;
  std::span<Row> rows_;
  std::size_t last_;
  bool closed_;
};

void solve_run(std::span<SplineKnot> knots, std::size_t first, std::size_t segments, UTurn u_turn) {
  std::array<Row, 64> few_rows;
  std::vector<Row> many_rows;
  const std::size_t count = segments + 2;
  if (count > few_rows.size()) many_rows.resize(count);
  Run(knots, first, {many_rows.empty() ? few_rows.data() : many_rows.data(), count}, u_turn)
      .solve();
}

/// Solves a segment between two breakpoints if that takes no equations.
bool solve_directly(SplineKnot& from, SplineKnot& to) {
  if (from.after.kind != to.before.kind || from.after.kind == Kind::open) return false;
  if (from.after.kind == Kind::curl) {
    make_line(from, to);
  } else if (from.after.kind == Kind::direction) {
    const double chord = angle_of(to.point - from.point);
    make_curve(from, to, angle_of(from.after.point) - chord, chord - angle_of(to.before.point));
  }
  return true;
}

void make_curl(KnotSide& side) {
  side.kind = Kind::curl;
  side.curl = 1;
}

void follow_request(KnotSide& side, const KnotSide& other) {
  if (side.kind != Kind::open || other.kind == Kind::open || other.kind == Kind::control) return;
  side.kind = other.kind;
  side.curl = other.curl;
  side.point = other.point;
}

void follow_control(KnotSide& side, const KnotSide& other, Point heading) {
  if (side.kind != Kind::open || other.kind != Kind::control) return;
  if (heading == Point{}) return make_curl(side);
  side.kind = Kind::direction;
  side.point = heading;
}

/// Leaves each knot open on both of its sides or on neither.
void settle_sides(std::span<SplineKnot> knots, bool cyclic) {
  if (!cyclic) {
    knots.front().before = {.kind = Kind::control, .point = knots.front().point};
    knots.back().after = {.kind = Kind::control, .point = knots.back().point};
  }
  for (SplineKnot& knot : knots) {
    follow_request(knot.before, knot.after);
    follow_request(knot.after, knot.before);
  }
  SplineKnot* from = &knots.back();
  for (SplineKnot& to : knots) {
    if (from->after.kind != Kind::control && from->point == to.point) {
      from->after = to.before = {.kind = Kind::control, .point = to.point};
    }
    from = &to;
  }
  for (SplineKnot& knot : knots) {
    follow_control(knot.before, knot.after, knot.after.point - knot.point);
    follow_control(knot.after, knot.before, knot.point - knot.before.point);
  }
}

}  // namespace

Path solve_spline(std::span<SplineKnot> knots, bool cyclic, UTurn u_turn) {
  Path path{{}, cyclic};
  if (knots.empty()) return path;
  settle_sides(knots, cyclic);

  const std::size_t size = knots.size();
  const auto next = [size](std::size_t i) { return i + 1 == size ? 0 : i + 1; };
  const auto is_open = [knots](std::size_t i) { return knots[i].after.kind == Kind::open; };
  std::size_t start = 0;
  while (start < size && is_open(start)) ++start;
  if (start == size) {
    solve_run(knots, 0, size, u_turn);
  } else {
    // The outer sides of an open path have controls by now, so it is solved like a cycle.
    std::size_t from = start;
    do {
      std::size_t to = next(from), segments = 1;
      for (; is_open(to); to = next(to)) ++segments;
      if (segments > 1 || !solve_directly(knots[from], knots[to]))
        solve_run(knots, from, segments, u_turn);
      from = to;
    } while (from != start);
  }

  // The solvers have left each control in its side's `point`.
  path.knots.reserve(size);
  for (const SplineKnot& knot : knots) {
    path.knots.push_back({knot.before.point, knot.point, knot.after.point});
  }
  return path;
}

}  // namespace bezpost::geometry
