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
  std::string text_of(std::string_view name);

 private:
  std::string listed(std::string_view name, const std::string& list);

  std::function<std::string(const std::string&)> read_;
  std::map<std::string, std::string> lists_;
};

}  // namespace bezpost
