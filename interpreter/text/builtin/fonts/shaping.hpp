// From Unicode text to glyphs: in which order it is written, and which face each part comes from.
#pragma once

#include "text/builtin/fonts/faces.hpp"

namespace bezpost::builtin {

/// A stretch of a line that is written in one direction.
struct DirectedRun {
  std::size_t start, length;
  bool right_to_left;
};

/// A quick test: if it is false, the text is one run from left to right.
bool may_run_right_to_left(std::u32string_view text);

/// The runs of a line from left to right, by Unicode's bidirectional algorithm. The line as a whole
/// runs as its first letter does.
std::vector<DirectedRun> directed_runs(std::u32string_view line);

/// The glyphs of one run, from left to right. What `face` lacks comes from Latin Modern Math, or
/// else from an installed font like `style`. A letter that `face` has stays in it, whatever its
/// accents.
std::vector<Glyph> shape_run(Faces& faces, const Face& face, const TextStyle& style,
                             std::u32string_view text, const Shaping& shaping);

/// The character that shows a combining accent by itself, or else that accent.
char32_t spacing_form_of(char32_t accent);

/// The room in ems that a glyph of a text font needs after it, as TeX's italic correction does.
double overhang_of(const Glyph& glyph, bool leans);

/// As `shape_run`, for a whole line, which may change direction.
std::vector<Glyph> shape_line(Faces& faces, const Face& face, const TextStyle& style,
                              std::u32string_view text, Shaping shaping);

}  // namespace bezpost::builtin
