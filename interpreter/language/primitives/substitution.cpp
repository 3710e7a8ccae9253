#include "language/primitives/substitution.hpp"

#include <algorithm>
#include <chrono>

#include "language/primitives/geometry.hpp"

namespace bezpost {

namespace {

using Kind = Value::Kind;

/// The rest are only counted, so that a long loop gets to the table at its end.
constexpr std::size_t disagreements_shown = 5;

bool has_parameters_of(const Builtin& builtin, const Macro& macro) {
  const bool only_values = std::all_of(macro.delimited.begin(), macro.delimited.end(),
                                       [](auto kind) { return kind == ParameterKind::expr; });
  return macro.value_count == builtin.arity && only_values && macro.tail < Macro::Tail::suffix;
}

template <class Work>
Value timed(double& seconds, Work work) {
  const auto start = std::chrono::steady_clock::now();
  Value result = work();
  seconds += std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  return result;
}

}  // namespace

class Substitution::Comparing final : public Shortcut {
 public:
  Comparing(Substitution& owner, const Builtin& builtin, Comparison& row)
      : owner_(owner), runtime_(owner.evaluator_.runtime), builtin_(builtin), row_(row) {}

  Value run(const Macro& macro, Arguments& arguments, Position call) override {
    if (owner_.inside_a_call_) return {};
    ++row_.calls;
    const int errors_before = runtime_.reporter.error_count();
    Value expected = timed(row_.macro_seconds, [&] { return expand(macro, arguments, call); });
    if (expected.is(Kind::vacuous)) throw PlacedError(call, '`' + row_.name + "` gave no value");
    // The macro's result after its own error is no claim to be checked.
    if (runtime_.reporter.error_count() != errors_before) return expected;

    try {
      judge(expected,
            timed(row_.native_seconds,
                  [&] { return run_builtin(runtime_, builtin_, arguments.values, call); }),
            call);
    } catch (const Error& error) {
      disagree(expected, std::string("an error (") + error.what() + ')', call);
    }
    return expected;
  }

 private:
  Value expand(const Macro& macro, const Arguments& arguments, Position call) {
    struct InsideCall {
      bool& flag;
      ~InsideCall() { flag = false; }
    } const inside{owner_.inside_a_call_ = true};

    Expander& tokens = owner_.evaluator_.tokens;
    auto copy = tokens.input.new_arguments();
    copy->values = arguments.values;
    copy->texts = arguments.texts;
    copy->tokens = arguments.tokens;
    tokens.input.insert(Token::of(runtime_.frozen.end_of_argument, call));
    tokens.input.push_macro(macro, macro.body.all(), std::move(copy), call);
    Value value = tokens.read_next(Precedence::expression);
    if (!tokens.input.token().is(&runtime_.frozen.end_of_argument)) {
      tokens.throw_expected("the end of `" + row_.name + '`');
    }
    return value;
  }

  void judge(const Value& expected, const Value& native, Position call) {
    const bool comparable = expected.kind() == native.kind();
    const auto number = [](const Value& v) { return v.is(Kind::boolean) ? v.truth() : v.number(); };
    if (comparable) {
      const double difference = std::abs(number(expected) - number(native));
      row_.largest_difference = std::max(row_.largest_difference, difference);
      const double allowed = runtime_.settings.tolerance * std::max(1.0, std::abs(number(native)));
      if (difference == 0 || (native.is(Kind::number) && difference <= allowed)) return;
    }
    disagree(expected, Printer(runtime_.symbols, Numbers(NumberSystem::doubles)).value(native),
             call);
  }

  void disagree(const Value& expected, const std::string& native, Position call) {
    if (++row_.disagreements > disagreements_shown) return;
    runtime_.reporter.complain(
        {call, '`' + row_.name + "` disagrees: the macro gives " +
                   Printer(runtime_.symbols, Numbers(NumberSystem::doubles)).value(expected) +
                   ", the builtin " + native});
  }

  Substitution& owner_;
  Runtime& runtime_;
  const Builtin& builtin_;
  Comparison& row_;
};

void Substitution::consider(Macro& macro) {
  const auto builtins = geometry_builtins();
  const auto builtin = std::find_if(builtins.begin(), builtins.end(), [&](const Builtin& b) {
    return b.in_paper && b.name == macro.name->name;
  });
  if (builtin == builtins.end() || !has_parameters_of(*builtin, macro)) return;

  const auto known = std::find_if(rows_.begin(), rows_.end(),
                                  [&](const Comparison& row) { return row.name == builtin->name; });
  Comparison& row =
      known != rows_.end() ? *known : rows_.emplace_back(Comparison{macro.name->name});
  macro.shortcut = evaluator_.runtime.settings.macro_policy == MacroPolicy::native
                       ? builtin_shortcut(evaluator_, *builtin)
                       : Ref<Shortcut>(new Comparing(*this, *builtin, row));
}

}  // namespace bezpost
