// Font metrics as a TFM file. The format is described in Knuth's "TFtoPL".
#pragma once

#include <string>
#include <vector>

#include "base/error.hpp"
#include "language/metrics/metrics_draft.hpp"

namespace bezpost {

struct TfmFile {
  std::string bytes;
  std::vector<Warning> warnings;
};

/// Throws Error if the font does not fit the format.
TfmFile encode_tfm(const MetricsDraft& font, double design_size, std::optional<CharCode> boundary);

}  // namespace bezpost
