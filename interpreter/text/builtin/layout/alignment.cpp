#include "text/builtin/layout/alignment.hpp"

#include <utility>

#include "base/error.hpp"
#include "base/name_table.hpp"
#include "text/builtin/layout/layout.hpp"

namespace bezpost::builtin {

namespace {

constexpr std::size_t most_columns = 1000;

bool ends_row(const TexNode& node) {
  return node.kind == TexNode::Kind::command &&
         is_one_of(node.text, {"\\", "cr", "crcr", "tabularnewline"});
}

/// Sets all the cells as it reads them, and adds the rows to the stack once the columns' widths are
/// known.
class Aligner {
 public:
  Aligner(const Alignment& alignment, const TexState& state, const TexState& cell_state)
      : alignment_(alignment), state_(state), cell_state_(cell_state) {}

  void read(TexCursor cursor) {
    while (true) {
      while (read_between_rows(cursor)) continue;
      if (cursor.at_end()) return;
      read_row_of_cells(cursor);
    }
  }

  void add_to(Stack& stack) {
    measure_columns();
    for (const auto& add : steps_) add(stack);
  }

 private:
  struct Cell {
    Row items;
    std::size_t column, span;
  };

  void read_row_of_cells(TexCursor& cursor) {
    const std::size_t first = cells_.size();
    const TexNode* end = nullptr;
    for (std::size_t column = 0; column == 0 || (end != nullptr && end->is('&'));
         column += cells_.back().span) {
      cursor.skip_spaces();
      const TexNodes rest = cursor.rest();
      const auto stop = std::find_if(rest.begin(), rest.end(), [](const TexNode& node) {
        return node.is('&') || ends_row(node);
      });
      read_cell({rest.begin(), stop}, column);
      end = stop != rest.end() ? &*stop : nullptr;
      cursor = TexCursor({stop + (end != nullptr ? 1 : 0), rest.end()});
    }

    TextExtent extent{0, alignment_.strut.height, alignment_.strut.depth};
    double below = 0;
    if (end != nullptr && end->is_command("\\")) {
      cursor.accept('*');
      // After a space, a bracket belongs to the next row.
      if (const auto extra = cursor.sees(TexNode::Kind::space) ? std::nullopt : cursor.option())
        below = length_in(*extra, state_);
      // With a strut, LaTeX measures the room from the strut's foot, or from that of a `p` column.
      if (below > 0 && extent.depth > 0) {
        const auto is_paragraph = [](const TexNode& node) { return node.is_command("parbox"); };
        const TexList& last = template_of(cells_.back().column);
        if (std::any_of(last.begin(), last.end(), is_paragraph))
          extent.depth = natural_extent(cells_.back().items).depth;
        extent.depth += std::exchange(below, 0);
      }
    }
    for (const Cell& cell : std::span(cells_).subspan(first)) {
      const TextExtent its = natural_extent(cell.items);
      extent = {0, std::max(extent.height, its.height), std::max(extent.depth, its.depth)};
    }
    steps_.emplace_back([=, this, last = cells_.size()](Stack& stack) {
      TexBox row{edges_.back(), extent.height, extent.depth};
      for (const auto& [items, column, span] : std::span(cells_).subspan(first, last - first)) {
        const double width = edges_[column + span] - edges_[column];
        row.draw(packed(items, {width, extent.height, extent.depth}, *state_.job),
                 {edges_[column], 0});
      }
      stack.add_line(std::move(row), state_);
      if (below != 0) stack.add_glue({below});
    });
  }

  void read_cell(TexNodes text, std::size_t column) {
    while (alignment_.trims_cells && !text.empty() && text.back().kind == TexNode::Kind::space)
      text = text.first(text.size() - 1);
    TexCursor cursor(text);
    double span = 1;
    TexList nodes;
    if (alignment_.spanning_template && cursor.accept_command("multicolumn")) {
      span = number_in(cursor.argument());
      const TexList its_template = alignment_.spanning_template(cursor.argument());
      nodes = filled(its_template, cursor.argument(), *state_.job);
      nodes.insert(nodes.end(), cursor.rest().begin(), cursor.rest().end());
    } else if (cursor.accept_command("multispan")) {
      span = number_in(cursor.argument());
      nodes.assign(cursor.rest().begin(), cursor.rest().end());
    } else if (cursor.accept_command("omit")) {
      nodes.assign(cursor.rest().begin(), cursor.rest().end());
    } else {
      nodes = filled(template_of(column), text, *state_.job);
    }
    const std::size_t columns = std::max<std::size_t>(span, 1);
    template_of(column + columns - 1);
    state_.job->step();
    cells_.push_back({read_row(nodes, cell_state_), column, columns});
  }

  const TexList& template_of(std::size_t column) const {
    const auto& templates = alignment_.templates;
    if (column < templates.size()) return templates[column];
    const std::size_t from = alignment_.repeats_from.value_or(templates.size());
    if (from >= templates.size() || column >= most_columns)
      throw Error("a row of the label's table has more `&` than the table has columns");
    return templates[from + (column - from) % (templates.size() - from)];
  }

  /// Reads a rule or some space, if one is next.
  bool read_between_rows(TexCursor& cursor) {
    const double x_height = cell_state_.x_height(), quad = cell_state_.quad();
    cursor.skip_spaces();
    if (cursor.accept_command("hline")) {
      add_rule(0, state_.arrayrulewidth, 0);
      if (TexCursor(cursor).accept_command("hline"))
        add_space(state_.doublerulesep - (state_.job->has_array ? 0 : state_.arrayrulewidth));
    } else if (cursor.accept_command("toprule")) {
      add_rule(0, 0.08 * quad, 0.65 * x_height);
    } else if (cursor.accept_command("midrule")) {
      add_rule(0.4 * x_height, 0.05 * quad, 0.65 * x_height);
    } else if (cursor.accept_command("bottomrule")) {
      add_rule(0.4 * x_height, 0.08 * quad, 0);
    } else if (cursor.accept_command("cline")) {
      add_partial_rule(cursor.argument());
    } else if (cursor.accept_command("noalign")) {
      steps_.emplace_back([this, nodes = cursor.group("noalign")](Stack& stack) {
        read_stack(nodes, state_, stack);
      });
    } else {
      return cursor.accept_command("crcr") || cursor.accept_command("par");
    }
    return true;
  }

  void add_space(double length) {
    if (length != 0) steps_.emplace_back([=](Stack& stack) { stack.add_glue({length}); });
  }

  void add_rule(double above, double thickness, double below) {
    add_space(above);
    steps_.emplace_back(
        [=, this](Stack& stack) { stack.add_rule(edges_.back(), thickness, 0, {}); });
    add_space(below);
  }

  /// `\cline{2-3}`, which takes no room.
  void add_partial_rule(TexNodes range) {
    TexCursor cursor(range);
    const double first = cursor.number().value_or(0);
    const double last = cursor.accept('-') ? cursor.number().value_or(0) : 0;
    if (first < 1 || last < first || last > most_columns)
      throw Error("the label has a `\\cline` without a range of columns, such as `{2-3}`");
    steps_.emplace_back([=, this](Stack& stack) {
      const auto edge = [&](double column) {
        return edges_[std::min<std::size_t>(column, edges_.size() - 1)];
      };
      TexBox line;
      line.draw(TexBox::rule(edge(last) - edge(first - 1), 0, state_.arrayrulewidth),
                {edge(first - 1), 0});
      stack.add_line(std::move(line), state_);
    });
  }

  /// What a cell over several columns needs beyond their widths goes to the last of them.
  void measure_columns() {
    std::vector<std::vector<const Cell*>> ending_in;
    for (const Cell& cell : cells_) {
      ending_in.resize(std::max(ending_in.size(), cell.column + cell.span));
      ending_in[cell.column + cell.span - 1].push_back(&cell);
    }
    for (const auto& cells : ending_in) {
      double edge = edges_.back();
      for (const Cell* cell : cells)
        edge = std::max(edge, edges_[cell->column] + natural_extent(cell->items).width);
      edges_.push_back(edge);
    }
  }

  const Alignment& alignment_;
  const TexState& state_;
  const TexState& cell_state_;
  std::vector<Cell> cells_;
  std::vector<double> edges_{0};  // Where each column starts, and where the last ends.
  std::vector<std::function<void(Stack&)>> steps_;
};

void count_steps(TexNodes nodes, Job& job) {
  for (const TexNode& node : nodes) {
    job.step();
    count_steps(node.children, job);
  }
}

}  // namespace

TexList filled(const TexList& a_template, TexNodes text, Job& job) {
  TexList nodes;
  for (const TexNode& node : a_template) {
    if (node.is('#')) {
      count_steps(text, job);
      nodes.insert(nodes.end(), text.begin(), text.end());
    } else {
      job.step();
      nodes.push_back({node.kind, node.text, filled(node.children, text, job)});
    }
  }
  return nodes;
}

void add_alignment(Stack& stack, TexNodes body, const Alignment& alignment, const TexState& state,
                   const TexState& cell_state) {
  Aligner aligner(alignment, state, cell_state);
  aligner.read(TexCursor(body));
  aligner.add_to(stack);
}

}  // namespace bezpost::builtin
