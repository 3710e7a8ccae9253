// Scripts ask for what MetaPost cannot paint by lines in a prescript or a postscript, as they do
// under luamplib. A request is a whole line, and every other line is meant for PostScript.
//
// Transparency (`tr_`) and our own gradients (`shade_`, see gradient_request.hpp) become paint when
// a graphic is added to a picture, and then follow it. luamplib's gradients (`sh_`) are in the
// coordinates of the finished figure, and its postscripts join neighbours, so those wait for
// effects.hpp.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "picture/gradient_request.hpp"
#include "picture/paint.hpp"

namespace bezpost {

/// What a graphic's scripts ask for. Of two lines with one key, the first counts. It looks into the
/// scripts, which must outlive it.
struct Requests {
  explicit Requests(const Scripts& scripts);

  /// Other prescripts go to the first object of a picture alone.
  bool is_for_every_object() const { return opacity || !gradient_options.empty(); }

  /// Throws Error if the `sh_` lines make no sense.
  std::optional<Gradient> shading() const;

  std::optional<double> opacity;
  std::optional<BlendMode> blend;
  std::vector<std::string_view> gradient_options;  ///< In the order in which the script gave them.
  std::map<std::string_view, std::string_view> shading_options;

  bool collects = false;  ///< The path is not painted, but joins that of the next graphic.
  bool is_even_odd = false;
  bool fills_too = false;

  Scripts postscript;  ///< The lines that are no requests, each with a line feed after it.
};

std::string without_gradient(std::string_view prescript);

}  // namespace bezpost
