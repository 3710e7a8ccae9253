// One run of TeX for all the labels of a file, each shipped out as a page.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "text/dvi.hpp"
#include "text/typesetting.hpp"

namespace bezpost {

/// With the start of its baseline at the origin.
struct SetLabel {
  TextExtent extent;
  std::vector<DviMark> marks;
};

struct TexOutcome {
  /// By the index of the block.
  std::map<std::size_t, SetLabel> labels;
  std::map<std::size_t, std::string> failures;
  /// The files of the user's that TeX read.
  std::vector<std::string> local_files;
};

/// The program and its first arguments; nothing if labels are for the built-in typesetter. Throws
/// Error.
std::optional<std::vector<std::string>> choose_tex(const TextOptions& options,
                                                   std::span<const TexBlock> blocks);

/// Every label is in `labels` or in `failures`. Throws Error if TeX cannot be run.
TexOutcome run_tex(const std::vector<std::string>& command, std::span<const TexBlock> blocks,
                   const TextOptions& options, DviFonts& fonts);

}  // namespace bezpost
