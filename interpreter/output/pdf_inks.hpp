// Grey and CMYK in a PDF, though Cairo knows only RGB.
//
// Cairo is given a stand-in for each colour: the RGB that it looks like, with the last of its 16
// bits changed where another colour looks the same. So a stand-in names one colour, and what Cairo
// has written can be read for stand-ins, and have the real colours put in their place. A file that
// is all RGB needs none of this.
#pragma once

#include <map>

#include "output/pdf_objects.hpp"

namespace bezpost {

class PdfInks {
 public:
  static bool are_needed_by(const ShippedFigure& figure);

  Color stand_in_for(const Color& color);

  /// `pages` are all that Cairo has written.
  void restore(PdfObjects& pdf, std::span<const PdfObjects::Number> pages,
               const RenderOptions& options) const;

 private:
  using Rgb = std::array<std::uint16_t, 3>;
  using Models = std::map<PdfObjects::Number, Color::Model>;

  /// Null unless the three numbers are a stand-in.
  const Color* color_meant_by(std::string_view numbers) const;
  std::string with_inks(std::string_view content) const;
  Color::Model restore_function(PdfObjects& pdf, PdfObjects::Number function, Models& models) const;

  std::map<Color, Rgb> stand_ins_;
  std::map<Rgb, Color> colors_;
  std::uint64_t clashes_ = 0;
};

}  // namespace bezpost
