#include "picture/shared_path.hpp"

#include <string>

#include "base/error.hpp"

namespace bezpost {

SharedPath::SharedPath(std::vector<geometry::Path> contours) {
  if (contours.size() == 1) {
    path_ = std::move(contours.front());
  } else {
    contours_ = std::make_unique<std::vector<geometry::Path>>(std::move(contours));
  }
}

std::size_t SharedPath::knot_count() const {
  std::size_t count = 0;
  for (const geometry::Path& contour : contours()) count += contour.knots.size();
  return count;
}

void SharedPath::complete() const {
  if (is_compound()) {
    throw Error("this needs a single path, but the region " +
                    (contours_->empty() ? "is empty"
                                        : "has " + std::to_string(contours_->size()) + " contours"),
                "take one with `subcontour(p, i)`, for i from 0 to `contourcount(p) - 1`");
  }
  auto& head = prefix_->path_.knots;
  auto knots = prefix_->unique() ? std::move(head) : head;
  knots.back().post = path_.knots.front().post;
  knots.insert(knots.end(), path_.knots.begin() + 1, path_.knots.end());
  path_.knots = std::move(knots);
  prefix_ = {};
}

geometry::Box bounds(const SharedPath& path) {
  geometry::Box box;
  for (const geometry::Path& contour : path.contours()) box.include(bounds(contour));
  return box;
}

void transform(Ref<SharedPath>& path, const geometry::Transform& map) {
  if (!path->unique()) {
    const auto contours = path->contours();
    path = path->is_compound() ? make<SharedPath>(std::vector(contours.begin(), contours.end()))
                               : make<SharedPath>(path->get());
  }
  for (geometry::Path& contour : path->edit()) contour = transformed(std::move(contour), map);
}

}  // namespace bezpost
