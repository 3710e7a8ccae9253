// Finds fonts by name, and keeps them: TeX's first, then Latin Modern in their place, then the
// system's.
#pragma once

#include <map>
#include <memory>

#include "text/builtin/builtin_text.hpp"
#include "text/fonts/font_map.hpp"
#include "text/fonts/tex_font.hpp"
#include "text/tex/dvi.hpp"
#include "text/tex/text_options.hpp"

namespace bezpost {

/// Any of these may throw Error.
class FontLibrary final : public DviFonts {
 public:
  FontLibrary(const TextOptions& options, BuiltinText builtin)
      : options_(options), builtin_(std::move(builtin)) {}

  std::shared_ptr<const Font> font(const std::string& name);

  /// A font of TeX's, as it is without any virtual font of that name.
  std::shared_ptr<const TexFont> real_font(const std::string& name);

  /// Tells the host of the files behind a text, for fonts that it has not found itself.
  void note_files_of(const Font& font, std::string_view text) const;

  /// The text of `fontmapline` or the name for `fontmapfile`, after an optional `+`, `=` or `-`.
  /// False if a file that matters is missing.
  bool change_map(std::string_view argument, bool is_file);

  const FontMetrics& metrics(const std::string& name) override;
  const VirtualFont* virtual_font(const std::string& name) override;

 private:
  struct MapChange {
    char mode;
    std::string lines;
  };

  std::optional<std::string> locate(const std::string& name, TexFileKind kind) const;
  std::optional<std::string> load(const std::string& name, TexFileKind kind) const;
  const FontMetrics* find_metrics(const std::string& name);
  std::optional<FontMapEntry> map_entry(const std::string& name);
  PostScriptFont postscript_font(const std::string& name);
  FontMaker latin_modern_for(const std::string& name, double size) const;
  /// Null unless the font is virtual and has no line in the map.
  std::shared_ptr<const Font> unmapped_virtual_font(const std::string& name);
  std::shared_ptr<const Font> installed_font(const std::string& name) const;

  const TextOptions& options_;
  BuiltinText builtin_;
  std::map<std::string, std::shared_ptr<const Font>> fonts_;
  std::map<std::string, std::shared_ptr<const TexFont>> real_fonts_;
  std::map<std::string, std::optional<FontMetrics>> metrics_;
  std::map<std::string, std::optional<VirtualFont>> virtual_fonts_;
  std::map<std::string, std::vector<std::string>> encodings_;
  std::shared_ptr<GlyphNames> glyph_names_ = std::make_shared<GlyphNames>(
      [this](const std::string& list) { return load(list, TexFileKind::font_map).value_or(""); });
  std::optional<std::string> default_map_;
  std::vector<MapChange> map_changes_;
};

}  // namespace bezpost
