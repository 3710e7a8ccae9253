#include "language/values/symbol.hpp"

namespace bezpost {

std::size_t SymbolTable::slot_of(std::string_view name) const {
  std::uint64_t hash = 0;
  for (const char c : name) hash = (hash ^ static_cast<unsigned char>(c)) * 0x9E37'79B9'7F4A'7C15;
  const std::size_t mask = slots_.size() - 1;
  std::size_t slot = (hash >> 32) & mask;
  while (slots_[slot] != nullptr && slots_[slot]->name != name) slot = (slot + 1) & mask;
  return slot;
}

Symbol* SymbolTable::find(std::string_view name) const { return slots_[slot_of(name)]; }

Symbol& SymbolTable::intern(std::string_view name) {
  if (Symbol* known = find(name)) return *known;
  if (2 * symbols_.size() >= slots_.size()) {
    for (Symbol* old : std::exchange(slots_, std::vector<Symbol*>(2 * slots_.size()))) {
      if (old != nullptr) slots_[slot_of(old->name)] = old;
    }
  }
  Symbol& symbol = symbols_.emplace_back();
  symbol.name = name;
  slots_[slot_of(name)] = &symbol;
  return symbol;
}

Symbol& SymbolTable::make_frozen(std::string_view name, Meaning meaning) {
  symbols_.push_back({.meaning = std::move(meaning), .frozen = true, .name = std::string(name)});
  return symbols_.back();
}

}  // namespace bezpost
