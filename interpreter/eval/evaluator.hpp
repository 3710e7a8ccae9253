// Recursive descent over the expanded tokens, computing as it goes. MetaPost has no static grammar,
// so there is no tree: every function here starts at the current token, and leaves current the
// first one that it did not use.
#pragma once

#include <optional>
#include <vector>

#include "bezpost/geometry/spline.hpp"
#include "eval/primitive.hpp"
#include "expand/expander.hpp"

namespace bezpost {

class Evaluator final : public ExpressionReader {
 public:
  explicit Evaluator(Runtime& its_runtime) : runtime(its_runtime), tokens(its_runtime, *this) {}

  /// Runs statements to the end of the input. Returns true if `end` came first.
  bool run_program();

  Value read(Precedence precedence) override;

  /// A variable that is named to be changed, as after `addto`; `follower` must come after it.
  /// Its name is left in Runtime::names.
  void read_target(Command follower, const char* follower_spelling);

  /// The variable of a name that was read a while ago, and whose tag may since have been redefined.
  Variable& variable_named(Name name, Position position) const;

  /// A variable's value, settled; a fresh unknown if it has none yet.
  Value& value_of(Variable& variable) const {
    if (variable.value.is(Value::Kind::vacuous))
      variable.value = runtime.unknowns.make(variable.type);
    variable.value.settle();
    return variable.value;
  }

  /// An equation, an assignment, or a chain of them; or a lone expression, whose value it returns.
  Value read_equations();

  Runtime& runtime;
  Expander tokens;

  /// The knots of the paths being joined, one path inside another's operand.
  std::vector<geometry::SplineKnot> knots;

 private:
  /// Asks `primary` to leave a variable unread if `follower` comes next.
  struct Target {
    Command follower;
    bool found = false;
    std::optional<std::uint32_t> internal = {};
  };

  // eval/primary.cpp
  Value primary(Target* target = nullptr);
  Value operand(Target* target);
  void compound_operand(Value& value);
  void finish_number(Value& number);
  void delimited(Value& value);
  void tuple(Value& first);
  void prefixed(Value& value);
  void of_operation(Value& value);
  void suffix_as_string(Value& value);
  void label(Value& value);
  void put_back_bracket(const Value& inside, Position position);
  void mediate(Value& share);

  // eval/variables.cpp. Those with a `result` return false if they started a macro instead.
  bool variable(Value& result, Target* target);
  bool suffixed_variable(Symbol& tag, Position position, Value& result, Target* target);
  bool read_name_part();
  bool call(const Macro& macro, Name name, std::size_t name_length, Position position,
            Value& result);

  // eval/expression.cpp
  void extend(Value& left, Precedence precedence);
  void apply_binary(Value& left, Precedence right_precedence);
  void apply_macro(Value& left, Precedence right_precedence);
  void apply(const Primitive& primitive, Position position, Value& operand);
  void apply(const Primitive& primitive, Position position, Value& left, Value& right);
  [[noreturn]] void throw_inapplicable(std::string_view name, Position position, const Value& left,
                                       const Value* right) const;

  // eval/statement.cpp
  void group(Value& value);
  Value statement();
  Value chain(bool& is_equation);
  void declaration();
  void finish_expression_statement(Value& value, Position start);
  void skip_to_statement_end();
};

}  // namespace bezpost
