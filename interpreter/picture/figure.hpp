// A picture that has been shipped out, with all that a writer needs to know.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "bezpost/format.hpp"
#include "picture/picture.hpp"

namespace bezpost {

/// The format's name, which is also its extension.
std::string_view name_of(Format format);
std::optional<Format> format_named(std::string_view name);

struct ShippedFigure {
  /// What a graphic has if the script gave it no colour.
  Color default_black() const {
    return {default_color_model, {0, 0, 0, default_color_model == Color::Model::cmyk ? 1.0 : 0.0}};
  }

  Ref<Shared<Picture>> picture;
  geometry::Box box;  ///< Finite and never empty: a blank figure has the origin for its box.
  int number = 0;
  std::string file_name;  ///< From `outputtemplate`, not yet checked against the write policy.
  Format format = Format::pdf;

  bool has_scaled_numbers = false;
  int prologues = 0;
  Color::Model default_color_model = Color::Model::rgb;
  double hppp = 1, vppp = 1;  ///< Points per pixel.
  std::string format_options;
  std::vector<std::string> specials;
  std::string creation_date;  ///< From the date internals, as in "2026.12.31:2359".
};

}  // namespace bezpost
