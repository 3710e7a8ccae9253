// Recursive descent over the expanded tokens, computing as it goes. MetaPost has no static grammar,
// so there is no tree: every function here starts at the current token, and leaves current the
// first one that it did not use.
#pragma once

#include <optional>
#include <vector>

#include "bezpost/geometry/spline.hpp"
#include "language/evaluation/primitive.hpp"
#include "language/expansion/expander.hpp"

namespace bezpost {

class Evaluator final : public ExpressionReader {
 public:
  Evaluator(Host& host, Settings settings) : tokens(host, std::move(settings), *this) {}

  /// Runs statements to the end of the input. Returns true if `end` came first.
  bool run_program();

  void read(Value& value, Precedence precedence) override;

  /// A variable that is named to be changed, as after `addto`; `follower` must come after it.
  /// Its name is left in Runtime::names.
  void read_target(Command follower, const char* follower_spelling);

  /// The variable of a name that was read a while ago, and whose tag may since have been redefined.
  Variable& variable_named(Name name, Position position) const {
    if (name.front().symbol->meaning.command != Command::tag ||
        name.size() > runtime.settings.limits.depth) [[unlikely]] {
      throw_lost_variable(name, position);
    }
    return Variable::named(name);
  }

  /// A variable's value, settled; a fresh unknown if it has none yet.
  Value& value_of(Variable& variable) const {
    if (!variable.value.is_known_value()) [[unlikely]] {
      runtime.unknowns.refresh(variable.value, variable.type);
    }
    return variable.value;
  }

  /// An equation, an assignment, or a chain of them.
  void read_equations();

  Expander tokens;
  Runtime& runtime = tokens.runtime;

  /// The knots of the paths being joined, one path inside another's operand.
  std::vector<geometry::SplineKnot> knots;

 private:
  /// Asks `primary` to leave a variable unread if `follower` comes next.
  struct Target {
    Command follower;
    bool found = false;
    std::optional<std::uint32_t> internal = {};
  };

  /// What follows a name in brackets: a subscript, or the `[a` of `t[a,b]`.
  struct Bracket {
    Value inside;
    Position position = Position::nowhere;
    bool is_mediation = false;
  };

  // Results are written into the first parameter, which spares a move at every level. The hottest
  // functions are kept out of their callers, whose frames then stay small.

  // language/evaluation/primary.hpp
  void primary(Value& value, Target* target = nullptr);
  void expression(Value& value, Precedence precedence);

  // language/evaluation/primary.cpp
  void other_operand(Value& value, Target* target);
  [[gnu::noinline]] void capsule(Value& value);
  [[gnu::noinline]] void internal(Value& value, Target* target);
  [[gnu::noinline]] void nullary(Value& value);
  [[gnu::noinline]] void finish_number(Value& number);
  [[gnu::noinline]] double read_denominator();
  [[gnu::noinline]] void delimited(Value& value);
  [[gnu::noinline]] void tuple(Value& first);
  void tuple_part(Value& part);
  [[gnu::noinline]] void prefixed(Value& value);
  [[gnu::noinline]] void of_operation(Value& value);
  [[gnu::noinline]] void suffix_as_string(Value& value);
  [[gnu::noinline]] void label(Value& value);
  [[gnu::noinline]] void mediate(Value& share);
  void finish_mediation(Value& share, Value& from, Position position);
  void put_back_bracket(const Value& inside, Position position);

  // language/evaluation/variables.cpp
  [[gnu::noinline]] void variable(Value& result, Target* target);
  [[gnu::noinline]] void bare_call(const Macro& macro, Value& result);
  [[gnu::noinline]] void suffixed_variable(Symbol& tag, Position position, Value& result,
                                           Target* target);
  void finish_call(bool done, Value& result);
  bool read_name_part(Bracket& bracket);
  [[noreturn]] void throw_lost_variable(Name name, Position position) const;

  // language/evaluation/expression.cpp
  void extend(Value& left, Precedence precedence);
  [[gnu::noinline]] void apply_macro(Value& left, Precedence right_precedence);
  void apply(const Primitive& primitive, Position position, Value& operand);
  void apply(const Primitive& primitive, Position position, Value& left, Value& right);
  [[noreturn]] void throw_inapplicable(std::string_view name, Position position, const Value& left,
                                       const Value* right) const;

  // language/evaluation/statement.cpp
  [[gnu::noinline]] void group(Value& value);
  void statement(Value& value);
  bool equations(Value& value);
  [[gnu::noinline]] void finish_equation(Value& left, const Target& target,
                                         const NameInProgress& name);
  [[gnu::noinline]] void declaration();
  [[gnu::noinline]] void finish_expression_statement(Value& value, Position start);
  [[gnu::noinline]] void recover(const Error& error);
};

}  // namespace bezpost
