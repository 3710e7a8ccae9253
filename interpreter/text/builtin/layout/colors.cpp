// Colours as the packages `color` and `xcolor` spell them.
#include <algorithm>
#include <charconv>

#include "base/error.hpp"
#include "base/name_table.hpp"
#include "base/scanning.hpp"
#include "picture/dvips_color.hpp"
#include "text/builtin/layout/state.hpp"

namespace bezpost::builtin {

namespace {

using Model = Color::Model;

constexpr Named<Color> basic_colors[] = {{"black", {Model::grey, {0}}},
                                         {"darkgray", {Model::grey, {0.25}}},
                                         {"gray", {Model::grey, {0.5}}},
                                         {"lightgray", {Model::grey, {0.75}}},
                                         {"white", {Model::grey, {1}}},
                                         {"red", {Model::rgb, {1, 0, 0}}},
                                         {"green", {Model::rgb, {0, 1, 0}}},
                                         {"blue", {Model::rgb, {0, 0, 1}}},
                                         {"brown", {Model::rgb, {0.75, 0.5, 0.25}}},
                                         {"lime", {Model::rgb, {0.75, 1, 0}}},
                                         {"orange", {Model::rgb, {1, 0.5, 0}}},
                                         {"pink", {Model::rgb, {1, 0.75, 0.75}}},
                                         {"purple", {Model::rgb, {0.75, 0, 0.25}}},
                                         {"teal", {Model::rgb, {0, 0.5, 0.5}}},
                                         {"violet", {Model::rgb, {0.5, 0, 0.5}}},
                                         {"cyan", {Model::cmyk, {1, 0, 0, 0}}},
                                         {"magenta", {Model::cmyk, {0, 1, 0, 0}}},
                                         {"yellow", {Model::cmyk, {0, 0, 1, 0}}},
                                         {"olive", {Model::cmyk, {0, 0, 1, 0.5}}}};

/// A number from 0 to `most`, as a share of that.
std::optional<double> share_in(std::string_view digits, double most) {
  const auto number = parse_number(digits);
  if (!number || *number < 0 || *number > most) return {};
  return *number / most;
}

Color color_named(std::string_view name, const TexState& state) {
  if (name == ".") return state.color.model == Model::unset ? Color{Model::grey} : state.color;
  if (state.color_names) {
    const auto found = state.color_names->find(std::string(name));
    if (found != state.color_names->end()) return found->second;
  }
  if (const auto* basic = row_named(basic_colors, name)) return basic->value;
  if (const auto color = dvips_color_named(name)) return *color;
  throw_unsupported("the colour `" + std::string(name) + '`');
}

/// `red!30!blue` is 30% red and the rest blue, in the model of the first that is not a grey. If the
/// last name is left out, it is white.
Color mixture(const std::string& recipe, const TexState& state) {
  std::string_view rest = recipe;
  Color color = color_named(take_field(rest, "!"), state);
  while (!rest.empty()) {
    const auto share = share_in(take_field(rest, "!"), 100);
    if (!share) throw_unsupported("the colour `" + recipe + '`');
    Color other = color_named(rest.empty() ? "white" : take_field(rest, "!"), state);
    if (color.model == Model::grey) color = in_model(color, other.model);
    other = in_model(other, color.model);
    for (std::size_t i = 0; i < color.parts.size(); ++i)
      color.parts.at(i) = *share * color.parts.at(i) + (1 - *share) * other.parts.at(i);
  }
  return color;
}

}  // namespace

Color color_in_model(const std::string& model, const std::string& numbers) {
  struct NumberedModel {
    std::string_view name;
    Model model;
    std::size_t parts;
    double most;
  };
  constexpr NumberedModel models[] = {{"gray", Model::grey, 1, 1},
                                      {"rgb", Model::rgb, 3, 1},
                                      {"RGB", Model::rgb, 3, 255},
                                      {"cmyk", Model::cmyk, 4, 1}};
  const auto refuse = [&] {
    return Error('`' + numbers + "` is not a colour in the model `" + model + '`');
  };
  std::string_view rest = numbers;
  if (model == "named") {
    if (const auto color = dvips_color_named(numbers)) return *color;
    throw refuse();
  }
  if (model == "HTML") {
    unsigned bits = 0;
    if (rest.size() != 6 || std::from_chars(rest.begin(), rest.end(), bits, 16).ptr != rest.end())
      throw refuse();
    return {Model::rgb, {(bits >> 16) / 255.0, (bits >> 8 & 255) / 255.0, (bits & 255) / 255.0}};
  }
  const NumberedModel* row = row_named(models, model);
  if (row == nullptr) throw_unsupported("the colour model `" + model + '`');
  Color color{row->model};
  for (std::size_t i = 0; i < row->parts; ++i) {
    const auto part = share_in(take_field(rest, ","), row->most);
    if (!part) throw refuse();
    color.parts.at(i) = *part;
  }
  if (!rest.empty()) throw refuse();
  return color;
}

Color read_color(TexCursor& cursor, const TexState& state) {
  const std::string model = cursor.option_text();
  const std::string text = plain_text(cursor.argument());
  return model.empty() ? mixture(text, state) : color_in_model(model, text);
}

}  // namespace bezpost::builtin
