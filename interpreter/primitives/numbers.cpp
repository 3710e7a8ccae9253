// Arithmetic, the elementary functions and random numbers.
#include "eval/evaluator.hpp"
#include "primitives/mathematics.hpp"
#include "primitives/tables.hpp"
#include "values/arithmetic.hpp"

namespace bezpost {

namespace {

using Kind = Value::Kind;

bool are_numbers(const Value& a, const Value& b) {
  return a.is(Kind::number) && b.is(Kind::number);
}

template <auto function>
bool on_number(Runtime& /*runtime*/, Value& x) {
  return x.is(Kind::number) && yield(x, function(x.number()));
}

template <auto function>
bool on_numbers(Runtime& /*runtime*/, Value& a, Value& b) {
  return are_numbers(a, b) && yield(a, function(a.number(), b.number()));
}

template <int sign>
bool plus(Runtime& /*runtime*/, Value& a, Value& b) {
  return add(a, b, sign);
}

bool times(Runtime& /*runtime*/, Value& a, Value& b) { return multiply(a, b); }
bool over(Runtime& /*runtime*/, Value& a, Value& b) { return divide(a, b); }
bool negative(Runtime& /*runtime*/, Value& x) { return negate(x); }
bool positive(Runtime& /*runtime*/, Value& x) {
  return Type::numeric <= x.type() && x.type() <= Type::cmykcolor;
}

double square_root(double x) {
  if (x < 0) throw Error("square root of the negative number " + number_text(x, false));
  return std::sqrt(x);
}

double logarithm(double x) {
  if (x <= 0) throw Error("logarithm of " + number_text(x, false) + ", which is not positive");
  return metapost_log(x);
}

double pythagorean_sum(double a, double b) { return norm({a, b}); }

double pythagorean_difference(double a, double b) {
  if (std::abs(a) < std::abs(b)) throw Error("`a +-+ b` needs a to be at least as large as b");
  return finite(std::sqrt(a * a - b * b));
}

double sine(double degrees) { return unit_at_degrees(degrees).y; }
double cosine(double degrees) { return unit_at_degrees(degrees).x; }
double floor_of(double x) { return std::floor(x); }
bool is_odd(double x) { return std::fmod(rounded(x), 2) != 0; }

bool angle(Runtime& runtime, Value& z) {
  if (!z.is(Kind::pair)) return false;
  if (z.pair() == Point{}) {
    // The statement goes on, as macros that look for a point on a curve count on.
    runtime.reporter.complain_once(
        {runtime.input.position(), "the pair (0,0) has no angle", "it is taken to be 0"});
    return yield(z, 0.0);
  }
  return yield(z, std::atan2(z.pair().y, z.pair().x) * (180 / std::numbers::pi) + 0.0);
}

bool length(Runtime& /*runtime*/, Value& x) {
  switch (x.kind()) {
    case Kind::number: return yield(x, std::abs(x.number()));
    case Kind::pair: return yield(x, norm(x.pair()));
    case Kind::string: return yield(x, static_cast<double>(x.string().size()));
    case Kind::path: return yield(x, static_cast<double>(x.path().segment_count()));
    case Kind::picture: {
      double count = 0;
      for (auto [next, end] = component_range(x.picture()); next < end; ++count) {
        next = component_end(x.picture(), next);
      }
      return yield(x, count);
    }
    default: return false;
  }
}

bool uniform_deviate(Runtime& runtime, Value& x) {
  return x.is(Kind::number) && yield(x, x.number() * runtime.random.uniform() + 0.0);
}

bool normal_deviate(Runtime& runtime, Value& x) { return yield(x, runtime.random.normal()); }

void random_seed(Evaluator& evaluator) {
  Expander& tokens = evaluator.tokens;
  tokens.advance();
  tokens.require(Command::assignment, "`:=`");
  const Value seed = tokens.read_next_known(Precedence::expression, Kind::number, "the seed");
  evaluator.runtime.random.seed(seed.number());
}

constexpr Primitive table[] = {
    row::binary("+", Command::plus_or_minus, plus<1>, Quick::plus, positive),
    row::binary("-", Command::plus_or_minus, plus<-1>, Quick::minus, negative),
    row::binary("*", Command::secondary_operator, times, Quick::times),
    row::binary("/", Command::slash, over, Quick::over),
    row::tertiary("++", on_numbers<pythagorean_sum>),
    row::tertiary("+-+", on_numbers<pythagorean_difference>),
    row::unary("sqrt", on_number<square_root>),
    row::unary("sind", on_number<sine>),
    row::unary("cosd", on_number<cosine>),
    row::unary("mlog", on_number<logarithm>),
    row::unary("mexp", on_number<metapost_exp>),
    row::unary("floor", on_number<floor_of>),
    row::unary("odd", on_number<is_odd>),
    row::unary("angle", angle),
    row::unary("length", length),
    row::unary("uniformdeviate", uniform_deviate),
    row::nullary("normaldeviate", normal_deviate),
    row::statement("randomseed", random_seed),
};

}  // namespace

PrimitiveTable number_primitives() { return table; }

}  // namespace bezpost
