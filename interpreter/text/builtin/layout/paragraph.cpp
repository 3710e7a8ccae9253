// Breaks a paragraph into lines as Knuth and Plass do: of all the ways, it takes the one whose
// spaces are least stretched and shrunk overall. Words are not hyphenated.
#include <cmath>
#include <limits>

#include "base/error.hpp"
#include "text/builtin/layout/stack.hpp"

namespace bezpost::builtin {

namespace {

constexpr Glue fil_glue{0, 1, 0, 1};

/// The natural width of some items, and how far their glue gives.
struct LineMeasure {
  double width = 0, stretch = 0, shrink = 0;
  bool fills = false;

  void add(const Item& item) {
    width += item.box.width + item.glue.width;
    stretch += item.glue.stretch;
    shrink += item.glue.shrink;
    fills = fills || item.glue.stretch_order > 0;
  }
};

double demerits_of(const LineMeasure& line, const TexState& state) {
  constexpr double line_penalty = 10, very_bad = 10'000, overfull = 1e9;
  const auto badness_of = [](double amount, double give) {
    return 100 * std::pow(amount / give, 3);
  };
  const double lack = state.hsize - line.width;
  double badness = 0;
  if (-lack > line.shrink + 1e-9) {
    badness = overfull;
  } else if (lack < -1e-9) {
    badness = badness_of(-lack, line.shrink);
  } else if (lack > 0 && !line.fills) {
    // The second term tells very bad lines apart, as TeX's `\emergencystretch` does.
    badness = std::min(badness_of(lack, std::max(line.stretch, 1e-9)),
                       very_bad + badness_of(lack, std::abs(line.stretch) + 3 * state.font.size));
  }
  return (line_penalty + badness) * (line_penalty + badness);
}

/// The lines of items that have no forced break among them.
std::vector<std::span<const Item>> best_lines(std::span<const Item> items, const TexState& state) {
  // A line starts after one run of spaces, and ends before a later one.
  struct Break {
    std::size_t end, next_start;
    double demerits = std::numeric_limits<double>::infinity();
    std::size_t previous = 0;
  };
  std::vector<Break> breaks{{0, 0, 0}};
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (items[i].role != Item::Role::space) continue;
    if (breaks.size() == 1 || breaks.back().next_start != i) breaks.push_back({i, i});
    ++breaks.back().next_start;
  }
  breaks.push_back({items.size(), items.size()});
  if (items.size() > 5000) throw Error("a paragraph of the label is too long");

  for (std::size_t from = 0; from + 1 < breaks.size(); ++from) {
    LineMeasure line{.fills = state.justification != Justification::both};
    std::size_t next = breaks[from].next_start;
    for (std::size_t to = from + 1; to < breaks.size(); ++to) {
      while (next < breaks[to].end) line.add(items[next++]);
      if (to > from + 1 && line.width - line.shrink > state.hsize) break;
      line.fills = line.fills || to + 1 == breaks.size();
      const double demerits = breaks[from].demerits + demerits_of(line, state);
      if (demerits > breaks[to].demerits) continue;
      breaks[to].demerits = demerits;
      breaks[to].previous = from;
    }
  }

  std::vector<std::span<const Item>> lines;
  for (std::size_t to = breaks.size() - 1; to > 0; to = breaks[to].previous) {
    const std::size_t start = breaks[breaks[to].previous].next_start;
    lines.push_back(items.subspan(start, breaks[to].end - start));
  }
  std::reverse(lines.begin(), lines.end());
  return lines;
}

TexBox justified(std::span<const Item> items, bool is_last, const TexState& state) {
  LineMeasure measure;
  for (const Item& item : items) measure.add(item);
  if (measure.width - measure.shrink > state.hsize + pt && state.hsize > 0 &&
      std::any_of(items.begin(), items.end(),
                  [](const Item& item) { return item.text.size() > 4; })) {
    state.job->warn(
        "a line of this label is wider than its box, and the built-in typesetter does not "
        "hyphenate");
  }
  const Justification how = state.justification;
  Row line;
  if (how == Justification::centre || how == Justification::right)
    line.push_back({.glue = fil_glue});
  line.insert(line.end(), items.begin(), items.end());
  if (how == Justification::both ? is_last : how != Justification::right)
    line.push_back({.glue = fil_glue});
  return packed(line, *state.job, state.hsize);
}

}  // namespace

void add_paragraph(Stack& stack, Row row, const TexState& state) {
  const auto ends_line = [](const Item& item) { return item.role == Item::Role::line_end; };
  if (!stack.empty()) stack.add_glue({state.parskip});
  // As in LaTeX, a `\\` at the very end leaves an empty line, unless the lines are ragged.
  if (row.empty() || !ends_line(row.back()) || state.justification == Justification::both)
    row.push_back({.role = Item::Role::line_end});
  for (auto start = row.begin(); start != row.end();) {
    const auto end = std::find_if(start, row.end(), ends_line);
    std::span<const Item> items(start, end);
    if (!items.empty() && items.back().role == Item::Role::space)
      items = items.first(items.size() - 1);
    const auto lines = best_lines(items, state);
    for (const auto& line : lines)
      stack.add_line(justified(line, &line == &lines.back(), state), state);
    if (end->box.depth != 0) stack.add_glue({end->box.depth});
    start = end + 1;
  }
}

}  // namespace bezpost::builtin
