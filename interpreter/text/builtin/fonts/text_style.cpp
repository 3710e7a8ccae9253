// The names of TeX's fonts.
#include "text/builtin/fonts/text_style.hpp"

#include <algorithm>
#include <charconv>

#include "base/name_table.hpp"

namespace bezpost::builtin {

namespace {

/// A font that comes in several sizes, by its names in Computer Modern, Latin Modern and the EC
/// fonts. Knuth's name, if there is one, is first.
struct Series {
  std::string_view names[5];
  TextStyle style;
};

constexpr Series all_series[] = {
    {{"cmr", "lmr", "ecrm", "tcrm"}, {}},
    {{"cmbx", "lmbx", "ecbx", "tcbx"}, {.bold = true}},
    {{"cmti", "lmri", "ecti", "tcti"}, {.shape = Shape::italic}},
    {{"cmbxti", "lmbxi", "ecbi", "tcbi"}, {.shape = Shape::italic, .bold = true}},
    {{"cmsl", "lmro", "ecsl", "tcsl"}, {.shape = Shape::slanted}},
    {{"cmbxsl", "lmbxo", "ecbl", "tcbl"}, {.shape = Shape::slanted, .bold = true}},
    {{"cmcsc", "lmcsc", "eccc"}, {.shape = Shape::small_caps}},
    {{"cmss", "lmss", "ecss", "tcss"}, {Family::sans}},
    {{"cmssi", "lmsso", "ecsi", "tcsi"}, {Family::sans, Shape::slanted}},
    {{"cmssbx", "lmssbx", "ecsx", "tcsx"}, {Family::sans, Shape::upright, true}},
    {{"lmssbo", "ecso", "tcso"}, {Family::sans, Shape::slanted, true}},
    {{"cmtt", "cmtex", "lmtt", "ectt", "tctt"}, {Family::mono}},
    {{"cmitt", "lmtti", "ecit", "tcit"}, {Family::mono, Shape::italic}},
    {{"cmsltt", "lmtto", "ecst", "tcst"}, {Family::mono, Shape::slanted}},
    {{"cmtcsc", "lmtcsc", "ectc"}, {Family::mono, Shape::small_caps}},
    {{"lmtk"}, {Family::mono, Shape::upright, true}},
    {{"cmb", "lmb", "ecrb"}, {Family::demibold}},
    {{"cmdunh", "lmdunh", "ecdh"}, {Family::dunhill}},
    {{"cmu", "lmu", "ecui"}, {Family::unslanted}},
    {{"cmssdc", "lmssdc", "ecssdc"}, {Family::condensed_sans}},
    {{"cmssq", "lmssq"}, {Family::quotation_sans}},
    {{"cmssqi", "lmssqo"}, {Family::quotation_sans, Shape::slanted}},
    {{"cmvtt", "lmvtt", "ecvt"}, {Family::proportional_mono}},
    {{"cmmi", "lmmi"}, {.encoding = Encoding::math_italic}},
    {{"cmmib", "lmmib"}, {.bold = true, .encoding = Encoding::math_italic}},
    {{"cmsy", "lmsy"}, {.encoding = Encoding::math_symbols}},
    {{"cmex", "lmex"}, {.encoding = Encoding::math_extension}}};

/// The code of a PostScript family also begins the names of its fonts.
constexpr Named<Family> family_codes[] = {{"ptm", Family::times},
                                          {"ppl", Family::palatino},
                                          {"pnc", Family::schoolbook},
                                          {"pbk", Family::bookman},
                                          {"phv", Family::helvetica},
                                          {"pag", Family::avant_garde},
                                          {"pcr", Family::courier},
                                          {"pzc", Family::chancery},
                                          {"bch", Family::charter},
                                          {"put", Family::utopia},
                                          {"cmr", Family::roman},
                                          {"lmr", Family::roman},
                                          {"cmss", Family::sans},
                                          {"lmss", Family::sans},
                                          {"cmtt", Family::mono},
                                          {"lmtt", Family::mono},
                                          {"cmdh", Family::dunhill},
                                          {"lmdh", Family::dunhill},
                                          {"pplx", Family::palatino},
                                          {"txtt", Family::tx_typewriter},
                                          {"cmvtt", Family::proportional_mono},
                                          {"lmvtt", Family::proportional_mono}};

/// A series and a size: `cmr10`, `ec-lmr10`, or `ecrm1000` in hundredths of a point.
std::optional<TextStyle> style_in_series(std::string_view name) {
  const bool is_cork = name.starts_with("ec");
  if (const std::size_t dash = name.find("-lm"); dash != std::string_view::npos)
    name.remove_prefix(dash + 1);
  const std::size_t digits = std::min(name.find_first_of("0123456789"), name.size());
  int number = 0;
  if (std::from_chars(name.begin() + digits, name.end(), number).ptr != name.end()) return {};
  const double points = name.size() - digits == 4 ? number / 100.0 : number == 17 ? 17.28 : number;
  if (digits == 0 || points < 1 || points > 100) return {};
  for (auto [names, style] : all_series) {
    if (!is_one_of(name.substr(0, digits), names)) continue;
    style.size = points * pt;
    style.design_points = static_cast<int>(points);
    if (is_cork) style.encoding = Encoding::cork;
    return style;
  }
  return {};
}

/// Karl Berry's names, such as `ptmbi8r`: a family, a weight, a shape and an encoding.
std::optional<TextStyle> style_of_postscript_font(std::string_view name) {
  const auto family = family_coded(name.substr(0, 3));
  if (!family || *family < Family::times || name.size() < 4 || name.size() > 8) return {};
  const char shape = name.size() > 4 ? name[4] : ' ';
  return TextStyle{.family = *family,
                   .shape = shape == 'i' || shape == 'o' ? Shape::italic
                            : shape == 'c'               ? Shape::small_caps
                                                         : Shape::upright,
                   .bold = name[3] == 'b' || name[3] == 'd',
                   .encoding = name.ends_with("8t")   ? Encoding::cork
                               : name.ends_with("7t") ? Encoding::knuth
                                                      : Encoding::latin};
}

/// The TX fonts, such as `t1xbss`: an encoding, perhaps `b` for bold, and a face.
std::optional<TextStyle> style_of_tx_font(std::string_view name) {
  constexpr Named<Encoding> prefixes[] = {
      {"tx", Encoding::knuth}, {"t1x", Encoding::cork}, {"tyx", Encoding::latin}};
  constexpr Named<TextStyle> endings[] = {{"r", {Family::times}},
                                          {"", {Family::times}},
                                          {"i", {Family::times, Shape::italic}},
                                          {"ss", {Family::helvetica}},
                                          {"tt", {Family::tx_typewriter}}};
  const auto* prefix = row_named(prefixes, name.substr(0, name.find('x') + 1));
  if (prefix == nullptr || name == prefix->name) return {};
  name.remove_prefix(prefix->name.size());
  const bool bold = name.starts_with('b');
  const auto* ending = row_named(endings, name.substr(bold ? 1 : 0));
  if (ending == nullptr) return {};
  return TextStyle{ending->value.family, ending->value.shape, bold, 10 * pt, 0, prefix->value};
}

}  // namespace

std::optional<Family> family_coded(std::string_view code) {
  const auto* row = row_named(family_codes, code);
  return row != nullptr ? std::optional(row->value) : std::nullopt;
}

std::optional<TextStyle> style_of_tex_font(std::string_view name) {
  if (const auto style = style_in_series(name)) return style;
  if (const auto style = style_of_postscript_font(name)) return style;
  return style_of_tx_font(name);
}

std::string tex_font_of(const TextStyle& style) {
  for (const auto& [names, listed] : all_series) {
    if (names[0].starts_with("cm") && listed.family == style.family &&
        listed.shape == style.shape && listed.bold == style.bold &&
        listed.encoding == style.encoding) {
      return std::string(names[0]) + std::to_string(style.design_points);
    }
  }
  return {};
}

}  // namespace bezpost::builtin
