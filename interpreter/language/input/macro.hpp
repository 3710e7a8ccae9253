// What `def`, `vardef` and the operator definitions store.
#pragma once

#include <string>
#include <vector>

#include "language/input/arguments.hpp"
#include "language/input/token.hpp"

namespace bezpost {

struct Macro;

/// Native code that stands in for a macro's body.
class Shortcut : public Counted {
 public:
  /// Whether `tracingmacros` should show the body's work instead.
  virtual bool is_only_for_speed() const { return false; }

  /// The call's value, or a vacuous one to have the body expanded after all.
  virtual Value run(const Macro& macro, Arguments& arguments, Position call) = 0;
};

/// A shortcut is right only while the symbols in the macro's body mean what they did when it was
/// attached. A Guard remembers those meanings, and compares again whenever one has been redefined.
class Guard {
 public:
  /// Takes in every symbol of the body, and of the macros that it calls.
  void watch(const Macro& macro);

  bool holds(const SymbolTable& symbols) const {
    if (checked_at_ != symbols.epoch()) [[unlikely]] {
      check(symbols);
    }
    return held_;
  }

 private:
  void check(const SymbolTable& symbols) const;

  std::vector<std::pair<const Symbol*, Meaning>> expected_;
  mutable std::uint64_t checked_at_ = 0;
  mutable bool held_ = true;
};

struct Macro final : Counted {
  /// The parameter that follows those in delimiters.
  enum class Tail : std::uint8_t {
    none,
    primary,
    secondary,
    tertiary,
    expr,
    expr_of,
    suffix,
    text
  };

  /// A vardef's first text slots are `#@`, `@` and `@#`, in the order of NamePartKind.
  static constexpr std::size_t name_slots = 3;

  const Symbol* name = nullptr;
  std::vector<ParameterKind> delimited;  ///< The parameters in parentheses.
  Tail tail = Tail::none;
  std::size_t value_count = 0;
  std::size_t text_count = 0;
  bool is_vardef = false;
  bool is_binary = false;       ///< Made by `primarydef` or its kin.
  bool takes_suffix = false;    ///< A vardef with `@#`.
  bool reads_own_name = false;  ///< The body uses `#@`, `@` or `@#`.
  bool takes_only_delimited_values = false;
  TokenList body;

  // While `guard` holds, `shortcut` or `quick_body` has the same effect as `body`.
  Ref<Shortcut> shortcut;
  TokenList quick_body;
  Guard guard;
};

/// The macro that a symbol of a macro's command means.
inline Macro& macro_of(const Meaning& meaning) {
  return *static_cast<Macro*>(meaning.object.get());
}

/// The macro that a call of the bare symbol would run, a vardef included.
Macro* macro_called_by(const Symbol& symbol);

}  // namespace bezpost
