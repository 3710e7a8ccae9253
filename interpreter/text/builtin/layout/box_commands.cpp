// The commands that make a box, in text and in formulas alike.
#include "base/error.hpp"
#include "base/name_table.hpp"
#include "text/builtin/layout/layout.hpp"

namespace bezpost::builtin {

namespace {

/// What `to 2cm` or `spread 1pt` makes of a box's natural size.
struct BoxSize {
  std::optional<double> exactly;
  double spread = 0;

  double of(double natural) const { return exactly.value_or(natural + spread); }
};

BoxSize read_box_size(TexCursor& cursor, const TexState& state) {
  if (cursor.accept_word("to")) return {read_length(cursor, state)};
  return {{}, cursor.accept_word("spread") ? read_length(cursor, state) : 0};
}

TexBox hbox(TexCursor& cursor, const TexState& state) {
  const BoxSize size = read_box_size(cursor, state);
  const Row row = read_row(cursor.group("hbox"), state);
  return packed(row, *state.job, size.of(natural_extent(row).width));
}

template <char position>
TexBox vbox(TexCursor& cursor, const TexState& state) {
  const BoxSize size = read_box_size(cursor, state);
  Stack stack;
  read_stack(cursor.group("vbox"), state, stack);
  return stack.positioned(std::string(1, position), state, size.of(stack.on_last_line().height));
}

TexBox mbox(TexCursor& cursor, const TexState& state) {
  return lay_out_text(cursor.argument(), state);
}

/// `[width][position]{text}`. The margin is part of the width, on either side.
TexBox placed_text(TexCursor& cursor, const TexState& state, double margin) {
  if (cursor.accept_word("(")) throw_unsupported("the boxes of the `picture` environment");
  const auto width = cursor.option();
  const std::string position = cursor.option_text();
  Row row = read_row(cursor.argument(), state);
  if (!width) return packed(row, *state.job);
  const Item give{.glue = {0, 1, 1, 1, 1}};
  if (position != "l" && position != "s") row.insert(row.begin(), give);
  if (position != "r" && position != "s") row.push_back(give);
  return packed(row, *state.job, length_in(*width, state) - 2 * margin);
}

TexBox with_margin(TexBox box, double margin) {
  box.pad(margin, margin);
  box.height += margin;
  box.depth += margin;
  return box;
}

TexBox on_background(const TexBox& inside, const Color& color) {
  TexBox box = TexBox::rule(inside.width, inside.height, inside.depth);
  box.paint(color);
  box.draw(inside, {0, 0});
  return box;
}

TexBox framed(const TexBox& inside, double thickness, const Color& color = {}) {
  TexBox box = with_margin(inside, thickness);
  TexBox frame;
  for (const double x : {0.0, box.width - thickness})
    frame.draw(TexBox::rule(thickness, box.height, box.depth), {x, 0});
  for (const double y : {-box.depth, box.height - thickness})
    frame.draw(TexBox::rule(box.width, thickness), {0, y});
  frame.paint(color);
  box.draw(frame, {0, 0});
  return box;
}

TexBox fbox(TexCursor& cursor, const TexState& state) {
  return framed(with_margin(mbox(cursor, state), state.fboxsep), state.fboxrule);
}

TexBox framebox(TexCursor& cursor, const TexState& state) {
  const TexBox text = placed_text(cursor, state, state.fboxsep + state.fboxrule);
  return framed(with_margin(text, state.fboxsep), state.fboxrule);
}

TexBox colorbox(TexCursor& cursor, const TexState& state) {
  const Color color = read_color(cursor, state);
  return on_background(with_margin(mbox(cursor, state), state.fboxsep), color);
}

TexBox fcolorbox(TexCursor& cursor, const TexState& state) {
  // A model that is given once serves for both colours.
  const std::string model = TexCursor(cursor).option_text();
  const Color frame = read_color(cursor, state);
  const bool shares_model = !model.empty() && !TexCursor(cursor).option();
  const Color back = shares_model ? color_in_model(model, plain_text(cursor.argument()))
                                  : read_color(cursor, state);
  return framed(on_background(with_margin(mbox(cursor, state), state.fboxsep), back),
                state.fboxrule, frame);
}

template <int sign>
TexBox raised(TexCursor& cursor, const TexState& state) {
  const double distance = sign * read_length(cursor, state);
  TexBox box = read_box(cursor, state);
  box.raise(distance);
  return box;
}

TexBox raisebox(TexCursor& cursor, const TexState& state) {
  const double distance = length_in(cursor.argument(), state);
  const auto height = cursor.option();
  const auto depth = cursor.option();
  TexBox box;
  box.append(mbox(cursor, state), distance);
  if (height) box.height = length_in(*height, state);
  if (depth) box.depth = length_in(*depth, state);
  return box;
}

TexBox latex_rule(TexCursor& cursor, const TexState& state) {
  const auto option = cursor.option();
  const double distance = option ? length_in(*option, state) : 0;
  const double width = length_in(cursor.argument(), state);
  return TexBox::rule(width, length_in(cursor.argument(), state) + distance, -distance);
}

TexBox strut(TexCursor& /*cursor*/, const TexState& state) {
  const double share = state.job->is_latex ? 0.7 : 8.5 / 12;
  return {0, share * state.line_height, (1 - share) * state.line_height};
}

/// `[position][height][inner position]{width}`, and then the text, as `\parbox` and `minipage`
/// have them.
TexBox paragraph_box(TexCursor& cursor, TexState state, bool is_minipage) {
  const std::string position = cursor.option_text();
  const auto height = cursor.option();
  std::string inner = cursor.option_text();
  if (inner.empty()) inner = position;
  state.hsize = length_in(cursor.argument(), state);
  if (is_minipage) state.textwidth = state.hsize;
  state.parindent = state.parskip = state.lineskiplimit = 0;
  state.baselineskip = state.line_height;
  state.lineskip = pt;
  state.justification = Justification::both;

  const Glue give{0, 1, 1, 1, 1};
  Stack stack;
  if (height && inner != "t" && inner != "s") stack.add_glue(give);
  read_stack(is_minipage ? cursor.rest() : cursor.argument(), state, stack);
  if (height && inner != "b" && inner != "s") stack.add_glue(give);
  TexBox box = stack.positioned(position, state,
                                height ? std::optional(length_in(*height, state)) : std::nullopt);
  box.width = std::max(box.width, state.hsize);
  return box;
}

constexpr Named<BoxCommand> box_commands[] = {
    {"hbox", hbox},
    {"vbox", vbox<'b'>},
    {"vtop", vbox<'t'>},
    {"vcenter", vbox<'c'>},
    {"mbox", mbox},
    {"makebox",
     [](TexCursor& cursor, const TexState& state) { return placed_text(cursor, state, 0); }},
    {"fbox", fbox},
    {"framebox", framebox},
    {"colorbox", colorbox},
    {"fcolorbox", fcolorbox},
    {"raise", raised<1>},
    {"lower", raised<-1>},
    {"raisebox", raisebox},
    {"rule", latex_rule},
    {"strut", strut},
    {"parbox",
     [](TexCursor& cursor, const TexState& state) { return paragraph_box(cursor, state, false); }},
    {"shortstack", read_shortstack}};

}  // namespace

BoxCommand box_command_named(std::string_view name) {
  const auto* row = row_named(box_commands, name);
  return row != nullptr ? row->value : nullptr;
}

TexBox read_box(TexCursor& cursor, const TexState& state) {
  cursor.skip_spaces();
  const TexNode& node = cursor.take();
  if (node.kind != TexNode::Kind::command ||
      !is_one_of(node.text, {"hbox", "vbox", "vtop", "mbox"}))
    throw Error("the label moves something that is not an `\\hbox` or a `\\vbox`");
  return box_command_named(node.text)(cursor, state);
}

TexBox lay_out_minipage(TexNodes nodes, const TexState& state) {
  TexCursor cursor(nodes);
  return paragraph_box(cursor, state, true);
}

RuleSize read_rule_size(TexCursor& cursor, const TexState& state) {
  for (RuleSize size;;) {
    if (cursor.accept_word("width")) {
      size.width = read_length(cursor, state);
    } else if (cursor.accept_word("height")) {
      size.height = read_length(cursor, state);
    } else if (cursor.accept_word("depth")) {
      size.depth = read_length(cursor, state);
    } else {
      return size;
    }
  }
}

bool is_phantom(std::string_view name) {
  return is_one_of(name, {"phantom", "hphantom", "vphantom", "smash"});
}

TexBox read_phantom(std::string_view name, TexCursor& cursor,
                    const std::function<TexBox()>& read_argument) {
  const std::string side = name == "smash" ? cursor.option_text() : "";
  TexBox box = read_argument();
  if (name != "smash") box.marks.clear();
  if (name == "vphantom") box.width = 0;
  if (name == "hphantom" || (name == "smash" && side != "b")) box.height = 0;
  if (name == "hphantom" || (name == "smash" && side != "t")) box.depth = 0;
  return box;
}

}  // namespace bezpost::builtin
