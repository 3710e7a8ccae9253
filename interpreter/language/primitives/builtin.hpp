// Native code behind a name that only a module defines. It reserves no word: `input geometry` and
// `input regions` define each builtin as a macro whose body is a row of a table.
#pragma once

#include <span>
#include <string_view>

#include "language/runtime/runtime.hpp"

namespace bezpost {

class BuiltinCall;
class Evaluator;

struct Builtin {
  /// A `list` is a function of any number of arguments. Its `arity` is 0.
  enum class Syntax : std::uint8_t { function, list, relation, tertiary_operator, prefix };

  std::string_view name;
  Syntax syntax;
  std::size_t arity;
  Value (*run)(BuiltinCall&);
  bool in_paper = false;  ///< Jackowski's article has a macro of this name.
};

/// Throws Error at a wrong argument, and Abort at a limit.
Value run_builtin(Runtime& runtime, const Builtin& builtin, std::span<Value> arguments,
                  Position call);

Ref<Shortcut> builtin_shortcut(Evaluator& evaluator, const Builtin& builtin);

void define_builtins(Evaluator& evaluator, std::span<const Builtin> builtins);

}  // namespace bezpost
