// `btex ... etex`. A label is one token, typeset when it is first evaluated.
#pragma once

#include <memory>
#include <vector>

#include "language/syntax/source_map.hpp"
#include "language/values/value.hpp"
#include "picture/typesetter.hpp"

namespace bezpost {

/// The TeX blocks of one file, which are typeset together.
struct TexBatch {
  std::size_t id = 0;
  std::vector<TexBlock> blocks;
  std::vector<std::size_t> offsets;  ///< Of each block's text in the file.
};

/// `undecoded` is the same text in its legacy encoding, or empty.
TexBatch find_tex_blocks(std::string_view text, std::string_view undecoded, std::size_t id);

/// The `verbatimtex` blocks that the run has passed, which go before a label made from a string.
class RunningPreamble {
 public:
  void add(const Source& file, std::size_t offset, TexBlock block);
  /// A file with labels of its own keeps its preamble to itself once it has ended.
  void forget(const Source& file);
  std::vector<TexBlock> blocks() const;

 private:
  struct Entry {
    const Source* file;
    std::size_t offset;
    TexBlock block;
  };

  std::vector<Entry> entries_;
};

struct Label final : Counted {
  Label(std::shared_ptr<const TexBatch> of, std::size_t at) : batch(std::move(of)), index(at) {}

  std::shared_ptr<const TexBatch> batch;
  std::size_t index;
  Value picture;  ///< Vacuous until typeset.
};

}  // namespace bezpost
