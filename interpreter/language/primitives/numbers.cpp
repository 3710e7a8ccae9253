// Arithmetic, the elementary functions and random numbers.
#include "language/evaluation/evaluator.hpp"
#include "language/numbers/elementary.hpp"
#include "language/primitives/tables.hpp"
#include "language/values/arithmetic.hpp"

namespace bezpost {

namespace {

using Kind = Value::Kind;

bool are_numbers(const Value& a, const Value& b) {
  return a.is(Kind::number) && b.is(Kind::number);
}

template <auto function>
bool on_number(Runtime& runtime, Value& x) {
  return x.is(Kind::number) && yield(x, finite(function(runtime.numbers, x.number())));
}

template <auto function>
bool on_numbers(Runtime& runtime, Value& a, Value& b) {
  return are_numbers(a, b) && yield(a, finite(function(runtime.numbers, a.number(), b.number())));
}

template <int sign>
bool plus(Runtime& runtime, Value& a, Value& b) {
  return add(runtime.numbers, a, b, sign);
}

bool times(Runtime& runtime, Value& a, Value& b) { return multiply(runtime.numbers, a, b); }
bool over(Runtime& runtime, Value& a, Value& b) { return divide(runtime.numbers, a, b); }
bool negative(Runtime& runtime, Value& x) { return negate(runtime.numbers, x); }
bool positive(Runtime& /*runtime*/, Value& x) {
  return Type::numeric <= x.type() && x.type() <= Type::cmykcolor;
}

double pythagorean_sum(Numbers numbers, double a, double b) { return norm(numbers, {a, b}); }
double sine(Numbers numbers, double degrees) { return unit_vector_at(numbers, degrees).y; }
double cosine(Numbers numbers, double degrees) { return unit_vector_at(numbers, degrees).x; }
double floor_of(Numbers numbers, double x) { return numbers.floor(x); }

bool is_odd(Runtime& runtime, Value& x) {
  return x.is(Kind::number) && yield(x, std::fmod(runtime.numbers.round(x.number()), 2) != 0);
}

bool angle(Runtime& runtime, Value& z) {
  if (!z.is(Kind::pair)) return false;
  if (z.pair() == Point{}) {
    // The statement goes on, as macros that look for a point on a curve count on.
    runtime.reporter.complain_once(
        {runtime.input.position(), "the pair (0,0) has no angle", "it is taken to be 0"});
    return yield(z, 0.0);
  }
  return yield(z, degrees_of(runtime.numbers, z.pair()));
}

bool length(Runtime& runtime, Value& x) {
  switch (x.kind()) {
    case Kind::number: return yield(x, std::abs(x.number()));
    case Kind::pair: return yield(x, finite(norm(runtime.numbers, x.pair())));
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
  return x.is(Kind::number) && yield(x, runtime.random.uniform(x.number()));
}

bool normal_deviate(Runtime& runtime, Value& x) { return yield(x, runtime.random.normal()); }

void random_seed(Evaluator& evaluator) {
  Expander& tokens = evaluator.tokens;
  tokens.advance();
  tokens.require(Command::assignment, "`:=`");
  const Value seed = tokens.read_next_known(Precedence::expression, Kind::number, "the seed");
  evaluator.runtime.random.seed(seed.number());
}

constexpr Primitive number_table[] = {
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
    row::unary("mexp", on_number<exponential>),
    row::unary("floor", on_number<floor_of>),
    row::unary("odd", is_odd),
    row::unary("angle", angle),
    row::unary("length", length),
    row::unary("uniformdeviate", uniform_deviate),
    row::nullary("normaldeviate", normal_deviate),
    row::statement("randomseed", random_seed),
};

}  // namespace

PrimitiveTable number_primitives() { return number_table; }

}  // namespace bezpost
