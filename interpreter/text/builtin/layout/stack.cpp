#include "text/builtin/layout/stack.hpp"

namespace bezpost::builtin {

void Stack::add_line(TexBox box, const TexState& state) {
  if (last_depth_) {
    const double gap = state.baselineskip - *last_depth_ - box.height;
    add_glue({gap < state.lineskiplimit ? state.lineskip : gap});
  }
  last_depth_ = box.depth;
  box.paint(state.color);
  entries_.push_back({std::move(box)});
}

void Stack::add_rule(std::optional<double> width, double height, double depth, const Color& color) {
  TexBox rule = TexBox::rule(width.value_or(0), height, depth);
  rule.paint(color);
  entries_.push_back({std::move(rule), {}, width ? std::nullopt : std::optional(color)});
  forget_last_line();
}

TexBox Stack::on_last_line(std::optional<double> height) const {
  TexBox box;
  for (const Entry& entry : entries_) {
    box.height += box.depth + entry.glue.width + (entry.box ? entry.box->height : 0);
    box.depth = entry.box ? entry.box->depth : 0;
    box.width = std::max(box.width, entry.box ? entry.box->width : 0);
  }
  const GlueSetting setting(entries_, height.value_or(box.height) - box.height);
  double y = box.height = height.value_or(box.height);
  for (const Entry& entry : entries_) {
    y -= setting.length_of(entry.glue);
    if (!entry.box) continue;
    y -= entry.box->height;
    if (entry.full_rule) {
      TexBox rule = TexBox::rule(box.width, entry.box->height, entry.box->depth);
      rule.paint(*entry.full_rule);
      box.draw(rule, {0, y});
    }
    box.draw(*entry.box, {0, y});
    y -= entry.box->depth;
  }
  return box;
}

TexBox Stack::on_first_line(std::optional<double> height) const {
  TexBox box = on_last_line(height);
  box.raise((!empty() && entries_.front().box ? entries_.front().box->height : 0) - box.height);
  return box;
}

TexBox Stack::positioned(std::string_view option, const TexState& state,
                         std::optional<double> height) const {
  if (option == "t") return on_first_line(height);
  TexBox box = on_last_line(height);
  if (option != "b") box.centre_on(state.math_size / 4);
  return box;
}

}  // namespace bezpost::builtin
