// What `save` and `interim` put aside until the end of the group.
#pragma once

#include <vector>

#include "values/internals.hpp"
#include "values/symbol.hpp"

namespace bezpost {

class Scopes {
 public:
  Scopes(SymbolTable& symbols, Internals& internals) : symbols_(symbols), internals_(internals) {}

  /// A group lasts for as long as this object.
  class Group {
   public:
    explicit Group(Scopes& scopes)
        : scopes_(scopes), meanings_(scopes.meanings_.size()), values_(scopes.values_.size()) {
      ++scopes.depth_;
    }
    Group(const Group&) = delete;
    ~Group() {
      --scopes_.depth_;
      for (auto& saved = scopes_.meanings_; saved.size() > meanings_; saved.pop_back()) {
        scopes_.symbols_.redefine(*saved.back().first, std::move(saved.back().second));
      }
      for (auto& saved = scopes_.values_; saved.size() > values_; saved.pop_back()) {
        scopes_.internals_[saved.back().first] = std::move(saved.back().second);
      }
    }

   private:
    Scopes& scopes_;
    std::size_t meanings_, values_;
  };

  /// Makes the symbol a fresh tag. Outside all groups, that is for good.
  void save(Symbol& symbol) {
    Meaning old = symbols_.redefine(symbol, {});
    if (depth_ > 0) meanings_.emplace_back(&symbol, std::move(old));
  }

  void save_internal(std::uint32_t index) {
    if (depth_ > 0) values_.emplace_back(index, internals_[index]);
  }

 private:
  SymbolTable& symbols_;
  Internals& internals_;
  std::size_t depth_ = 0;
  std::vector<std::pair<Symbol*, Meaning>> meanings_;
  std::vector<std::pair<std::uint32_t, Value>> values_;
};

}  // namespace bezpost
