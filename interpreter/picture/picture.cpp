#include "picture/picture.hpp"

#include <algorithm>
#include <cmath>

namespace bezpost {

using geometry::Box;
using geometry::Point;
using Kind = Graphic::Kind;

namespace {

Box bounds_of_text(const Text& text) {
  const auto [width, height, depth] = text.extent;
  Box box;
  for (const Point corner : {Point{0, -depth}, {width, -depth}, {width, height}, {0, height}}) {
    box.include(text.transform(corner));
  }
  return box;
}

Box bounds_of_paint(const Graphic& graphic) {
  if (graphic.kind == Kind::text) return bounds_of_text(graphic.text->value);
  if (!graphic.pen) return bounds(*graphic.path);
  Box box;
  for (const geometry::Path& contour : graphic.path->contours()) {
    box.include(stroke_bounds(graphic.pen->value, contour, graphic.style.cap));
  }
  return box;
}

Box overlap(const Box& a, const Box& b) {
  return {{std::max(a.low.x, b.low.x), std::max(a.low.y, b.low.y)},
          {std::min(a.high.x, b.high.x), std::min(a.high.y, b.high.y)}};
}

}  // namespace

Graphic graphic_of(PlacedImage image) {
  constexpr std::array<Point, 4> unit_square{{{0, 0}, {1, 0}, {1, 1}, {0, 1}}};
  auto border =
      make<SharedPath>(transformed(geometry::Path::polyline(unit_square, true), image.placement));
  return {
      .kind = Kind::fill, .path = std::move(border), .paint = {.image = share(std::move(image))}};
}

std::size_t component_end(const Picture& picture, std::size_t first) {
  std::size_t nesting = 0;
  do {
    if (picture.graphics[first].starts_group()) ++nesting;
    if (picture.graphics[first].stops_group()) --nesting;
    ++first;
  } while (nesting > 0);
  return first;
}

std::pair<std::size_t, std::size_t> component_range(const Picture& picture) {
  const std::size_t size = picture.graphics.size();
  if (size > 1 && component_end(picture, 0) == size) return {1, size - 1};
  return {0, size};
}

Box bounds(const Picture& picture, bool true_corners) {
  struct Group {
    const Graphic* start;
    Box outside;
  };
  std::vector<Group> groups;
  Box box;
  for (const Graphic& graphic : picture.graphics) {
    if (graphic.paints()) {
      box.include(bounds_of_paint(graphic));
    } else if (graphic.starts_group()) {
      groups.push_back({&graphic, std::exchange(box, {})});
    } else {
      const auto [start, outside] = groups.back();
      groups.pop_back();
      if (graphic.kind == Kind::stop_clip) {
        // As in MetaPost, a clip that misses its contents leaves a box turned inside out.
        if (!std::isinf(box.low.x)) box = overlap(box, bounds(*start->path));
      } else if (!true_corners) {
        box = bounds(*start->path);
      }
      box.include(outside);
    }
  }
  return box;
}

void transform(Picture& picture, const geometry::Transform& map) {
  geometry::Transform linear = map;
  linear.tx = linear.ty = 0;
  const bool reshapes = linear != geometry::Transform{};
  const double scale = std::sqrt(std::abs(map.determinant()));

  // Neighbours mostly share their pen, and go on sharing it.
  Ref<Shared<geometry::Pen>> old_pen;
  Ref<Shared<geometry::Pen>> new_pen;
  for (Graphic& graphic : picture.graphics) {
    if (graphic.path) transform(graphic.path, map);
    if (graphic.pen && reshapes) {
      if (graphic.pen != old_pen) {
        old_pen = graphic.pen;
        new_pen = share(transformed(old_pen->value, linear));
      }
      graphic.pen = new_pen;
      graphic.dash_scale *= scale;
    }
    if (graphic.text) {
      if (!graphic.text->unique()) graphic.text = share(graphic.text->value);
      graphic.text->value.transform = graphic.text->value.transform.then(map);
    }
    if (auto& gradient = graphic.paint.gradient) {
      if (!gradient->unique()) gradient = share(gradient->value);
      gradient->value.placement = gradient->value.placement.then(map);
    }
    if (auto& image = graphic.paint.image) {
      image = share(PlacedImage{image->value.image, image->value.placement.then(map)});
    }
  }
}

}  // namespace bezpost
