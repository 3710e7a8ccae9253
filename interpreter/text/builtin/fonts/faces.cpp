#include "text/builtin/fonts/faces.hpp"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "base/error.hpp"
#include "text/fonts/installed_fonts.hpp"

namespace bezpost::builtin {

namespace {

/// Searched before fontconfig is, which is slow to start.
constexpr std::array usual_folders{"/usr/share/texmf/fonts/opentype/public/lm/",
                                   "/usr/share/texmf/fonts/opentype/public/lm-math/",
                                   "/usr/share/fonts/opentype/urw-base35/"};

/// A PostScript family, as URW's free fonts give it.
struct PostScriptFamily {
  Family family;
  Family stand_in;                       ///< For when those fonts are not installed.
  const char* stem = nullptr;            ///< Null if URW has no such font.
  std::array<const char*, 4> ends = {};  ///< Regular, italic, bold, and bold italic.
};

constexpr std::array usual_ends{"Regular", "Italic", "Bold", "BoldItalic"};
constexpr PostScriptFamily postscript_families[] = {
    {Family::times, Family::roman, "NimbusRoman-", usual_ends},
    {Family::palatino, Family::roman, "P052-", {"Roman", "Italic", "Bold", "BoldItalic"}},
    {Family::schoolbook, Family::roman, "C059-", {"Roman", "Italic", "Bold", "BdIta"}},
    {Family::bookman, Family::roman, "URWBookman-", {"Light", "LightItalic", "Demi", "DemiItalic"}},
    {Family::helvetica, Family::sans, "NimbusSans-", usual_ends},
    {Family::avant_garde,
     Family::sans,
     "URWGothic-",
     {"Book", "BookOblique", "Demi", "DemiOblique"}},
    {Family::courier, Family::mono, "NimbusMonoPS-", usual_ends},
    {Family::chancery, Family::roman, "Z003-MediumItalic", {"", "", "", ""}},
    {Family::charter, Family::roman},
    {Family::utopia, Family::roman},
    {Family::tx_typewriter, Family::mono}};

const PostScriptFamily& postscript_family(const TextStyle& style) {
  return *std::find_if(std::begin(postscript_families), std::end(postscript_families),
                       [&](const PostScriptFamily& row) { return row.family == style.family; });
}

/// The two halves of the name of one of Latin Modern's files, around its design size.
std::pair<const char*, const char*> latin_modern_file(const TextStyle& style) {
  const char* const light = style.leans() ? "-oblique" : "-regular";
  const char* const any = !style.bold ? light : style.leans() ? "-boldoblique" : "-bold";
  switch (style.family) {
    case Family::sans: return {"lmsans", any};
    case Family::quotation_sans: return {"lmsansquot", any};
    case Family::condensed_sans: return {"lmsansdemicond", light};
    case Family::demibold: return {"lmromandemi", light};
    case Family::dunhill: return {"lmromandunh", light};
    case Family::unslanted: return {"lmromanunsl", "-regular"};
    case Family::proportional_mono: return {"lmmonoprop", light};
    default: break;
  }
  const bool is_mono = style.family == Family::mono;
  if (is_mono && style.bold) return {"lmmonolt", any};
  const char* const weight = style.bold ? "-bold" : "-regular";
  switch (style.shape) {
    case Shape::small_caps: return {is_mono ? "lmmonocaps" : "lmromancaps", "-regular"};
    case Shape::slanted: return {is_mono ? "lmmonoslant" : "lmromanslant", weight};
    case Shape::italic:
      return {is_mono ? "lmmono" : "lmroman", style.bold ? "-bolditalic" : "-italic"};
    default: return {is_mono ? "lmmono" : "lmroman", weight};
  }
}

bool lacks_small_caps(const TextStyle& style) {
  return style.shape == Shape::small_caps &&
         (style.bold || (style.family != Family::roman && style.family != Family::mono));
}

[[noreturn]] void throw_not_installed() {
  throw Error("the Latin Modern fonts are not installed", "install the package fonts-lmodern");
}

}  // namespace

const Face* Faces::open(const FaceFile& file) {
  auto& face = open_[{file.path, file.index}];
  if (!face) face = std::make_unique<Face>(file);
  return face->is_usable() ? face.get() : nullptr;
}

const Face* Faces::first_usable(const std::vector<FaceFile>& files) {
  for (const FaceFile& file : files) {
    if (const Face* face = open(file)) return face;
  }
  return nullptr;
}

const Face* Faces::file_named(const std::string& stem) {
  if (const auto known = by_stem_.find(stem); known != by_stem_.end()) return known->second;
  const auto exists = [](const std::string& path) { return access(path.c_str(), R_OK) == 0; };
  const std::string name = stem + ".otf";
  for (const char* folder : usual_folders) {
    if (exists(folder + name)) return by_stem_[stem] = open({folder + name});
  }
  // Latin Modern does not come in every size, and asking fontconfig will not change that.
  if (stem.starts_with("lm") && exists(usual_folders[0])) return by_stem_[stem] = nullptr;
  std::vector<FaceFile> files = installed_fonts();
  std::erase_if(files, [&](const FaceFile& file) { return !file.path.ends_with('/' + name); });
  return by_stem_[stem] = first_usable(files);
}

const Face* Faces::postscript_face(const TextStyle& style) {
  const PostScriptFamily& family = postscript_family(style);
  if (family.stem == nullptr) return nullptr;
  return file_named(std::string(family.stem) +
                    family.ends.at((style.leans() ? 1 : 0) + (style.bold ? 2 : 0)));
}

const Face& Faces::text(const TextStyle& style) {
  TextStyle found{style.family, style.shape, style.bold};
  if (!style.is_latin_modern()) {
    if (const Face* face = postscript_face(style)) return *face;
    found.family = postscript_family(style).stand_in;
  }
  if (lacks_small_caps(found)) found.shape = Shape::upright;
  if (found.family == Family::sans && found.leans()) found.shape = Shape::slanted;
  const double ideal = style.design_points > 0 ? style.design_points : style.size / pt;
  std::array sizes{10, 12, 9, 8, 7, 6, 5, 17};
  std::stable_sort(sizes.begin(), sizes.end(),
                   [&](int a, int b) { return std::abs(a - ideal) + 1e-6 < std::abs(b - ideal); });
  const auto [before, after] = latin_modern_file(found);
  for (const int points : sizes) {
    const Face* face = file_named(before + std::to_string(points) + after);
    if (face == nullptr) continue;
    found.design_points = points;
    styles_.emplace(face, found);
    return *face;
  }
  throw_not_installed();
}

const Face& Faces::math() {
  const Face* face = file_named("latinmodern-math");
  if (face == nullptr) throw_not_installed();
  return *face;
}

std::string Faces::lack_of(const TextStyle& style) {
  if (!style.is_latin_modern() && postscript_face(style) == nullptr) {
    return std::string("OpenType file") +
           (postscript_family(style).stem != nullptr ? " (the package fonts-urw-base35)" : "") +
           ", so Latin Modern stands in for it";
  }
  return lacks_small_caps(style) ? "small capitals" : "";
}

const TextStyle* Faces::style_of(const Face& face) const {
  const auto found = styles_.find(&face);
  return found != styles_.end() ? &found->second : nullptr;
}

const Face* Faces::installed(const std::string& name) {
  return first_usable(installed_fonts_named(name));
}

const Face* Faces::any_with(char32_t character, const TextStyle& style) {
  const auto [known, is_new] = by_character_.try_emplace({character, style.bold, style.leans()});
  if (is_new)
    known->second = first_usable(installed_fonts_with(character, style.bold, style.leans()));
  return known->second;
}

const Face* Faces::opened(std::string_view stem) const {
  for (const auto& [file, face] : open_) {
    if (face && face->is_usable() && face->stem() == stem) return face.get();
  }
  return nullptr;
}

}  // namespace bezpost::builtin
