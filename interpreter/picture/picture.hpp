// A picture is a flat list of graphics in painting order. A clipped or bounded part lies between
// a start and its matching stop. The heavy members are shared and never changed once shared.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "base/shared.hpp"
#include "bezpost/geometry/pen.hpp"
#include "picture/font.hpp"
#include "picture/paint.hpp"
#include "picture/shared_path.hpp"

namespace bezpost {

/// Dashes along a line, in order and apart, that repeat with `period`.
struct DashPattern {
  struct Dash {
    double start, stop;
  };
  std::vector<Dash> dashes;
  double period = 0;
  Ref<Counted> source = {};  ///< The Shared<Picture> that it was read from, for `dashpart`.
};

struct Text {
  std::string characters;
  std::shared_ptr<const Font> font;
  TextExtent extent;
  geometry::Transform transform = {};
};

/// `withprescript` and `withpostscript`: lines joined by carriage returns, as in MetaPost. In a
/// figure that is ready to be written, each line ends with a line feed.
struct Scripts {
  std::string before, after;
};

struct Graphic {
  enum class Kind : std::uint8_t {
    fill,
    stroke,
    text,
    start_clip,
    start_bounds,
    stop_clip,
    stop_bounds,
  };

  Kind kind;
  Ref<SharedPath> path = {};            ///< Of a fill, a stroke or a start.
  Ref<Shared<geometry::Pen>> pen = {};  ///< Of every stroke, and of a fill that is also stroked.
  Ref<Shared<Text>> text = {};
  Paint paint = {};
  geometry::StrokeStyle style = {};
  Ref<Shared<DashPattern>> dash = {};
  double dash_scale = 1;  ///< Multiplies the lengths in `dash`.
  Ref<Shared<Scripts>> scripts = {};

  bool starts_group() const { return kind == Kind::start_clip || kind == Kind::start_bounds; }
  bool stops_group() const { return kind == Kind::stop_clip || kind == Kind::stop_bounds; }
  bool paints() const { return kind <= Kind::text; }
};

struct Picture {
  std::vector<Graphic> graphics;
};

/// A fill of the image's border.
Graphic graphic_of(PlacedImage image);

/// Where the component that starts at `first` ends: one graphic, or a whole clipped or bounded
/// part.
std::size_t component_end(const Picture& picture, std::size_t first);

/// The graphics that `within` and `length` go through: all, or the inside of the only component.
std::pair<std::size_t, std::size_t> component_range(const Picture& picture);

/// With `true_corners`, `setbounds` is ignored.
geometry::Box bounds(const Picture& picture, bool true_corners);

void transform(Picture& picture, const geometry::Transform& map);

}  // namespace bezpost
