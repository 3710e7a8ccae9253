#include "text/builtin/layout/row.hpp"

#include "base/utf8.hpp"
#include "text/builtin/fonts/shaping.hpp"
#include "text/builtin/fonts/tex_encodings.hpp"

namespace bezpost::builtin {

namespace {

TexBox shaped_word(std::u32string_view text, const TextStyle& font, bool right_to_left, Job& job) {
  const std::vector<Glyph> glyphs = font.is_for_math()
                                        ? stand_in_glyphs(job.faces, font, to_utf8(text))
                                        : shape_run(job.faces, job.faces.text(font), font, text,
                                                    {.right_to_left = right_to_left});
  TexBox box;
  for (const Glyph& glyph : glyphs) box.append(TexBox::of(glyph, font.size));
  return box;
}

/// Unicode's algorithm sees a word's letters, a space for glue, and one neutral sign for any box. A
/// word that changes direction is split.
Row in_visual_order(std::span<const Item> items, Job& job) {
  std::u32string line;
  std::vector<std::size_t> starts;
  for (const Item& item : items) {
    starts.push_back(line.size());
    line += !item.text.empty() ? item.text : item.box.marks.empty() ? U" " : U"\uFFFC";
  }
  starts.push_back(line.size());

  Row row;
  for (const auto& [start, length, right_to_left] : directed_runs(line)) {
    const std::size_t first = row.size(), end = start + length;
    std::size_t i = std::upper_bound(starts.begin(), starts.end(), start) - starts.begin() - 1;
    for (; starts[i] < end; ++i) {
      const Item& item = items[i];
      if (item.text.empty()) {
        row.push_back(item);
        continue;
      }
      const std::size_t from = std::max(start, starts[i]), to = std::min(end, starts[i + 1]);
      row.push_back(
          {.box = shaped_word(line.substr(from, to - from), item.font, right_to_left, job),
           .color = item.color});
    }
    if (right_to_left) std::reverse(row.begin() + first, row.end());
  }
  return row;
}

}  // namespace

Item Item::word(std::u32string text, const TexState& state) {
  if (const std::string lack = state.job->faces.lack_of(state.font); !lack.empty())
    state.job->warn("a font of this label has no " + lack);
  const bool right_to_left = directed_runs(text).front().right_to_left;
  TexBox box = shaped_word(text, state.font, right_to_left, *state.job);
  return {.box = std::move(box), .text = std::move(text), .font = state.font};
}

Item Item::rule(double width, std::optional<double> height, std::optional<double> depth) {
  return {.box = {width, height.value_or(0), depth.value_or(0)},
          .filler = [=](const TextExtent& room) {
            return TexBox::rule(width, height.value_or(room.height), depth.value_or(room.depth));
          }};
}

TextExtent natural_extent(std::span<const Item> items) {
  TextExtent extent;
  for (const Item& item : items) {
    if (item.role == Item::Role::line_end) continue;
    extent = {extent.width + item.box.width + item.glue.width,
              std::max(extent.height, item.box.height), std::max(extent.depth, item.box.depth)};
  }
  return extent;
}

TexBox packed(std::span<const Item> items, const TextExtent& extent, Job& job) {
  Row reordered;
  if (std::any_of(items.begin(), items.end(),
                  [](const Item& item) { return may_run_right_to_left(item.text); })) {
    reordered = in_visual_order(items, job);
    items = reordered;
  }
  const GlueSetting setting(items, extent.width - natural_extent(items).width);
  TexBox box{extent.width, extent.height, extent.depth};
  double x = 0;
  for (const Item& item : items) {
    const double width = item.box.width + setting.length_of(item.glue);
    TexBox set = item.filler ? item.filler({width, extent.height, extent.depth}) : item.box;
    set.paint(item.color);
    box.draw(set, {x, 0});
    x += width;
  }
  return box;
}

TexBox packed(std::span<const Item> items, Job& job, std::optional<double> width) {
  TextExtent extent = natural_extent(items);
  extent.width = width.value_or(extent.width);
  return packed(items, extent, job);
}

}  // namespace bezpost::builtin
