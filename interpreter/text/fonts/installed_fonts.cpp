#include "text/fonts/installed_fonts.hpp"

#include <fontconfig/fontconfig.h>

#include <algorithm>
#include <memory>
#include <tuple>

namespace bezpost {

namespace {

using Pattern = std::unique_ptr<FcPattern, void (*)(FcPattern*)>;

Pattern any_font() { return {FcPatternCreate(), FcPatternDestroy}; }

std::vector<FaceFile> matching_files(const Pattern& wanted, bool bold = false,
                                     bool leaning = false) {
  FcPatternAddBool(wanted.get(), FC_OUTLINE, FcTrue);
  const std::unique_ptr<FcObjectSet, void (*)(FcObjectSet*)> fields(
      FcObjectSetBuild(FC_FILE, FC_INDEX, FC_WEIGHT, FC_SLANT, FC_WIDTH, FC_SPACING, nullptr),
      FcObjectSetDestroy);
  const std::unique_ptr<FcFontSet, void (*)(FcFontSet*)> fonts(
      FcFontList(nullptr, wanted.get(), fields.get()), FcFontSetDestroy);
  std::vector<std::tuple<int, std::string, int>> ranked;
  for (int i = 0; fonts && i < fonts->nfont; ++i) {
    const auto distance = [&](const char* field, int ideal) {
      int value = ideal;
      FcPatternGetInteger(fonts->fonts[i], field, 0, &value);
      return std::abs(value - ideal);
    };
    FcChar8* path = nullptr;
    if (FcPatternGetString(fonts->fonts[i], FC_FILE, 0, &path) != FcResultMatch) continue;
    ranked.emplace_back(distance(FC_WEIGHT, bold ? FC_WEIGHT_BOLD : FC_WEIGHT_REGULAR) +
                            distance(FC_SLANT, leaning ? FC_SLANT_ITALIC : FC_SLANT_ROMAN) +
                            distance(FC_WIDTH, FC_WIDTH_NORMAL) +
                            2 * distance(FC_SPACING, FC_PROPORTIONAL),
                        reinterpret_cast<const char*>(path), distance(FC_INDEX, 0));
  }
  std::sort(ranked.begin(), ranked.end());
  std::vector<FaceFile> files;
  files.reserve(ranked.size());
  for (auto& [oddness, path, index] : ranked) files.push_back({std::move(path), index});
  return files;
}

}  // namespace

std::vector<FaceFile> installed_fonts() { return matching_files(any_font()); }

std::vector<FaceFile> installed_fonts_named(const std::string& name, bool only_type1) {
  std::vector<FaceFile> files;
  for (const char* field : {FC_FAMILY, FC_FULLNAME, FC_POSTSCRIPT_NAME}) {
    const Pattern wanted = any_font();
    FcPatternBuild(wanted.get(), field, FcTypeString, name.c_str(), nullptr);
    if (only_type1) FcPatternBuild(wanted.get(), FC_FONTFORMAT, FcTypeString, "Type 1", nullptr);
    std::ranges::move(matching_files(wanted), std::back_inserter(files));
  }
  return files;
}

std::vector<FaceFile> installed_fonts_with(char32_t character, bool bold, bool leaning) {
  const Pattern wanted = any_font();
  const std::unique_ptr<FcCharSet, void (*)(FcCharSet*)> characters(FcCharSetCreate(),
                                                                    FcCharSetDestroy);
  FcCharSetAddChar(characters.get(), character);
  FcPatternAddCharSet(wanted.get(), FC_CHARSET, characters.get());
  return matching_files(wanted, bold, leaning);
}

}  // namespace bezpost
