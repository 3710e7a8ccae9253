// Paints a picture with Cairo.
//
// The picture goes onto a series of transparent sheets, which the writer of each format lays over
// one another. A simple figure needs only one. A sheet takes a bounded amount of work, so that
// Cairo never holds much, and is never out of reach of the checkpoint for long. Clips that are open
// at the end of a sheet are set up again on the next.
#pragma once

#include <cairo.h>

#include "output/cairo_images.hpp"
#include "output/ink.hpp"
#include "output/render.hpp"

namespace bezpost {

/// How a picture is to be painted in some format.
struct Canvas {
  geometry::Point size{};  ///< Of a sheet, in the surface's units.
  geometry::Transform to_device = {};
  ThinLines thin_lines = {};
  double smallest_em = 0;  ///< Smaller text is filled as outlines. In the surface's units.
  bool has_lines_of_no_width = false;  ///< Then hairlines are written as those.
  bool can_shade_text = false;
  bool shares_fonts = false;  ///< With other pictures, so they cannot be cut down for this one.
  bool is_bitmap = false;     ///< Then there is only one sheet, and all text is outlines.
  bool mixes_sheets = false;  ///< Blend modes are left to `Sheets::close`, an object to a sheet.
  bool takes_markup = false;  ///< Prescripts and postscripts go to `Sheets::add_markup`.
  cairo_antialias_t antialias = CAIRO_ANTIALIAS_DEFAULT;
};

/// How something is combined with what lies beneath it.
struct Mixing {
  double opacity = 1;
  BlendMode blend = BlendMode::normal;
};

class Sheets {
 public:
  virtual ~Sheets() = default;

  virtual cairo_surface_t* open() = 0;
  virtual void close(const Mixing& mixing) = 0;
  virtual void add_markup(std::string_view /*lines*/) {}

  /// What Cairo is given for a colour.
  virtual Color rgb_for(const Color& color) { return in_rgb(color); }

  /// False if the graphic at this index is known to miss the sheets.
  virtual bool may_show(std::size_t /*index*/) const { return true; }

  /// Cairo would copy the pixels if these went before the surface is finished.
  CairoImages images;
};

void paint(const ShippedFigure& figure, const Canvas& canvas, Sheets& sheets,
           const RenderOptions& options);

}  // namespace bezpost
