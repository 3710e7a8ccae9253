// Scripts ask for transparency and gradients by `key=value` lines in a prescript, as they do under
// luamplib. The lines are read once, when a graphic is added to a picture.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "picture/gradient_request.hpp"
#include "picture/paint.hpp"

namespace bezpost {

/// What a prescript says about paint. Of two lines with one key, the first counts.
class PaintRequest {
 public:
  PaintRequest() = default;

  /// Throws Error if the prescript asks for a gradient that makes no sense.
  explicit PaintRequest(std::string_view prescript);

  /// Other prescripts go to the first object of a picture alone.
  bool is_for_every_object() const { return opacity_ || gradient_; }

  const std::optional<GradientRequest>& gradient() const { return gradient_; }

  void apply_transparency(Paint& paint) const;

 private:
  std::optional<double> opacity_;
  std::optional<BlendMode> blend_;
  std::optional<GradientRequest> gradient_;
};

/// The lines of a script that are meant for PostScript: all but those about paint.
std::vector<std::string_view> postscript_lines(std::string_view script);

std::string without_gradient(std::string_view prescript);

}  // namespace bezpost
