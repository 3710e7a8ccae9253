// A path as values and pictures share it.
//
// `p := p -- z` would copy p, which its variable still holds while the join is made. So a join
// may keep its long first operand as a pending prefix. By the time the result is first read the
// assignment has let go of p, and its knots are taken over rather than copied. A prefix is never
// itself pending.
//
// A region is a path of any number of closed contours. One with a single contour is an ordinary
// cycle. Any other has no time along it, so `get` refuses it, and only `contours` can read it.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "base/shared.hpp"
#include "bezpost/geometry/path.hpp"

namespace bezpost {

namespace geometry {
class WindingIndex;
}

class SharedPath final : public Counted {
 public:
  explicit SharedPath(geometry::Path path) : path_(std::move(path)) {}

  explicit SharedPath(std::vector<geometry::Path> contours);

  /// The open path `prefix` followed by `tail`, whose first knot stands for the prefix's last.
  SharedPath(Ref<SharedPath> prefix, geometry::Path tail)
      : path_(std::move(tail)), prefix_(std::move(prefix)) {}

  const geometry::Path& get() const {
    if (prefix_ || is_compound()) [[unlikely]] {
      complete();
    }
    return path_;
  }

  bool is_compound() const { return contours_ != nullptr; }
  bool is_closed() const { return is_compound() || path_.cyclic; }
  std::span<const geometry::Path> contours() const {
    return is_compound() ? std::span<const geometry::Path>(*contours_) : std::span(&get(), 1);
  }
  std::size_t knot_count() const;

  /// For the sole holder.
  std::span<geometry::Path> edit() {
    winding = {};
    if (is_compound()) return *contours_;
    get();
    return {&path_, 1};
  }

  /// What winding queries remember about this path.
  struct WindingCache {
    std::shared_ptr<const geometry::WindingIndex> index;
    int queries = 0;
  };
  mutable WindingCache winding;

 private:
  void complete() const;

  mutable geometry::Path path_;
  mutable Ref<SharedPath> prefix_;
  std::unique_ptr<std::vector<geometry::Path>> contours_;  ///< Set unless there is exactly one.
};

geometry::Box bounds(const SharedPath& path);

/// Changes the path in place if nothing else holds it.
void transform(Ref<SharedPath>& path, const geometry::Transform& map);

}  // namespace bezpost
