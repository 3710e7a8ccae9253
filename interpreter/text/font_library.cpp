#include "text/font_library.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/scanning.hpp"
#include "base/system/files.hpp"
#include "text/fonts/installed_fonts.hpp"
#include "text/fonts/virtual_tex_font.hpp"

namespace bezpost {

namespace {

/// The European Computer Modern fonts and their kin, such as `ecbx1000` and `tcrm1200`, tell their
/// shape in the third and fourth letters. Returns Knuth's name for that shape, or else `cmr10`.
std::string knuths_font_like(std::string_view name) {
  static constexpr std::pair<std::string_view, const char*> shapes[] = {
      {"bx", "cmbx10"},   {"rb", "cmb10"},    {"ti", "cmti10"},  {"sl", "cmsl10"},
      {"bi", "cmbxti10"}, {"bl", "cmbxsl10"}, {"cc", "cmcsc10"}, {"sc", "cmcsc10"},
      {"xc", "cmbx10"},   {"oc", "cmbxsl10"}, {"ss", "cmss10"},  {"si", "cmssi10"},
      {"sx", "cmssbx10"}, {"so", "cmssbx10"}, {"tt", "cmtt10"},  {"tc", "cmtt10"},
      {"it", "cmitt10"},  {"st", "cmsltt10"}, {"vt", "cmvtt10"}, {"vi", "cmitt10"}};
  const bool has_the_form =
      name.size() == 8 && name.find_first_not_of("0123456789", 4) == std::string_view::npos;
  for (const auto& [letters, knuths] : shapes) {
    if (has_the_form && name.substr(2, 2) == letters) return knuths;
  }
  return "cmr10";
}

Footprint files_behind(const Font& font, std::string_view text) {
  Footprint footprint;
  for (const PlacedGlyph& glyph : font.glyphs(text)) footprint.add_file(glyph.face->path);
  return footprint;
}

}  // namespace

std::optional<std::string> FontLibrary::locate(const std::string& name, TexFileKind kind) const {
  if (options_.tex_command == "builtin") return std::nullopt;
  return options_.find_file(name, kind);
}

std::optional<std::string> FontLibrary::load(const std::string& name, TexFileKind kind) const {
  const auto path = locate(name, kind);
  return path ? read_file(*path, options_.limits) : std::nullopt;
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

bool FontLibrary::change_map(std::string_view argument, bool is_file) {
  const bool has_mode = argument.find_first_of("+=-") == 0;
  const char mode = has_mode ? argument.front() : '=';
  argument = trimmed(argument.substr(has_mode ? 1 : 0));
  std::optional<std::string> lines{argument};
  if (is_file && !argument.empty()) lines = load(*lines, TexFileKind::font_map);
  // Without TeX, no font is set through a map.
  if (!lines) return find_metrics("cmr10") == nullptr;
  map_changes_.push_back({mode, *lines});
  fonts_.clear();
  real_fonts_.clear();
  return true;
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
  const auto entry = map_entry(name);
  font.name = entry ? entry->postscript_name : name;
  const bool names_file = entry && !entry->font_file.empty();
  font.file =
      locate(names_file ? entry->font_file : name + ".pfb", TexFileKind::type1).value_or("");
  if (!entry) return font;
  font.slant = entry->slant;
  font.extend = entry->extend;
  if (entry->encoding_file.empty()) return font;
  std::vector<std::string>& encoding = encodings_[entry->encoding_file];
  if (encoding.empty()) {
    const auto text = load(entry->encoding_file, TexFileKind::encoding);
    if (!text)
      throw Error("cannot find the encoding `" + entry->encoding_file + "` of `" + name + '`');
    encoding = parse_encoding(*text).glyphs;
  }
  font.encoding = encoding;
  return font;
}

void FontLibrary::note_files_of(const Font& font, std::string_view text) const {
  options_.on_reading(files_behind(font, text));
}

FontMaker FontLibrary::latin_modern_for(const std::string& name, double size) const {
  return [builtin = builtin_, on_reading = options_.on_reading, name, size] {
    auto similar = builtin.stand_in(name, size);
    if (!similar) similar = builtin.stand_in(knuths_font_like(name), size);
    on_reading(files_behind(*similar, "a"));
    return similar;
  };
}

std::shared_ptr<const TexFont> FontLibrary::real_font(const std::string& name) {
  std::shared_ptr<const TexFont>& font = real_fonts_[name];
  if (font) return font;
  const FontMetrics& its_metrics = metrics(name);
  PostScriptFont postscript = postscript_font(name);
  // Latin Modern redraws these families of Knuth's, with the letters that they lack.
  const auto is_in = [&](const char* family) {
    const std::string_view whole = postscript.name;
    return whole.substr(0, whole.find_first_of("0123456789")) == family;
  };
  constexpr std::array redrawn{"CMR",    "CMBX",  "CMTI", "CMSL",  "CMBXTI",
                               "CMBXSL", "CMCSC", "CMSS", "CMSSI", "CMSSBX",
                               "CMTT",   "CMITT", "CMMI", "CMSY",  "CMEX"};
  TexFont::StandIn stand_in{latin_modern_for(name, its_metrics.design_size),
                            std::any_of(redrawn.begin(), redrawn.end(), is_in)};
  return font = std::make_shared<TexFont>(name, its_metrics, std::move(postscript),
                                          std::move(stand_in), glyph_names_);
}

std::shared_ptr<const Font> FontLibrary::unmapped_virtual_font(const std::string& name) {
  if (map_entry(name) || virtual_font(name) == nullptr) return nullptr;
  const FontMetrics& its_metrics = metrics(name);
  VirtualTexFont::Characters characters;
  std::map<std::string, int> uses;
  for (std::size_t code = 0; code < characters.size(); ++code) {
    for (DviMark& mark : marks_of_character(name, its_metrics.design_size, code, *this)) {
      auto& piece = characters[code].emplace_back();
      if (mark.font.empty()) continue;
      ++uses[mark.font];
      const double scale = mark.size / metrics(mark.font).design_size;
      piece = {real_font(mark.font),
               std::move(mark.characters),
               {mark.at.x, mark.at.y, scale, 0, 0, scale}};
    }
  }
  const auto most_used = std::max_element(
      uses.begin(), uses.end(), [](const auto& a, const auto& b) { return a.second < b.second; });
  if (most_used == uses.end()) return nullptr;
  return std::make_shared<VirtualTexFont>(name, its_metrics, std::move(characters),
                                          real_font(most_used->first));
}

std::shared_ptr<const Font> FontLibrary::installed_font(const std::string& name) const {
  if (auto font = builtin_.stand_in(name)) return font;
  if (auto font = builtin_.system_font(name)) return font;
  // HarfBuzz, which sets the others, cannot read these.
  const std::vector<FaceFile> files = installed_fonts_named(name, true);
  if (files.empty()) return nullptr;
  constexpr double size = 10 * bp_per_tex_point;
  return std::make_shared<Type1Font>(name, size, std::make_shared<Type1Face>(files[0].path),
                                     geometry::Transform{}, latin_modern_for(name, size));
}

std::shared_ptr<const Font> FontLibrary::font(const std::string& name) {
  std::shared_ptr<const Font>& font = fonts_[name];
  if (font) return font;
  if (find_metrics(name) != nullptr) {
    font = unmapped_virtual_font(name);
    return font ? font : font = real_font(name);
  }
  font = installed_font(name);
  if (!font) {
    throw Error("cannot find the font `" + name + '`',
                "it is neither a TeX font nor one that `fc-list : family fullname` names");
  }
  note_files_of(*font, "a");
  return font;
}

}  // namespace bezpost
