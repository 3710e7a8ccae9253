#include "language/evaluation/path_builder.hpp"

#include "language/evaluation/evaluator.hpp"
#include "language/numbers/paths.hpp"

namespace bezpost {

namespace {

using geometry::KnotSide;
using geometry::SplineKnot;
using Side = KnotSide::Kind;

constexpr KnotSide curl_one{Side::curl};

KnotSide control_at(Point point) { return {.kind = Side::control, .point = point}; }

bool has_heading(const KnotSide& side) {
  return side.kind == Side::curl || side.kind == Side::direction;
}

/// Copies the curl or direction, but not the tension.
void take_heading(KnotSide& side, const KnotSide& from) {
  side.kind = from.kind;
  side.curl = from.curl;
  side.point = from.point;
}

/// Gathers the knots of one path expression, with what the script asks for on each side of each,
/// and then has the spline solved. They lie at the top of the evaluator's list, from `start_` on.
class PathBuilder {
 public:
  explicit PathBuilder(Evaluator& evaluator)
      : evaluator_(evaluator),
        tokens_(evaluator.tokens),
        knots_(evaluator.knots),
        start_(knots_.size()) {}
  PathBuilder(const PathBuilder&) = delete;
  ~PathBuilder() { knots_.erase(knots_.begin() + start_, knots_.end()); }

  Value build(Value& first) {
    first.settle();
    begin_with(first);
    first.clear();
    while (!cyclic_ && is_between(tokens_.command(), Command::left_brace, Command::ampersand) &&
           read_join()) {
    }
    return finish();
  }

 private:
  /// Shorter paths are quicker to copy than to keep as a prefix.
  static constexpr std::size_t shortest_prefix = 16;

  void begin_with(const Value& first) {
    if (first.is(Value::Kind::path) && !first.path().cyclic &&
        first.path().knots.size() >= shortest_prefix && !is_traced()) {
      // Only its last segment affects what is joined to it, so the rest is not copied.
      prefix_ = Ref(&first.object<SharedPath>());
      append_knots(std::span(first.path().knots).last(2));
      knots_.back().after = {};
    } else {
      append(first, tokens_.input.position());
    }
  }

  void append_knots(std::span<const geometry::Knot> knots) {
    evaluator_.runtime.watchdog.will_allocate(knots.size() * sizeof(SplineKnot));
    for (const auto& [pre, point, post] : knots) {
      knots_.push_back({point, control_at(pre), control_at(post)});
    }
  }

  /// A cycle is cut open, and both ends are left free.
  void append(const Value& piece, Position position) {
    if (piece.is(Value::Kind::pair)) return knots_.push_back({piece.pair()});
    if (!piece.is(Value::Kind::path)) {
      throw_wrong_value(evaluator_.runtime, position, "a piece of a path", "a known pair or path",
                        piece);
    }
    const std::size_t first = knots_.size();
    append_knots(piece.path().knots);
    if (piece.path().cyclic) append_knots(std::span(piece.path().knots).first(1));
    knots_[first].before = {};
    knots_.back().after = {};
  }

  void leave_with(const KnotSide& heading) {
    if (heading.kind == Side::open) return;
    SplineKnot& last = knots_.back();
    take_heading(last.after, heading);
    if (last.before.kind == Side::open) take_heading(last.before, heading);
  }

  /// Reads a join and the piece after it. Returns false if the path ended with a direction.
  bool read_join() {
    if (tokens_.at(Command::left_brace)) leave_with(read_heading());

    const Position position = tokens_.input.position();
    const Command join = tokens_.command();
    if (!is_between(join, Command::straight_join, Command::ampersand)) return false;
    KnotSide arrival;
    tokens_.advance();
    if (join == Command::straight_join) {
      leave_with(curl_one);
      arrival = curl_one;
    } else {
      if (join == Command::path_join) read_tensions_or_controls(arrival);
      if (tokens_.at(Command::left_brace)) {
        const KnotSide heading = read_heading();
        if (arrival.kind != Side::control) take_heading(arrival, heading);
      }
    }

    const std::size_t last = knots_.size() - 1;
    if (tokens_.at(Command::cycle)) {
      tokens_.advance();
      close(join == Command::ampersand && last != start_, arrival, position);
      return true;
    }
    const Position piece_position = tokens_.input.position();
    append(tokens_.read(Precedence::tertiary), piece_position);
    if (join == Command::ampersand) {
      merge(knots_[last], knots_[last + 1], arrival, position);
      knots_.erase(knots_.begin() + last + 1);
    } else {
      connect(knots_[last], knots_[last + 1], arrival);
    }
    return true;
  }

  static void connect(SplineKnot& from, SplineKnot& to, const KnotSide& arrival) {
    if (to.after.kind == Side::open && has_heading(arrival)) take_heading(to.after, arrival);
    if (from.after.kind == Side::open && has_heading(from.before)) {
      take_heading(from.after, from.before);
    }
    const KnotSide before = std::exchange(to.before, arrival);
    if (arrival.kind == Side::open) take_heading(to.before, before);
  }

  /// `&` makes one knot of two, in `from`.
  void merge(SplineKnot& from, SplineKnot& to, const KnotSide& arrival, Position position) const {
    if (!are_touching(evaluator_.runtime.numbers, from.point, to.point)) {
      Printer printer = evaluator_.runtime.printer();
      throw PlacedError(position,
                        "the paths joined by `&` do not touch: one ends at " +
                            printer.value(Value(from.point)) + " and the other starts at " +
                            printer.value(Value(to.point)),
                        "join them with `..` or `--` instead");
    }
    if (from.before.kind == Side::open && from.after.kind == Side::open) {
      take_heading(from.before, curl_one);
    }
    if (to.after.kind == Side::open)
      take_heading(to.after, has_heading(arrival) ? arrival : curl_one);
    from.after = to.after;
  }

  void close(bool merging, const KnotSide& arrival, Position position) {
    cyclic_ = true;
    if (prefix_) {
      const SplineKnot joint = knots_[start_ + 1];
      const std::vector<SplineKnot> tail(knots_.begin() + start_ + 2, knots_.end());
      knots_.resize(start_);
      append(Value(Value::Kind::path, std::exchange(prefix_, {}).get()), position);
      knots_.back() = joint;
      knots_.insert(knots_.end(), tail.begin(), tail.end());
    }
    if (!merging) return connect(knots_.back(), knots_[start_], arrival);
    merge(knots_.back(), knots_[start_], arrival, position);
    knots_[start_] = knots_.back();
    knots_.pop_back();
  }

  Value finish() {
    Runtime& runtime = evaluator_.runtime;
    if (is_traced()) [[unlikely]] {
      trace("before", runtime.printer().choices(std::span(knots_).subspan(start_), cyclic_));
    }
    geometry::Path path = solve_spline(runtime.numbers, std::span(knots_).subspan(start_), cyclic_);
    require_finite(path);
    Value result;
    if (prefix_) {
      path.knots.erase(path.knots.begin());
      result = Value(Value::Kind::path, new SharedPath(std::move(prefix_), std::move(path)));
    } else {
      result = Value(std::move(path));
    }
    if (is_traced()) [[unlikely]] {
      trace("after", runtime.printer().value(result));
    }
    return result;
  }

  bool is_traced() const { return evaluator_.runtime.internals.is_on(Internal::tracingchoices); }

  [[gnu::cold]] void trace(const char* when, const std::string& path) {
    Runtime& runtime = evaluator_.runtime;
    runtime.trace("Path at line " + std::to_string(runtime.current_line()) + ", " + when +
                  " choices:\n" + path + '\n');
  }

  KnotSide read_heading() {
    KnotSide heading;
    tokens_.advance();
    const Position position = tokens_.input.position();
    if (tokens_.at(Command::curl)) {
      heading.kind = Side::curl;
      heading.curl =
          tokens_.read_next_known(Precedence::expression, Value::Kind::number, "a curl").number();
      if (heading.curl < 0) throw PlacedError(position, "a curl cannot be negative");
    } else {
      const Value first = tokens_.read(Precedence::expression);
      if (first.is(Value::Kind::number) && tokens_.at(Command::comma)) {
        const Value y =
            tokens_.read_next_known(Precedence::expression, Value::Kind::number, "a direction's y");
        heading.point = {first.number(), y.number()};
      } else if (first.is(Value::Kind::pair)) {
        heading.point = first.pair();
      } else {
        throw_wrong_value(evaluator_.runtime, position, "a direction", "a known pair", first);
      }
      if (heading.point != Point{}) heading.kind = Side::direction;
    }
    tokens_.require(Command::right_brace, "`}`");
    tokens_.advance();
    return heading;
  }

  void read_tensions_or_controls(KnotSide& arrival) {
    if (tokens_.at(Command::tension)) {
      read_tension(arrival);
      knots_.back().after.tension = arrival.tension;
      knots_.back().after.at_least = arrival.at_least;
      if (tokens_.at(Command::conjunction)) read_tension(arrival);
    } else if (tokens_.at(Command::controls)) {
      arrival = read_control();
      knots_.back().after = arrival;
      if (tokens_.at(Command::conjunction)) arrival = read_control();
    } else {
      return;
    }
    tokens_.require(Command::path_join, "`..`");
    tokens_.advance();
  }

  KnotSide read_control() {
    return control_at(
        tokens_.read_next_known(Precedence::primary, Value::Kind::pair, "a control point").pair());
  }

  void read_tension(KnotSide& side) {
    tokens_.advance();
    side.at_least = tokens_.at(Command::at_least);
    if (side.at_least) tokens_.advance();
    const Position position = tokens_.input.position();
    side.tension =
        tokens_.read_known(Precedence::primary, Value::Kind::number, "a tension").number();
    if (evaluator_.runtime.numbers.order(side.tension, 0.75) < 0) {
      throw PlacedError(position, "a tension must be at least 3/4");
    }
  }

  Evaluator& evaluator_;
  Expander& tokens_;
  std::vector<SplineKnot>& knots_;
  std::size_t start_;
  Ref<SharedPath> prefix_;
  bool cyclic_ = false;
};

}  // namespace

void join_path(Evaluator& evaluator, Value& first) {
  const Watchdog::Level level(evaluator.runtime.watchdog);
  first = PathBuilder(evaluator).build(first);
}

}  // namespace bezpost
