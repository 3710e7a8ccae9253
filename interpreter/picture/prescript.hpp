// Scripts ask for transparency as they do under luamplib, by `key=value` lines in a prescript.
#pragma once

#include <optional>
#include <string_view>

#include "picture/paint.hpp"

namespace bezpost {

/// What a prescript says about paint. Of two lines with one key, the first counts.
class PaintRequest {
 public:
  PaintRequest() = default;
  explicit PaintRequest(std::string_view prescript);

  /// Other prescripts go to the first object of a picture alone.
  bool is_for_every_object() const { return opacity_.has_value(); }

  void apply_to(Paint& paint) const;

 private:
  std::optional<double> opacity_;
  std::optional<BlendMode> blend_;
};

}  // namespace bezpost
