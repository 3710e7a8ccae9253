#include "text/font_library.hpp"

#include "base/error.hpp"
#include "system/files.hpp"
#include "text/tex_font.hpp"

namespace bezpost {

std::optional<std::string> FontLibrary::locate(const std::string& name, TexFileKind kind) const {
  if (options_.tex_command == "builtin") return std::nullopt;
  return options_.find_file(name, kind);
}

std::optional<std::string> FontLibrary::load(const std::string& name, TexFileKind kind) const {
  const auto path = locate(name, kind);
  return path ? read_file(*path) : std::nullopt;
}

const FontMetrics* FontLibrary::find_metrics(const std::string& name) {
  auto known = metrics_.find(name);
  if (known == metrics_.end()) {
    const auto bytes = load(name + ".tfm", TexFileKind::tfm);
    known = metrics_.emplace(name, bytes ? std::optional(parse_tfm(*bytes)) : std::nullopt).first;
  }
  return known->second ? &*known->second : nullptr;
}

const FontMetrics& FontLibrary::metrics(const std::string& name) {
  if (const FontMetrics* found = find_metrics(name)) return *found;
  throw Error("cannot find the metrics of the font `" + name + "`, which TeX used");
}

const VirtualFont* FontLibrary::virtual_font(const std::string& name) {
  auto known = virtual_fonts_.find(name);
  if (known == virtual_fonts_.end()) {
    const auto bytes = load(name + ".vf", TexFileKind::virtual_font);
    known = virtual_fonts_
                .emplace(name, bytes ? std::optional(parse_virtual_font(*bytes)) : std::nullopt)
                .first;
  }
  return known->second ? &*known->second : nullptr;
}

void FontLibrary::change_map(std::string_view argument, bool is_file) {
  const bool has_mode = argument.find_first_of("+=-") == 0;
  const char mode = has_mode ? argument.front() : '=';
  argument.remove_prefix(
      std::min(argument.find_first_not_of(' ', has_mode ? 1 : 0), argument.size()));
  std::optional<std::string> lines{argument};
  if (is_file && !argument.empty()) lines = load(*lines, TexFileKind::font_map);
  // Without TeX, no font is set through a map.
  if (!lines && find_metrics("cmr10") != nullptr) {
    throw Error("cannot find the font map `" + std::string(argument) + '`');
  }
  map_changes_.push_back({mode, lines.value_or("")});
  fonts_.clear();
}

std::optional<FontMapEntry> FontLibrary::map_entry(const std::string& name) {
  if (!default_map_) default_map_ = load("mpost.map", TexFileKind::font_map);
  if (!default_map_) default_map_ = load("psfonts.map", TexFileKind::font_map).value_or("");
  std::optional<FontMapEntry> entry = find_in_font_map(*default_map_, name);
  for (const auto& [mode, lines] : map_changes_) {
    auto changed = find_in_font_map(lines, name);
    if (changed && (mode != '+' || !entry)) entry = mode == '-' ? std::nullopt : std::move(changed);
  }
  return entry;
}

PostScriptFont FontLibrary::postscript_font(const std::string& name) {
  PostScriptFont font;
  auto entry = map_entry(name);
  // A virtual font such as `ptmr` borrows the outlines of the real font behind it.
  if (const VirtualFont* virtual_one = entry ? nullptr : virtual_font(name);
      virtual_one != nullptr && !virtual_one->fonts.empty()) {
    entry = map_entry(virtual_one->fonts.at(virtual_one->first_font).name);
  }
  font.name = entry ? entry->postscript_name : name;
  const bool names_file = entry && !entry->font_file.empty();
  font.file =
      locate(names_file ? entry->font_file : name + ".pfb", TexFileKind::type1).value_or("");
  if (!entry) return font;
  font.slant = entry->slant;
  font.extend = entry->extend;
  if (entry->encoding_file.empty()) return font;
  const auto text = load(entry->encoding_file, TexFileKind::encoding);
  if (!text)
    throw Error("cannot find the encoding `" + entry->encoding_file + "` of `" + name + '`');
  font.encoding = parse_encoding(*text).glyphs;
  return font;
}

std::shared_ptr<const Font> FontLibrary::font(const std::string& name) {
  std::shared_ptr<const Font>& font = fonts_[name];
  if (font) return font;
  if (const FontMetrics* found = find_metrics(name)) {
    const auto for_unicode = [builtin = builtin_, name, size = found->design_size] {
      const auto similar = builtin.stand_in(name, size);
      return similar ? similar : builtin.stand_in("cmr10", size);
    };
    font = std::make_shared<TexFont>(name, *found, postscript_font(name), for_unicode);
  }
  if (!font) font = builtin_.stand_in(name);
  if (!font) font = builtin_.system_font(name);
  if (!font) {
    throw Error("cannot find the font `" + name + '`',
                "it is neither a TeX font nor one that `fc-list : family fullname` names");
  }
  return font;
}

}  // namespace bezpost
