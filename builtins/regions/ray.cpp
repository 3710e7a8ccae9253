// A piece of a curve lies in the box of its control points, so once that box excludes the point,
// the piece's ends alone decide its crossings. Pieces are halved until that is so: first in
// doubles, with a margin for their rounding, and if the margin is reached again in integers.
#include "regions/ray.hpp"

#include <array>
#include <numbers>
#include <vector>

#include "curves/checkpoint.hpp"
#include "curves/checks.hpp"
#include "regions/big_integer.hpp"

namespace bezpost::geometry {
namespace {

constexpr int filter_depth = 48;
constexpr double underflow = std::numeric_limits<double>::min();

/// For a piece moved so that the point is the origin, whose coordinates are off by at most
/// `margin`. Nothing if that leaves a doubt.
std::optional<int> filtered_crossings(const Cubic& piece, Point margin, int depth) {
  const Box box = control_box(piece);
  if (!Box{box.low - margin, box.high + margin}.contains({0, 0})) {
    return ray_crossings_outside({0, 0}, piece.p0, piece.p3);
  }
  if (depth == filter_depth || (box.width() <= margin.x && box.height() <= margin.y)) {
    return std::nullopt;
  }
  const auto [head, tail] = piece.split(0.5);
  const auto first = filtered_crossings(head, margin, depth + 1);
  const auto second = first ? filtered_crossings(tail, margin, depth + 1) : std::nullopt;
  return second ? std::optional(*first + *second) : std::nullopt;
}

/// For a moved piece that is surely all on one side of the line through the origin along its chord,
/// and so crosses as the chord does. This spares a long, thin piece its halvings.
std::optional<int> crossings_beside_chord(const Cubic& piece, const Box& box) {
  const Point chord = piece.p3 - piece.p0;
  const auto [low, high] = std::minmax({cross(chord, piece.p0), cross(chord, piece.p1),
                                        cross(chord, piece.p2), cross(chord, piece.p3)});
  const double margin = 16 * epsilon * box.width() * box.height() + underflow;
  if (low <= margin && high >= -margin) {
    return std::nullopt;
  }
  const int rise = int{piece.p3.y > 0} - int{piece.p0.y > 0};
  return (rise > 0) == (high < 0) ? rise : 0;
}

/// One coordinate of the four control points.
using Ordinates = std::array<BigInteger, 4>;

struct ExactPiece {
  Ordinates x, y;
  int depth;
};

/// Moves `point` to the origin and scales both axes so that every coordinate is an integer.
ExactPiece exact_piece(Point point, const Cubic& c) {
  const auto axis = [](double origin, std::array<double, 4> v) {
    int unit = std::numeric_limits<int>::max();
    for (const double value : {origin, v[0], v[1], v[2], v[3]}) {
      unit = value == 0 ? unit : std::min(unit, BigInteger::last_place(value));
    }
    const auto moved = [&](double value) {
      return BigInteger(value, unit) - BigInteger(origin, unit);
    };
    return Ordinates{moved(v[0]), moved(v[1]), moved(v[2]), moved(v[3])};
  };
  return {axis(point.x, {c.p0.x, c.p1.x, c.p2.x, c.p3.x}),
          axis(point.y, {c.p0.y, c.p1.y, c.p2.y, c.p3.y}), 0};
}

/// De Casteljau's halves, eight times the size so that nothing is divided.
std::pair<Ordinates, Ordinates> halves(const Ordinates& v) {
  const auto twice = [](const BigInteger& n) { return n + n; };
  const BigInteger a = v[0] + v[1], b = v[1] + v[2], c = v[2] + v[3];
  const BigInteger ab = a + b, bc = b + c, middle = ab + bc;
  return {{twice(twice(twice(v[0]))), twice(twice(a)), twice(ab), middle},
          {middle, twice(bc), twice(twice(c)), twice(twice(twice(v[3])))}};
}

bool on_one_side(const Ordinates& v) {
  return std::abs(v[0].sign() + v[1].sign() + v[2].sign() + v[3].sign()) == 4;
}

std::optional<int> exact_crossings(Point point, const Cubic& segment) {
  std::vector<ExactPiece> pending{exact_piece(point, segment)};
  int bits = 0;
  for (std::size_t i = 0; i < 4; ++i) {
    bits = std::max({bits, pending[0].x[i].bit_bound(), pending[0].y[i].bit_bound()});
  }
  // The least of max(|x|, |y|) along the curve is a root of a resultant of degree at most six in
  // these integers, so it is zero or above about 2^(-6 bits). At this depth a piece is smaller.
  const int last_depth = 7 * bits + 64;

  int total = 0;
  while (!pending.empty()) {
    checkpoint();
    const auto [x, y, depth] = std::move(pending.back());
    pending.pop_back();
    if (on_one_side(x) || on_one_side(y)) {
      total += x[0].sign() > 0 ? int{y[3].sign() > 0} - int{y[0].sign() > 0} : 0;
    } else if (depth == last_depth || (x[0].sign() == 0 && y[0].sign() == 0)) {
      return std::nullopt;
    } else {
      auto [x_head, x_tail] = halves(x);
      auto [y_head, y_tail] = halves(y);
      pending.push_back({std::move(x_head), std::move(y_head), depth + 1});
      pending.push_back({std::move(x_tail), std::move(y_tail), depth + 1});
    }
  }
  return total;
}

/// MetaPost puts the controls of a line at rounded thirds, which bends it by a rounding error.
bool on_straight_chord(Point point, const Cubic& c) {
  const Point from = c.p0 - point, to = c.p3 - point, chord = c.p3 - c.p0;
  if (dot(from, to) > 0 || std::abs(cross(from, to)) > 8 * epsilon * dot(chord, chord)) {
    return false;
  }
  const double bend =
      std::max(std::abs(cross(chord, c.p1 - c.p0)), std::abs(cross(chord, c.p2 - c.p0)));
  Box ends{c.p0, c.p0};
  ends.include(c.p3);
  if (!ends.contains(point) || bend > 8 * epsilon * magnitude(ends) * length(chord)) {
    return false;
  }
  const ExactPiece exact = exact_piece(point, c);
  return (exact.x[0] * exact.y[3] - exact.y[0] * exact.x[3]).sign() == 0;
}

}  // namespace

std::optional<int> ray_crossings(Point point, const Cubic& segment) {
  const Box box = control_box(segment);
  if (!box.contains(point)) {
    return ray_crossings_outside(point, segment.p0, segment.p3);
  }
  const Cubic moved{segment.p0 - point, segment.p1 - point, segment.p2 - point, segment.p3 - point};
  if (const auto crossings = crossings_beside_chord(moved, box)) {
    return crossings;
  }
  if (point == segment.p0 || point == segment.p3 || on_straight_chord(point, segment)) {
    return std::nullopt;
  }
  // Each halving is three averages, and each average is off by less than epsilon times the size.
  constexpr double growth = (3 * filter_depth + 1) * epsilon;
  const Point margin{growth * box.width() + underflow, growth * box.height() + underflow};
  const auto filtered = filtered_crossings(moved, margin, 0);
  return filtered ? filtered : exact_crossings(point, segment);
}

double angle_from_crossings(Point point, Point from, Point to, int crossings) {
  if (from == to) {
    return 360.0 * crossings;
  }
  const auto degrees = [](double y, double x) { return std::atan2(y, x) * 180 / std::numbers::pi; };
  // Measured from the ray, on which it is 360 because the ray counts as below itself.
  const auto bearing = [&](Point v) {
    return v.y > 0 ? degrees(v.y, v.x) : 360 - degrees(std::abs(v.y), v.x);
  };
  const Point a = (from - point) / magnitude(from - point),
              b = (to - point) / magnitude(to - point);
  const double total = 360.0 * crossings + bearing(to - point) - bearing(from - point);
  // The direct angle is the more precise, and the total says how many turns it lacks.
  const double direct = degrees(cross(a, b), dot(a, b));
  return direct + 360 * std::round((total - direct) / 360) + 0.0;
}

}  // namespace bezpost::geometry
