#include "text/builtin/fonts/shaping.hpp"

#include <fribidi.h>
#include <hb.h>

#include <algorithm>
#include <numeric>

#include "base/system/lazy_library.hpp"
#include "base/utf8.hpp"

namespace bezpost::builtin {

namespace {

hb_unicode_funcs_t* unicode() { return HB(hb_unicode_funcs_get_default)(); }

/// An accent of the Latin, Greek and Cyrillic alphabets.
bool is_accent(char32_t code) { return 0x300 <= code && code < 0x370; }

/// Marks and joiners belong to the character before them.
bool continues_cluster(char32_t code) {
  const hb_unicode_general_category_t category = HB(hb_unicode_general_category)(unicode(), code);
  return category == HB_UNICODE_GENERAL_CATEGORY_NON_SPACING_MARK ||
         category == HB_UNICODE_GENERAL_CATEGORY_SPACING_MARK ||
         category == HB_UNICODE_GENERAL_CATEGORY_ENCLOSING_MARK ||
         category == HB_UNICODE_GENERAL_CATEGORY_FORMAT;
}

bool is_complete(const std::vector<Glyph>& glyphs) {
  return std::none_of(glyphs.begin(), glyphs.end(), [](const Glyph& one) { return one.id == 0; });
}

/// The cluster with the accents taken off its first character and written after it.
std::u32string with_accents_apart(std::u32string_view cluster) {
  std::u32string codes(cluster);
  hb_codepoint_t letter = 0, accent = 0;
  while (HB(hb_unicode_decompose)(unicode(), codes[0], &letter, &accent) != 0 && is_accent(accent))
    codes.replace(0, 1, {static_cast<char32_t>(letter), static_cast<char32_t>(accent)});
  return codes;
}

/// Sets one run, a cluster (a character and its marks) at a time. Neighbouring clusters of one face
/// and one script are shaped together, so that they kern and join.
class RunShaper {
 public:
  RunShaper(Faces& faces, const Face& face, const TextStyle& style, const Shaping& shaping)
      : faces_(faces), own_(face), style_(style), shaping_(shaping) {}

  std::vector<Glyph> shape(std::u32string_view text) {
    while (!text.empty()) {
      const auto* const end = std::find_if_not(text.begin() + 1, text.end(), continues_cluster);
      add_cluster({text.begin(), end});
      text = {end, text.end()};
    }
    flush();
    return std::move(glyphs_);
  }

 private:
  void add_cluster(std::u32string_view cluster) {
    const std::u32string apart = with_accents_apart(cluster);
    const bool is_accented =
        apart.size() > 1 && std::all_of(apart.begin() + 1, apart.end(), is_accent);
    const Face& face = face_for(
        is_accented && own_.id_for(apart[0]) != 0 ? apart.substr(0, 1) : std::u32string(cluster));
    if (is_accented && !has_one_glyph_for(face, cluster)) {
      flush();
      return emit(accented(face, apart, to_utf8(cluster)));
    }
    const hb_script_t script = HB(hb_unicode_script)(unicode(), cluster[0]);
    const bool has_script = script != HB_SCRIPT_COMMON && script != HB_SCRIPT_INHERITED;
    if (&face != face_ || (has_script && script_ != HB_SCRIPT_COMMON && script != script_)) flush();
    face_ = &face;
    if (has_script) script_ = script;
    waiting_ += cluster;
  }

  static bool has_one_glyph_for(const Face& face, std::u32string_view cluster) {
    const std::vector<Glyph> glyphs = face.shape(cluster);
    return glyphs.size() == 1 && is_complete(glyphs);
  }

  const Face& face_for(const std::u32string& cluster) {
    const auto has_it = [&](const Face* face) {
      return face != nullptr && is_complete(face->shape(cluster));
    };
    if (cluster[0] < ' ' || has_it(&own_)) return own_;
    if (has_it(face_)) return *face_;
    if (has_it(&faces_.math())) return faces_.math();
    const Face* other = faces_.any_with(cluster[0], style_);
    return other != nullptr ? *other : own_;
  }

  /// Latin Modern does not say where its accents go, so they are stacked on the letter's ink.
  std::vector<Glyph> accented(const Face& face, std::u32string codes, std::string text) {
    constexpr double gap = 0.06, slant = 0.25;
    if (codes[0] == 'i' && codes[1] < 0x316 && face.id_for(U'ı') != 0) codes[0] = U'ı';
    std::vector<Glyph> glyphs{face.glyph(face.id_for(codes[0]), std::move(text))};
    const double advance = glyphs[0].advance;
    const geometry::Box letter = face.ink(glyphs[0].id);
    double top = glyphs[0].height, bottom = -glyphs[0].depth;
    for (const char32_t code : codes.substr(1)) {
      const char32_t form = face.id_for(code) != 0 ? code : spacing_form_of(code);
      const Face& its_face = face.id_for(form) != 0 ? face : face_for({form});
      Glyph accent = its_face.glyph(its_face.id_for(form));
      if (accent.id == 0) accent.text = to_utf8({&code, 1});
      const geometry::Box ink = its_face.ink(accent.id);
      // A cedilla or a stroke touches the letter, and stays at its own height.
      double raised = 0;
      if (ink.low.y > 0.4 && top > 0) raised = top + gap - ink.low.y;
      if (ink.high.y < -0.03 || form == '.') raised = std::min(bottom - gap - ink.high.y, 0.0);
      const double rise = raised + (ink.low.y + ink.high.y - letter.low.y - letter.high.y) / 2;
      const double centre = (letter.width() > 0 ? letter.low.x + letter.high.x : advance) / 2 +
                            (style_.leans() ? slant * rise : 0);
      accent.offset = {centre - advance - (ink.low.x + ink.high.x) / 2, raised};
      accent.advance = 0;
      accent.height = top = std::max(top, ink.high.y + raised);
      accent.depth = -(bottom = std::min(bottom, ink.low.y + raised));
      glyphs.push_back(std::move(accent));
    }
    return glyphs;
  }

  void flush() {
    if (!waiting_.empty()) emit(face_->shape(waiting_, shaping_));
    waiting_.clear();
    script_ = HB_SCRIPT_COMMON;
  }

  void emit(const std::vector<Glyph>& glyphs) {
    glyphs_.insert(shaping_.right_to_left ? glyphs_.begin() : glyphs_.end(), glyphs.begin(),
                   glyphs.end());
  }

  Faces& faces_;
  const Face& own_;
  const TextStyle& style_;
  const Shaping& shaping_;
  std::vector<Glyph> glyphs_;

  // The clusters that are yet to be shaped, with their face and their script.
  std::u32string waiting_;
  const Face* face_ = nullptr;
  hb_script_t script_ = HB_SCRIPT_COMMON;
};

}  // namespace

bool may_run_right_to_left(std::u32string_view text) {
  // The blocks of the right-to-left scripts, and the characters that set a direction.
  constexpr std::pair<char32_t, char32_t> blocks[] = {
      {0x590, 0x8FF},   {0x200F, 0x200F},   {0x202A, 0x202E},  {0x2066, 0x2069},
      {0xFB1D, 0xFEFC}, {0x10800, 0x10FFF}, {0x1E800, 0x1EFFF}};
  return std::any_of(text.begin(), text.end(), [&](char32_t code) {
    return std::any_of(std::begin(blocks), std::end(blocks), [&](const auto& block) {
      return block.first <= code && code <= block.second;
    });
  });
}

std::vector<DirectedRun> directed_runs(std::u32string_view line) {
  if (!may_run_right_to_left(line)) return {{0, line.size(), false}};
  const std::vector<FriBidiChar> codes(line.begin(), line.end());
  const auto length = static_cast<FriBidiStrIndex>(codes.size());
  std::vector<FriBidiCharType> types(length);
  std::vector<FriBidiBracketType> brackets(length);
  std::vector<FriBidiLevel> levels(length);
  std::vector<FriBidiStrIndex> order(length);
  std::iota(order.begin(), order.end(), 0);
  FriBidiParType direction = FRIBIDI_PAR_ON;
  BIDI(fribidi_get_bidi_types)(codes.data(), length, types.data());
  BIDI(fribidi_get_bracket_types)(codes.data(), length, types.data(), brackets.data());
  if (BIDI(fribidi_get_par_embedding_levels_ex)(types.data(), brackets.data(), length, &direction,
                                                levels.data()) == 0 ||
      BIDI(fribidi_reorder_line)(0, types.data(), length, 0, direction, levels.data(), nullptr,
                                 order.data()) == 0) {
    throw Error("cannot put this right-to-left text in order");
  }

  std::vector<DirectedRun> runs;
  for (std::size_t i = 0; i < order.size(); ++i) {
    const bool backwards = levels[order[i]] % 2 == 1;
    const bool continues = i > 0 && runs.back().right_to_left == backwards &&
                           order[i] == order[i - 1] + (backwards ? -1 : 1);
    if (!continues) runs.push_back({line.size(), 0, backwards});
    runs.back().start = std::min<std::size_t>(runs.back().start, order[i]);
    ++runs.back().length;
  }
  return runs;
}

std::vector<Glyph> shape_run(Faces& faces, const Face& face, const TextStyle& style,
                             std::u32string_view text, const Shaping& shaping) {
  // Nearly all text is in the Latin alphabet, and has a glyph for each character.
  const auto is_simple = [&](char32_t code) { return code < 0x300 && face.id_for(code) != 0; };
  if (std::all_of(text.begin(), text.end(), is_simple)) return face.shape(text, shaping);
  return RunShaper(faces, face, style, shaping).shape(text);
}

char32_t spacing_form_of(char32_t accent) {
  constexpr std::u32string_view pairs =
      U"\u0300`"
      U"\u0301´\u0302ˆ\u0303˜\u0304¯\u0306˘\u0307˙\u0308¨\u030A˚\u030B˝\u030Cˇ\u0327¸\u0328˛\u0323."
      U"\u0331_";
  const std::size_t at = pairs.find(accent);
  return at != std::u32string_view::npos ? pairs[at + 1] : accent;
}

double overhang_of(const Glyph& glyph, bool leans) {
  const double reach = glyph.offset.x + glyph.face->ink(glyph.id).high.x + (leans ? 0.05 : 0);
  return std::max(reach - glyph.advance, 0.0);
}

std::vector<Glyph> shape_line(Faces& faces, const Face& face, const TextStyle& style,
                              std::u32string_view text, Shaping shaping) {
  std::vector<Glyph> glyphs;
  for (const DirectedRun& run : directed_runs(text)) {
    shaping.right_to_left = run.right_to_left;
    for (Glyph& glyph : shape_run(faces, face, style, text.substr(run.start, run.length), shaping))
      glyphs.push_back(std::move(glyph));
  }
  return glyphs;
}

}  // namespace bezpost::builtin
