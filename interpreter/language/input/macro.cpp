#include "language/input/macro.hpp"

#include <algorithm>

namespace bezpost {

Macro* macro_called_by(const Symbol& symbol) {
  const Meaning& meaning = symbol.meaning;
  if (!meaning.object) return nullptr;
  if (meaning.command != Command::tag) return &macro_of(meaning);
  return static_cast<Macro*>(Variable::root_of(symbol)->macro.get());
}

void Guard::watch(const Macro& macro) {
  for (const Token& token : macro.body.all()) {
    if (token.kind != Token::Kind::symbol) continue;
    Symbol& symbol = *token.as.symbol;
    // A shortcut that depends on a tag looks at it afresh in each call.
    if (symbol.meaning.command == Command::tag) continue;
    const auto is_this = [&](const auto& entry) { return entry.first == &symbol; };
    if (std::any_of(expected_.begin(), expected_.end(), is_this)) continue;
    symbol.watched = true;
    expected_.emplace_back(&symbol, symbol.meaning);
    if (const Macro* called = macro_called_by(symbol)) watch(*called);
  }
}

void Guard::check(const SymbolTable& symbols) const {
  checked_at_ = symbols.epoch();
  held_ = std::all_of(expected_.begin(), expected_.end(),
                      [](const auto& entry) { return entry.first->meaning == entry.second; });
}

}  // namespace bezpost
