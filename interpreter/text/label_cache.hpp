// Labels that TeX has set, kept between runs in the user's cache folder.
//
// An entry is found by a hash of its key, and holds the whole key, so a collision or a damaged file
// is only a miss. So is an entry for which one of the user's own TeX files has changed.
#pragma once

#include <optional>
#include <span>
#include <string>

#include "text/tex_run.hpp"

namespace bezpost {

/// All that decides how the label `blocks[index]` comes out.
std::string label_key(std::span<const std::string> command, std::span<const TexBlock> blocks,
                      std::size_t index);

struct CachedLabel {
  SetLabel label;
  std::vector<std::string> local_files;
};

std::optional<CachedLabel> load_cached_label(const std::string& key);

/// Does nothing where there is no cache folder to write to.
void store_cached_label(const std::string& key, const CachedLabel& entry);

}  // namespace bezpost
