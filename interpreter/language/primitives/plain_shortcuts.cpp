#include "language/primitives/plain_shortcuts.hpp"

#include <functional>

#include "language/expansion/lookahead.hpp"
#include "language/numbers/affine.hpp"
#include "language/numbers/elementary.hpp"

namespace bezpost {

namespace {

using Kind = Value::Kind;

/// The tags that a body reads, in the order of its table row.
using Tags = std::array<Symbol*, 2>;

struct Call {
  Evaluator& evaluator;
  Arguments& arguments;
  const Tags& tags;
  Position position;

  const Value& operator[](std::size_t index) const { return arguments.values[index]; }
  Numbers numbers() const { return evaluator.runtime.numbers; }
  bool has_numbers() const { return (*this)[0].is(Kind::number) && (*this)[1].is(Kind::number); }
};

bool is_variable(const Symbol& tag) {
  return tag.meaning.command == Command::tag && macro_called_by(tag) == nullptr;
}

Value round(const Call& call) {
  const Value& x = call[0];
  const Numbers numbers = call.numbers();
  if (x.is(Kind::pair)) return Value(Point{numbers.round(x.pair().x), numbers.round(x.pair().y)});
  return x.is(Kind::number) ? Value(numbers.round(x.number())) : Value();
}

Value ceiling(const Call& call) {
  return call[0].is(Kind::number) ? Value(0 - call.numbers().floor(0 - call[0].number())) : Value();
}

Value div(const Call& call) {
  if (!call.has_numbers() || call[1].number() == 0) return {};
  const Numbers numbers = call.numbers();
  return Value(numbers.floor(finite(numbers.quotient(call[0].number(), call[1].number()))));
}

Value mod(const Call& call) {
  const Value quotient = div(call);
  if (quotient.is(Kind::vacuous)) return {};
  return Value(finite(call.numbers().sum(call[0].number(), -call[1].number() * quotient.number())));
}

Value raised(const Call& call) {
  if (!call.has_numbers()) return {};
  const double result = power(call.numbers(), call[0].number(), call[1].number());
  return std::isnan(result) ? Value() : Value(finite(result));
}

Value dot_product(const Call& call) {
  if (!call[0].is(Kind::pair) || !call[1].is(Kind::pair)) return {};
  const Numbers numbers = call.numbers();
  const Point u = call[0].pair(), v = call[1].pair();
  return Value(finite(numbers.sum(numbers.product(u.x, v.x), numbers.product(u.y, v.y))));
}

Value unit_vector(const Call& call) {
  if (!call[0].is(Kind::pair) || call[0].pair() == Point{}) return {};
  const double size = finite(norm(call.numbers(), call[0].pair()));
  return Value(finite(nearest(call.numbers(), call[0].pair() / size)));
}

Value direction_at(const Call& call) {
  const Symbol& right = *call.tags[0];
  if (!call[0].is(Kind::number) || !is_variable(right) || !right.meaning.object) return {};
  const Value& base = Variable::root_of(right)->value;
  if (!base.is(Kind::pair)) return {};
  return Value(
      finite(image(call.numbers(), base.pair(), rotation(call.numbers(), call[0].number()))));
}

/// `max` and `min`, where the text is a list of lone tokens that stand for numbers.
template <class Beats>
Value extreme(const Call& call) {
  if (!call[0].is(Kind::number)) return {};
  double best = call[0].number() + 0.0;
  bool after_item = false;
  for (const Token& token : call.arguments.tokens_of(call.arguments.texts[Macro::name_slots])) {
    const bool is_item = token.command() != Command::comma;
    if (std::exchange(after_item, is_item) && is_item) return {};
    if (!is_item) continue;
    const double other = known_number_of(token, &call.arguments);
    if (std::isnan(other) || token.is(call.tags[0])) return {};
    if (Beats{}(call.numbers().order(other, best), 0)) best = other;
  }
  return Value(best);
}

Value whatever(const Call& call) { return call.evaluator.runtime.unknowns.make(Type::numeric); }

/// `z3a` is `(x3a, y3a)`, unless a start of either name is a macro.
Value z(const Call& call) {
  Runtime& runtime = call.evaluator.runtime;
  const NameInProgress name(runtime);
  runtime.names.emplace_back();
  const auto suffix = call.arguments.texts[static_cast<std::size_t>(NamePartKind::suffix)];
  for (const Token& token : call.arguments.tokens_of(suffix)) {
    const bool is_symbol = token.kind == Token::Kind::symbol;
    runtime.names.emplace_back(is_symbol ? token.as.symbol : nullptr,
                               is_symbol ? 0 : token.as.number);
  }

  std::array<const Value*, 2> parts{};
  for (std::size_t axis = 0; axis < parts.size(); ++axis) {
    Symbol& tag = *call.tags.at(axis);
    if (tag.meaning.command != Command::tag) return {};
    runtime.names[runtime.names.size() - name.name().size()].symbol = &tag;
    if (Variable::calls_macro(name.name())) return {};
    Variable& variable = Variable::named(name.name());
    if (variable.type != Type::numeric) return {};
    parts.at(axis) = &call.evaluator.value_of(variable);
  }
  if (parts[0]->known() && parts[1]->known()) {
    return Value(Point{parts[0]->number(), parts[1]->number()});
  }
  return make_tuple(Type::pair, [&](int axis) { return *parts.at(axis); });
}

struct Row {
  std::string_view macro;
  Value (*run)(const Call&);
  std::array<std::string_view, 2> tags = {};
};

constexpr Row rows[] = {
    {"round", round},
    {"ceiling", ceiling},
    {"div", div},
    {"mod", mod},
    {"**", raised},
    {"dotprod", dot_product},
    {"unitvector", unit_vector},
    {"dir", direction_at, {"right"}},
    {"max", extreme<std::greater<>>, {"u_"}},
    {"min", extreme<std::less<>>, {"u_"}},
    {"whatever", whatever},
    {"z", z, {"x", "y"}},
};

class PlainShortcut final : public Shortcut {
 public:
  PlainShortcut(Evaluator& evaluator, const Row& row) : evaluator_(evaluator), run_(row.run) {
    for (std::size_t i = 0; i < tags_.size(); ++i) {
      tags_.at(i) = evaluator.runtime.symbols.find(row.tags.at(i));
    }
  }

  bool is_only_for_speed() const override { return true; }

  Value run(const Macro& /*macro*/, Arguments& arguments, Position call) override {
    return run_({evaluator_, arguments, tags_, call});
  }

 private:
  Evaluator& evaluator_;
  Value (*run_)(const Call&);
  Tags tags_{};
};

Macro& guarded_macro(SymbolTable& symbols, std::string_view name) {
  Macro& macro = *macro_called_by(symbols.intern(name));
  macro.guard.watch(macro);
  return macro;
}

}  // namespace

void attach_plain_shortcuts(Evaluator& evaluator) {
  SymbolTable& symbols = evaluator.runtime.symbols;
  for (const Row& row : rows) {
    guarded_macro(symbols, row.macro).shortcut = Ref<Shortcut>(new PlainShortcut(evaluator, row));
  }
  // One token for the nine of `{curl 1}..{curl 1}`.
  Symbol& straight_join = symbols.make_frozen("--", {Command::straight_join});
  guarded_macro(symbols, "--").quick_body.push_back(Token::of(straight_join, Position::nowhere));
}

}  // namespace bezpost
