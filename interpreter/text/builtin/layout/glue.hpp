// Space that stretches and shrinks, and how a box of a given size sets it.
#pragma once

#include <algorithm>
#include <array>

namespace bezpost::builtin {

/// Space that can give. An order above 0 is TeX's `fil` or `fill`, beside which lower ones are
/// rigid.
struct Glue {
  double width = 0, stretch = 0, shrink = 0;
  int stretch_order = 0, shrink_order = 0;
};

/// Shares out a surplus or a lack of room among entries that each have a `glue`.
class GlueSetting {
 public:
  template <class Entries>
  GlueSetting(const Entries& entries, double surplus) : stretches_(surplus > 0) {
    std::array<double, 4> totals{};
    for (const auto& entry : entries) totals.at(order_of(entry.glue)) += give_of(entry.glue);
    while (order_ > 0 && totals.at(order_) == 0) --order_;
    if (totals.at(order_) != 0) ratio_ = surplus / totals.at(order_);
    if (!stretches_ && order_ == 0) ratio_ = std::max(ratio_, -1.0);
  }

  double length_of(const Glue& glue) const {
    return glue.width + (order_of(glue) == order_ ? ratio_ * give_of(glue) : 0);
  }

 private:
  int order_of(const Glue& glue) const {
    return stretches_ ? glue.stretch_order : glue.shrink_order;
  }
  double give_of(const Glue& glue) const { return stretches_ ? glue.stretch : glue.shrink; }

  bool stretches_;
  int order_ = 3;
  double ratio_ = 0;
};

}  // namespace bezpost::builtin
