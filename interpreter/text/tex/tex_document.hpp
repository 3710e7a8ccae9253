// The text that TeX gets for a file's labels, and the labels in the DVI file that it gives back.
//
// Each label is shipped out as a page. Specials on the page tell its number, its place and its
// size, and lines in the log tell which label an error belongs to.
#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

#include "picture/typesetter.hpp"
#include "text/tex/dvi.hpp"

namespace bezpost {

/// In the log, this comes before a label with its number, and after it with `done`.
constexpr std::string_view label_marker = "bezpost-label ";

/// Shows up in the log if a watched document asks for the time of day or a random number.
constexpr std::string_view clock_alarm = "bezpostclockalarm";

/// The first lines of any document. If `watched`, it is an error to read the clock.
std::string document_opening(std::span<const TexBlock> blocks, bool watched);

/// The lines of a run of blocks, of which the first has the number 0.
std::string document_body(std::span<const TexBlock> blocks);

/// The `\shipout` of one label, with `trailer` as the last thing on its page.
std::string label_page(const TexBlock& label, std::size_t number, std::string_view trailer = {});

/// With the start of its baseline at the origin.
struct SetLabel {
  TextExtent extent;
  std::vector<DviMark> marks;
  std::string dropped_special;  ///< The first, if it has any but those for colour.
};

/// By their numbers.
std::map<std::size_t, SetLabel> labels_in(std::vector<DviPage> pages);

}  // namespace bezpost
