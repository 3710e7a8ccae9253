// All that is done only because of how Cairo behaves. Each entry names the versions in which the
// behaviour has been seen; 1.16.0 and 1.18.4 were tried. Lengths are in the surface's own units.
//
// Five more workarounds shape the writers as a whole:
// - A PDF or SVG surface keeps a whole page in memory, and then writes it in one call that cannot
//   be interrupted (1.16, 1.18). So a figure is painted on sheets of a bounded size: see
//   painter.hpp.
// - Every PDF page is made a transparency group (1.16, 1.18), and pdfTeX warns of two such figures
//   on a page. Pages after the first are also cut to whole points (1.16). So sheets have whole
//   sizes, and pdf.cpp writes the pages that show them.
// - SVG ids are the same in every file (1.16, 1.18), and the size has no unit (1.18). So svg.cpp
//   renames the ids, and writes the outermost element itself.
// - In SVG, a blend mode becomes a bitmap (1.16) or a filter (1.18). So svg.cpp uses CSS for it.
// - A Type 1 font is read whole for each file (1.16). So cairo_faces.cpp cuts it down first.
#pragma once

#include <cairo.h>

#include <string>
#include <string_view>

#include "bezpost/geometry/path.hpp"
#include "output/pdf_objects.hpp"

namespace bezpost::cairo_workarounds {

/// Coordinates are rounded to 1/256 (1.16, 1.18), which shows in a small figure. That is painted
/// this many times larger, and shrunk again by the file.
constexpr double enlargement = 16;

/// Coordinates beyond 2^23 wrap around (1.16) or are cut off (1.18). This leaves room for the pen.
constexpr double reach = 1 << 21;

enum class Use : std::uint8_t { area, stroke, dashes };

/// Adds a contour to the current path. What is out of reach is flattened, far off the page.
///
/// A stroke may lose the round tip of a cusp, or all of a curve that returns along itself (1.16).
/// So a cusp becomes a turn too small to see. A rectangle goes into a PDF as `re`, which starts at
/// a corner of its own (1.16) and so moves the dashes. One side is then written as a curve.
void trace(cairo_t* cr, const geometry::Path& contour, const geometry::Transform& map, Use use);

/// A PDF's line of width 0 is the thinnest that can be seen, and poppler draws any other thin line
/// faintly. Cairo leaves out a stroke of no width, but writes this one as 0 (1.16).
constexpr double no_width = 1e-30;

/// How far Cairo may stray from a curve. It also replaces dashes finer than this by coarser ones.
constexpr double usual_tolerance = 0.1;

/// Whether text can be set with this map from the em. One that is very long in any direction makes
/// FreeType fail, and with it the whole surface (1.16, 1.18).
bool can_set_text(const geometry::Transform& em);

/// In a PDF, a run of glyphs on the same line and in the same font as the last is placed by its
/// distance from that, rounded to 1/1000 em (1.16, 1.18). Making the font of every other run larger
/// by a trace gives each run a position of its own.
geometry::Transform distinct_em(const geometry::Transform& em, unsigned run);

/// The six letters that tell apart the subsets of a font are made from the numbers of their glyphs
/// (1.16), and fonts that were cut down all number theirs alike. A program that joins two PDFs
/// would take one subset for the other, so this mixes the document's text into the letters.
void retag_subsets(std::string& pdf, std::string_view text);

/// In SVG, a closed path ends with a move back to its start (1.16), where librsvg draws a cap.
std::string without_last_moves(std::string_view svg);

/// Where the clip changes, a PDF's state is restored, and with it the normal blend mode. Cairo does
/// not notice that (1.16), so this sets the mode again in a page's content.
std::string with_blend_modes_kept(std::string_view content);

/// An image that is shown twice is listed twice among the resources (1.16), which checkers object
/// to.
void drop_repeated_names(PdfObjects& pdf);

/// Objects are packed into compressed streams (1.18), where pdf.cpp could not edit them, unless the
/// file is restricted to PDF 1.4.
void keep_objects_plain(cairo_surface_t* pdf);

}  // namespace bezpost::cairo_workarounds
