// A path as values and pictures share it.
//
// `p := p -- z` would copy p, which its variable still holds while the join is made. So a join
// may keep its long first operand as a pending prefix. By the time the result is first read the
// assignment has let go of p, and its knots are taken over rather than copied. A prefix is never
// itself pending.
#pragma once

#include <memory>

#include "base/shared.hpp"
#include "bezpost/geometry/path.hpp"

namespace bezpost {

namespace geometry {
class WindingIndex;
}

class SharedPath final : public Counted {
 public:
  explicit SharedPath(geometry::Path path) : path_(std::move(path)) {}

  /// The open path `prefix` followed by `tail`, whose first knot stands for the prefix's last.
  SharedPath(Ref<SharedPath> prefix, geometry::Path tail)
      : path_(std::move(tail)), prefix_(std::move(prefix)) {}

  const geometry::Path& get() const {
    if (prefix_) [[unlikely]] {
      absorb_prefix();
    }
    return path_;
  }

  /// For the sole holder.
  geometry::Path& edit() {
    get();
    winding = {};
    return path_;
  }

  /// What winding queries remember about this path.
  struct WindingCache {
    std::shared_ptr<const geometry::WindingIndex> index;
    int queries = 0;
  };
  mutable WindingCache winding;

 private:
  void absorb_prefix() const {
    auto& head = prefix_->path_.knots;
    auto knots = prefix_->unique() ? std::move(head) : head;
    knots.back().post = path_.knots.front().post;
    knots.insert(knots.end(), path_.knots.begin() + 1, path_.knots.end());
    path_.knots = std::move(knots);
    prefix_ = {};
  }

  mutable geometry::Path path_;
  mutable Ref<SharedPath> prefix_;
};

}  // namespace bezpost
