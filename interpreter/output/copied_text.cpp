#include "output/copied_text.hpp"

#include <set>

#include "base/utf8.hpp"

namespace bezpost {

namespace {

constexpr char32_t negating_slash = U'\u0338';

struct Joining {
  char32_t first, second, whole;
};

// clang-format off
constexpr Joining joinings[] = {
    {U'↦', U'→', U'↦'}, {U'↦', U'−', U'↦'}, {U'↪', U'→', U'↪'}, {U'←', U'↩', U'↩'},
    {U'−', U'→', U'⟶'}, {U'←', U'−', U'⟵'}, {U'←', U'→', U'⟷'}, {'=', U'⇒', U'⟹'},
    {U'⇐', '=', U'⟸'}, {U'⇐', U'⇒', U'⟺'}, {'|', '=', U'⊧'}, {U'∼', '=', U'≅'},
    {U'\u0337', 'l', U'ł'}, {U'\u0337', 'L', U'Ł'}};
// clang-format on

constexpr std::u32string_view relations = U"=∈∋≡∼≃≈≅<>≤≥⊂⊃⊆⊇≺≻∣∥∃→←↔⇒⇐⇔⊢";
constexpr std::u32string_view negations = U"≠∉∌≢≁≄≉≇≮≯≰≱⊄⊅⊈⊉⊀⊁∤∦∄↛↚↮⇏⇍⇎⊬";
static_assert(relations.size() == negations.size());

/// Empty if the two make no sign together.
std::u32string joined(char32_t first, char32_t second) {
  const char32_t crossed = first == negating_slash || first == '/' ? second : first;
  const bool has_slash = first == negating_slash || first == '/' || second == '/';
  if (const std::size_t at = relations.find(crossed); has_slash && at != std::u32string_view::npos)
    return {negations[at]};
  if (first == negating_slash) return {second, negating_slash};
  for (const Joining& joining : joinings) {
    if (joining.first == first && joining.second == second) return {joining.whole};
  }
  return {};
}

/// How far the second glyph can start from the first, in ems, and still lie upon it. Signs that
/// only stand side by side are further apart.
double reach_of(char32_t first, char32_t second) {
  if (first == '/' || first == '|') return 0.2;
  if (second == '/') return 0.35;
  return first == U'←' || first == U'⇐' ? 0.9 : 0.7;
}

/// One glyph, or the two or three that make a sign.
struct Sign {
  std::vector<PlacedGlyph*> pieces;
  std::u32string text;
  geometry::Point origin;
};

void add_to(std::vector<Sign>& signs, PlacedGlyph& glyph, const geometry::Transform& em) {
  Sign next{{&glyph}, from_utf8(glyph.text), em({0, 0})};
  if (!signs.empty() && signs.back().text.size() == 1 && next.text.size() == 1) {
    Sign& last = signs.back();
    const char32_t first = last.text[0], second = next.text[0];
    const double reach = reach_of(first, second) * length(em({1, 0}) - next.origin);
    if (const std::u32string whole = joined(first, second);
        !whole.empty() && length(next.origin - last.origin) < reach) {
      // A viewer loses its place on the line at a piece that has no width.
      const bool has_width = first != negating_slash && first != U'↦' && first != U'\u0337';
      last.pieces.insert(has_width ? last.pieces.end() : last.pieces.begin(), &glyph);
      last.text = whole;
      return;
    }
  }
  signs.push_back(std::move(next));
}

/// Some viewers give a glyph the text of its first use everywhere. So if it can be helped, a sign's
/// text does not go to a piece that later stands alone.
void hand_out_texts(std::span<const Sign> signs) {
  std::set<std::pair<const FaceFile*, std::uint32_t>> alone_later;
  for (auto sign = signs.rbegin(); sign != signs.rend(); ++sign) {
    const std::vector<PlacedGlyph*>& pieces = sign->pieces;
    if (pieces.size() == 1) {
      alone_later.emplace(pieces[0]->face, pieces[0]->index);
      continue;
    }
    for (PlacedGlyph* piece : pieces) piece->text.clear();
    const bool is_needed = alone_later.contains({pieces[0]->face, pieces[0]->index});
    pieces[is_needed ? 1 : 0]->text = to_utf8(sign->text);
  }
}

}  // namespace

GlyphsByGraphic glyphs_of(const Picture& picture) {
  GlyphsByGraphic all;
  std::vector<Sign> signs;
  for (const Graphic& graphic : picture.graphics) {
    if (!graphic.text) continue;
    const Text& text = graphic.text->value;
    for (PlacedGlyph& glyph : all[&graphic] = text.font->glyphs(text.characters))
      add_to(signs, glyph, glyph.placement.then(text.transform));
  }
  hand_out_texts(signs);
  return all;
}

}  // namespace bezpost
