#include "text/builtin/faces.hpp"

#include <fontconfig/fontconfig.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <filesystem>

#include "base/error.hpp"
#include "base/utf8.hpp"

namespace bezpost {

namespace {

using Family = TextStyle::Family;
using Shape = TextStyle::Shape;
using Pattern = std::unique_ptr<FcPattern, void (*)(FcPattern*)>;

/// Searched before fontconfig is, which is slow to start.
constexpr std::array usual_folders{"/usr/share/texmf/fonts/opentype/public/lm/",
                                   "/usr/share/texmf/fonts/opentype/public/lm-math/"};

const FcChar8* fc_text(const std::string& text) {
  return reinterpret_cast<const FcChar8*>(text.c_str());
}

/// The outline fonts that match, the plainest first. Unlike `FcFontMatch`, it never substitutes.
std::vector<FaceFile> installed_files(const Pattern& wanted) {
  FcPatternAddBool(wanted.get(), FC_OUTLINE, FcTrue);
  const std::unique_ptr<FcObjectSet, void (*)(FcObjectSet*)> fields(
      FcObjectSetBuild(FC_FILE, FC_INDEX, FC_WEIGHT, FC_SLANT, FC_WIDTH, nullptr),
      FcObjectSetDestroy);
  const std::unique_ptr<FcFontSet, void (*)(FcFontSet*)> fonts(
      FcFontList(nullptr, wanted.get(), fields.get()), FcFontSetDestroy);
  std::vector<std::tuple<int, std::string, int>> ranked;
  for (int i = 0; fonts && i < fonts->nfont; ++i) {
    const auto number = [&](const char* field, int usual) {
      int value = usual;
      FcPatternGetInteger(fonts->fonts[i], field, 0, &value);
      return std::abs(value - usual);
    };
    FcChar8* path = nullptr;
    if (FcPatternGetString(fonts->fonts[i], FC_FILE, 0, &path) != FcResultMatch) continue;
    ranked.emplace_back(number(FC_WEIGHT, FC_WEIGHT_REGULAR) + number(FC_SLANT, 0) +
                            number(FC_WIDTH, FC_WIDTH_NORMAL),
                        reinterpret_cast<const char*>(path), number(FC_INDEX, 0));
  }
  std::sort(ranked.begin(), ranked.end());
  std::vector<FaceFile> files;
  files.reserve(ranked.size());
  for (auto& [oddness, path, index] : ranked) files.push_back({std::move(path), index});
  return files;
}

Pattern any_font() { return {FcPatternCreate(), FcPatternDestroy}; }

/// The two halves of a file's name, around its design size.
std::pair<const char*, const char*> file_name_for(const TextStyle& style) {
  const bool leans = style.shape == Shape::italic || style.shape == Shape::slanted;
  if (style.family == Family::sans || (style.family == Family::mono && style.bold)) {
    return {style.family == Family::sans ? "lmsans" : "lmmonolt",
            style.bold ? (leans ? "-boldoblique" : "-bold") : (leans ? "-oblique" : "-regular")};
  }
  if (style.family == Family::mono) return {"lmmono", leans ? "-italic" : "-regular"};
  if (style.shape == Shape::small_caps) return {"lmromancaps", "-regular"};
  if (style.shape == Shape::italic) return {"lmroman", style.bold ? "-bolditalic" : "-italic"};
  return {leans ? "lmromanslant" : "lmroman", style.bold ? "-bold" : "-regular"};
}

[[noreturn]] void throw_not_installed() {
  throw Error("the Latin Modern fonts are not installed", "install the package fonts-lmodern");
}

}  // namespace

std::optional<TextStyle> style_of_tex_font(std::string_view name) {
  struct Series {
    std::string_view name;
    TextStyle style;
  };
  using enum Family;
  using enum Shape;
  static constexpr Series knuths[] = {{"r", {}},
                                      {"b", {roman, upright, true}},
                                      {"bx", {roman, upright, true}},
                                      {"ti", {roman, italic}},
                                      {"ri", {roman, italic}},
                                      {"mi", {roman, italic}},
                                      {"sy", {}},
                                      {"bxti", {roman, italic, true}},
                                      {"bxi", {roman, italic, true}},
                                      {"mib", {roman, italic, true}},
                                      {"sl", {roman, slanted}},
                                      {"ro", {roman, slanted}},
                                      {"bxsl", {roman, slanted, true}},
                                      {"csc", {roman, small_caps}},
                                      {"ss", {sans}},
                                      {"ssq", {sans}},
                                      {"ssi", {sans, slanted}},
                                      {"sso", {sans, slanted}},
                                      {"ssbx", {sans, upright, true}},
                                      {"ssdc", {sans, upright, true}},
                                      {"tt", {mono}},
                                      {"vtt", {mono}},
                                      {"tex", {mono}},
                                      {"itt", {mono, italic}},
                                      {"sltt", {mono, slanted}}};
  if (const std::size_t dash = name.find("-lm"); dash != std::string_view::npos)
    name.remove_prefix(dash + 1);

  if (name.starts_with("cm") || name.starts_with("lm")) {
    const std::size_t digits = std::min(name.find_first_of("0123456789"), name.size());
    int points = 0;
    const bool has_size =
        std::from_chars(name.begin() + digits, name.end(), points).ptr == name.end();
    for (auto [series, style] : knuths) {
      if (!has_size || points < 1 || points > 100 || series != name.substr(2, digits - 2)) continue;
      style.size = ten_points * points / 10;
      return style;
    }
  }
  // The PostScript fonts in Berry's names: a family, a weight, a slant and an encoding.
  constexpr std::array<std::pair<std::string_view, Family>, 7> families{{{"ptm", roman},
                                                                         {"ppl", roman},
                                                                         {"pnc", roman},
                                                                         {"pbk", roman},
                                                                         {"phv", sans},
                                                                         {"pag", sans},
                                                                         {"pcr", mono}}};
  for (const auto& [prefix, family] : families) {
    if (!name.starts_with(prefix) || name.size() < 4 || name.size() > 8) continue;
    const bool leans = name.size() > 4 && (name[4] == 'i' || name[4] == 'o');
    return TextStyle{family, leans ? italic : upright, name[3] == 'b' || name[3] == 'd'};
  }
  return std::nullopt;
}

const Face* Faces::open(const FaceFile& file) {
  auto& face = open_[{file.path, file.index}];
  if (!face) face = std::make_unique<Face>(file);
  return face->is_usable() ? face.get() : nullptr;
}

const Face* Faces::latin_modern(const std::string& file_name) {
  const auto [known, is_new] = by_file_name_.emplace(file_name, nullptr);
  if (!is_new) return known->second;
  std::error_code ignored;
  bool is_in_usual_place = true;
  for (const char* folder : usual_folders) {
    if (std::filesystem::exists(folder + file_name, ignored))
      return known->second = open({folder + file_name});
    is_in_usual_place = is_in_usual_place && std::filesystem::exists(folder, ignored);
  }
  if (is_in_usual_place) return nullptr;
  for (const FaceFile& file : installed_files(any_font())) {
    if (file.path.ends_with('/' + file_name)) return known->second = open(file);
  }
  return nullptr;
}

const Face& Faces::text(const TextStyle& style) {
  std::array sizes{10, 12, 9, 8, 7, 6, 5, 17};
  const auto distance = [&](int points) { return std::abs(points - 10 * style.size / ten_points); };
  std::stable_sort(sizes.begin(), sizes.end(),
                   [&](int a, int b) { return distance(a) + 1e-6 < distance(b); });
  const auto [family, variant] = file_name_for(style);
  for (const int points : sizes) {
    if (const Face* face = latin_modern(family + std::to_string(points) + variant + ".otf"))
      return *face;
  }
  throw_not_installed();
}

const Face& Faces::math() {
  const Face* face = latin_modern("latinmodern-math.otf");
  if (face == nullptr) throw_not_installed();
  return *face;
}

const Face* Faces::installed(const std::string& name) {
  for (const char* field : {FC_FAMILY, FC_FULLNAME, FC_POSTSCRIPT_NAME}) {
    const Pattern wanted = any_font();
    FcPatternAddString(wanted.get(), field, fc_text(name));
    for (const FaceFile& file : installed_files(wanted)) {
      if (const Face* face = open(file)) return face;
    }
  }
  return nullptr;
}

const Face* Faces::any_with(char32_t character) {
  const Pattern wanted = any_font();
  const std::unique_ptr<FcCharSet, void (*)(FcCharSet*)> characters(FcCharSetCreate(),
                                                                    FcCharSetDestroy);
  FcCharSetAddChar(characters.get(), character);
  FcPatternAddCharSet(wanted.get(), FC_CHARSET, characters.get());
  for (const FaceFile& file : installed_files(wanted)) {
    if (const Face* face = open(file)) return face;
  }
  return nullptr;
}

std::vector<Glyph> Faces::shape(const Face& face, std::u32string_view text) {
  std::vector<Glyph> glyphs;
  for (Glyph& glyph : face.shape(text)) {
    const std::u32string codes = from_utf8(glyph.text);
    std::vector<Glyph> found{std::move(glyph)};
    const auto is_lacking = [&] {
      return !codes.empty() && codes[0] >= ' ' && (found.empty() || found[0].id == 0);
    };
    if (is_lacking()) found = math().shape(codes);
    if (const Face* other = is_lacking() ? any_with(codes[0]) : nullptr)
      found = other->shape(codes);
    glyphs.insert(glyphs.end(), found.begin(), found.end());
  }
  return glyphs;
}

}  // namespace bezpost
