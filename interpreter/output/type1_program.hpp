// A Type 1 font program, taken apart so that it can be cut down to a few glyphs. The format is
// that of Adobe's "Type 1 Font Format", as a PFB file.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace bezpost {

struct PfbSegment {
  std::string_view bytes;
  bool is_binary;
};

/// None if the file is no PFB.
std::vector<PfbSegment> segments_of(std::string_view pfb);

class Type1Program {
 public:
  /// Null for a file of another kind, or one that is laid out in some unusual way.
  static std::unique_ptr<Type1Program> read(std::string_view pfb);

  /// A PFB file of just these glyphs, in the same order. They are numbered as FreeType numbers
  /// them, and must include 0. Nothing if one of them is made of other glyphs.
  std::optional<std::string> with_only(const std::set<std::uint32_t>& glyphs) const;

 private:
  /// `dup 7 15 RD <code> NP` for a subroutine, and `/name 15 RD <code> ND` for a glyph.
  struct Entry {
    std::string_view whole, code;
    std::size_t number = 0;
  };

  bool find_entries();
  bool add_calls(std::string_view code, std::set<std::size_t>& called, int depth) const;

  std::string clear_part_, private_part_, trailer_;
  // These look into `private_part_`, which is decrypted.
  std::vector<Entry> subroutines_, glyphs_;
};

}  // namespace bezpost
