#include "output/page_frame.hpp"

#include "base/error.hpp"

namespace bezpost {

using geometry::Point;
using geometry::Transform;

// A format cannot have an empty page.
PageFrame::PageFrame(const ShippedFigure& figure)
    : corner(figure.box.low),
      size{std::max(figure.box.width(), 1.0), std::max(figure.box.height(), 1.0)} {
  constexpr double largest_side = 2e6;
  if (size.x > largest_side || size.y > largest_side) {
    throw Error("the figure is too large: a side is longer than 2,000,000 bp",
                "scale it down, or write it as EPS");
  }
  // A lone hairline goes in the middle. On the edge, a viewer may put it just off the page.
  constexpr double thin = 0.1;
  if (figure.box.width() < thin) corner.x -= 0.5;
  if (figure.box.height() < thin) corner.y -= 0.5;
}

Transform onto_surface(Point corner, double height, Point scale) {
  return Transform::shift(-corner).then({0, height, scale.x, 0, 0, -scale.y});
}

}  // namespace bezpost
