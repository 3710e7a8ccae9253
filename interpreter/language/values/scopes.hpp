// What `save` and `interim` put aside until the end of the group.
#pragma once

#include <vector>

#include "language/values/internals.hpp"
#include "language/values/symbol.hpp"

namespace bezpost {

class Scopes {
 public:
  Scopes(SymbolTable& symbols, Internals& internals) : symbols_(symbols), internals_(internals) {}

  /// A group lasts for as long as this object.
  class Group {
   public:
    explicit Group(Scopes& scopes) : scopes_(scopes), saves_(scopes.saves_) { ++scopes.depth_; }
    Group(const Group&) = delete;
    ~Group() {
      --scopes_.depth_;
      if (scopes_.saves_ != saves_) scopes_.restore(saves_);
    }

   private:
    Scopes& scopes_;
    std::size_t saves_;
  };

  /// Makes the symbol a fresh tag. Outside all groups, that is for good.
  void save(Symbol& symbol) {
    Meaning old = symbols_.redefine(symbol, {});
    if (depth_ == 0) return;
    meanings_.emplace_back(&symbol, std::move(old));
    ++saves_;
  }

  void save_internal(std::uint32_t index) {
    if (depth_ == 0) return;
    values_.emplace_back(index, internals_[index]);
    meanings_.emplace_back();
    ++saves_;
  }

 private:
  [[gnu::noinline]] void restore(std::size_t saves) {
    for (; saves_ > saves; --saves_, meanings_.pop_back()) {
      if (auto& [symbol, meaning] = meanings_.back(); symbol != nullptr) {
        symbols_.redefine(*symbol, std::move(meaning));
      } else {
        internals_[values_.back().first] = std::move(values_.back().second);
        values_.pop_back();
      }
    }
  }

  SymbolTable& symbols_;
  Internals& internals_;
  std::size_t depth_ = 0;
  std::size_t saves_ = 0;  ///< The size of `meanings_`, without a division.
  /// In the order of saving. An entry with no symbol stands for the next entry of `values_`.
  std::vector<std::pair<Symbol*, Meaning>> meanings_;
  std::vector<std::pair<std::uint32_t, Value>> values_;
};

}  // namespace bezpost
