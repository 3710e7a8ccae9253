#include "values/symbol.hpp"

namespace bezpost {

Symbol* SymbolTable::find(std::string_view name) const {
  if (name.size() == 1) return by_character_[static_cast<unsigned char>(name[0])];
  const auto found = by_name_.find(name);
  return found == by_name_.end() ? nullptr : found->second;
}

Symbol& SymbolTable::intern(std::string_view name) {
  if (Symbol* known = find(name)) return *known;
  Symbol& symbol = symbols_.emplace_back();
  symbol.name = name;
  if (name.size() == 1) {
    by_character_[static_cast<unsigned char>(name[0])] = &symbol;
  } else {
    by_name_.emplace(symbol.name, &symbol);
  }
  return symbol;
}

Symbol& SymbolTable::make_frozen(std::string_view name, Meaning meaning) {
  symbols_.push_back({.meaning = std::move(meaning), .frozen = true, .name = std::string(name)});
  return symbols_.back();
}

}  // namespace bezpost
