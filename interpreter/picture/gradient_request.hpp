// A gradient as a script asks for it, before it is fitted to a shape.
//
// Each option of macros/extras/gradients.mp adds a line to the prescript: `withshadevector (0, 1)`
// adds `shade_vector=0 1`. The macros check nothing. They write `?` for a value that has no place
// in any option, so that every complaint is worded here.
#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "picture/picture.hpp"

namespace bezpost {

class GradientRequest {
 public:
  static bool reads(std::string_view line);

  /// `lines` are in the order in which the script gave its options. Throws Error.
  explicit GradientRequest(std::span<const std::string_view> lines);

  /// Null if there is nothing to paint. Throws Error.
  Ref<Shared<Gradient>> fitted_to(const Graphic& fill_or_stroke) const;
  Ref<Shared<Gradient>> fitted_to(const Picture& picture) const;

 private:
  /// A stretch of the gradient, from the end of the one before it.
  struct Step {
    std::vector<Color> colors = {{Color::Model::grey, {1}}, {Color::Model::grey, {0}}};
    std::optional<double> end = {};
  };

  void read(std::string_view option, std::string_view value);
  void read_step(std::string_view value);
  std::vector<Gradient::Stop> stops_of_steps() const;
  Gradient fitted_to(const geometry::Box& box, const geometry::Path* path) const;

  std::optional<Gradient::Shape> shape_;
  geometry::Point times_{0, 2};  ///< Of the two ends, round the bounding box or along the path.
  bool times_are_on_path_ = false, times_are_given_ = false;
  std::optional<geometry::Point> origin_, center_, radii_;
  double factor_ = 1.2;
  geometry::Point domain_{0, 1};
  Step whole_;  ///< Counts only if there are no steps.
  std::vector<Step> steps_;
  bool in_step_ = false;
  std::vector<Gradient::Stop> stops_;
};

}  // namespace bezpost
