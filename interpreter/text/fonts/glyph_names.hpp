// What the names of TeX's mathematical glyphs stand for. FreeType knows only Adobe's names, and the
// TeX installation has a list of the others.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>

namespace bezpost {

class GlyphNames {
 public:
  /// `read` gives a list by its file's name, or nothing. It is called only when that is needed.
  explicit GlyphNames(std::function<std::string(const std::string&)> read)
      : read_(std::move(read)) {}

  /// In UTF-8; empty if the name is not known.
  const std::string& text_of(const std::string& name);

 private:
  std::string look_up(std::string_view name);
  std::string listed(std::string_view name, const std::string& list);

  std::function<std::string(const std::string&)> read_;
  std::map<std::string, std::string> lists_;  ///< By their files' names.
  std::map<std::string, std::string> texts_;  ///< By the glyphs' names.
};

}  // namespace bezpost
