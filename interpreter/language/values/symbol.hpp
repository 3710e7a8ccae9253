// Interned symbols. A symbol holds its own meaning, so a token is looked up by one load.
#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "base/shared.hpp"
#include "language/syntax/command.hpp"

namespace bezpost {

struct Primitive;
struct Symbol;

struct Meaning {
  Command command = Command::tag;
  bool outer = false;
  std::uint32_t code = 0;  ///< Which primitive of the command, or which internal quantity.
  const Primitive* primitive = nullptr;
  const Symbol* partner = nullptr;  ///< Of a delimiter.
  Ref<Counted> object = {};         ///< A Macro, or a tag's Variable once it has one.

  template <class Code>
  Code code_as() const {
    return static_cast<Code>(code);
  }

  friend bool operator==(const Meaning&, const Meaning&) = default;
};

struct Symbol {
  /// Changed only through the SymbolTable, but for a tag's variable.
  Meaning meaning;
  /// Some cache depends on the meaning: see SymbolTable::epoch.
  bool watched = false;
  /// Stands in no table, so that no script can name or redefine it.
  bool frozen = false;
  std::string name;
};

class SymbolTable {
 public:
  Symbol& intern(std::string_view name);
  Symbol* find(std::string_view name) const;
  Symbol& make_frozen(std::string_view name, Meaning meaning);

  /// Returns the old meaning.
  Meaning redefine(Symbol& symbol, Meaning meaning) {
    if (symbol.watched) ++epoch_;
    if (matters_to_skipping(symbol.meaning) || matters_to_skipping(meaning)) ++branch_epoch_;
    return std::exchange(symbol.meaning, std::move(meaning));
  }

  /// Stays the same for as long as every watched symbol keeps its meaning.
  std::uint64_t epoch() const { return epoch_; }

  /// Stays the same for as long as the same symbols open and close conditionals, and are outer.
  std::uint64_t branch_epoch() const { return branch_epoch_; }

  const std::deque<Symbol>& all() const { return symbols_; }

 private:
  /// Where the symbol of that name is, or would go.
  std::size_t slot_of(std::string_view name) const;

  static bool matters_to_skipping(const Meaning& meaning) {
    return meaning.outer || is_between(meaning.command, Command::if_test, Command::fi_or_else);
  }

  std::deque<Symbol> symbols_;
  /// A hash table with linear probing, never more than half full. Loading plain looks up
  /// thousands of names at every start, and a std::unordered_map took a third of that time.
  std::vector<Symbol*> slots_ = std::vector<Symbol*>(4096);
  std::uint64_t epoch_ = 1;
  std::uint64_t branch_epoch_ = 1;
};

}  // namespace bezpost
