// The geometry builtins. They reserve no word: `input geometry` defines each as a macro whose body
// is native code.
#pragma once

#include <span>
#include <string_view>

#include "runtime/runtime.hpp"

namespace bezpost {

class BuiltinCall;

struct Builtin {
  enum class Syntax : std::uint8_t { function, relation, tertiary_operator, prefix };

  std::string_view name;
  Syntax syntax;
  std::size_t arity;
  Value (*run)(BuiltinCall&);
  bool in_paper = false;  ///< Jackowski's article has a macro of this name.
};

std::span<const Builtin> geometry_builtins();

/// Throws Error at a wrong argument.
Value run_builtin(Runtime& runtime, const Builtin& builtin, std::span<Value> arguments,
                  Position call);

Ref<Shortcut> builtin_shortcut(Runtime& runtime, const Builtin& builtin);

}  // namespace bezpost
