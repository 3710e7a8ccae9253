// Variables, as a tree below each tag: `x3a` is the child `a` of the child `3` of `x`.
//
// Declarations and vardefs speak of patterns, in which `[]` stands for every subscript. A pattern
// is a path of the same tree, through `collective` children. A variable takes its type from its
// pattern when it is created, and a later declaration resets all that match.
#pragma once

#include <functional>
#include <map>
#include <memory>
#include <span>
#include <unordered_map>
#include <vector>

#include "language/values/symbol.hpp"
#include "language/values/value.hpp"

namespace bezpost {

/// A suffix, or else a subscript; a subscript of NaN is the `[]` of a pattern.
struct NamePart {
  // A constructor, so that `emplace_back` writes in place: see Value::copy_members.
  NamePart(Symbol* suffix = nullptr, double index = 0) : symbol(suffix), subscript(index) {}

  Symbol* symbol;
  double subscript;

  static NamePart collective() { return {nullptr, std::numeric_limits<double>::quiet_NaN()}; }
  bool is_collective() const { return std::isnan(subscript); }
};

/// Starts with a tag.
using Name = std::span<const NamePart>;

class Variable final : public Counted {
 public:
  Value value;  ///< Vacuous until it is first used.
  Type type = Type::numeric;
  bool declared = false;
  Ref<Counted> macro;  ///< Of a pattern that `vardef` has defined.

  static Variable* root_of(const Symbol& tag) {
    return static_cast<Variable*>(tag.meaning.object.get());
  }

  [[gnu::always_inline]] static Variable& make_root(Symbol& tag) {
    if (!tag.meaning.object) tag.meaning.object = Ref<Counted>(new Variable);
    return *root_of(tag);
  }

  /// Finds or creates the variable. The name's first part must be a tag.
  static Variable& named(Name name) {
    return name.size() == 1 ? make_root(*name.front().symbol) : suffixed_named(name);
  }

  /// Whether the name, or a start of it, is a vardef's.
  static bool calls_macro(Name name);

  /// Gives the pattern a type, and empties every variable that matches it. `whole` drops their
  /// suffixed variables too. Returns null if the pattern lies below a macro.
  static Variable* declare(Name pattern, Type type, bool whole);

  /// The pattern that is this one with one more part.
  Variable* pattern_below(const NamePart& part) const {
    if (!children_) return nullptr;
    return part.symbol != nullptr ? suffixed(part.symbol) : children_->collective.get();
  }

  /// The variable that is this one with one more part, if it is there and quick to find.
  Variable* existing(const NamePart& part) const {
    if (!children_) return nullptr;
    if (part.symbol != nullptr) return suffixed(part.symbol);
    const auto& dense = children_->dense;
    if (!(part.subscript >= 0 && part.subscript < static_cast<double>(std::ssize(dense)))) {
      return nullptr;
    }
    const auto index = static_cast<std::ptrdiff_t>(part.subscript);
    return static_cast<double>(index) == part.subscript ? dense[index].get() : nullptr;
  }

  /// Visits this variable, whose name is `name`, and all below it, patterns first.
  using Visitor = std::function<void(Name, Variable&)>;
  void visit(std::vector<NamePart>& name, const Visitor& visitor);

 private:
  template <class T>
  using List = std::vector<T, RecyclingAllocator<T>>;

  struct Children : Recycled {
    List<std::pair<Symbol*, Ref<Variable>>> suffixed;
    /// Takes over the search of `suffixed` when that grows long.
    std::unique_ptr<std::unordered_map<const Symbol*, Variable*>> suffix_index;
    Ref<Variable> collective;
    /// Small whole subscripts. A slot may be empty, with its variable in `sparse` or nowhere.
    List<Ref<Variable>> dense;
    std::unique_ptr<std::unordered_map<double, Ref<Variable>>> sparse;
  };

  static Variable& suffixed_named(Name name);
  Variable* suffixed(const Symbol* symbol) const;
  [[gnu::noinline]] Variable& child(const NamePart& part, const Variable* pattern);
  Ref<Variable>& subscript_slot(double subscript);
  std::map<double, Variable*> subscripted() const;
  void reset_matching(Name rest, Type new_type, bool whole);

  std::unique_ptr<Children> children_;
};

}  // namespace bezpost
