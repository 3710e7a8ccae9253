// Colours as the packages `color` and `xcolor` spell them.
#include <algorithm>
#include <charconv>

#include "base/error.hpp"
#include "base/name_table.hpp"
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

struct DvipsColor {
  std::string_view name;
  int cyan, magenta, yellow, black;  ///< In percent.
};

constexpr DvipsColor dvips_colors[] = {
    {"Apricot", 0, 32, 52, 0},        {"Aquamarine", 82, 0, 30, 0},
    {"Bittersweet", 0, 75, 100, 24},  {"Black", 0, 0, 0, 100},
    {"Blue", 100, 100, 0, 0},         {"BlueGreen", 85, 0, 33, 0},
    {"BlueViolet", 86, 91, 0, 4},     {"BrickRed", 0, 89, 94, 28},
    {"Brown", 0, 81, 100, 60},        {"BurntOrange", 0, 51, 100, 0},
    {"CadetBlue", 62, 57, 23, 0},     {"CarnationPink", 0, 63, 0, 0},
    {"Cerulean", 94, 11, 0, 0},       {"CornflowerBlue", 65, 13, 0, 0},
    {"Cyan", 100, 0, 0, 0},           {"Dandelion", 0, 29, 84, 0},
    {"DarkOrchid", 40, 80, 20, 0},    {"Emerald", 100, 0, 50, 0},
    {"ForestGreen", 91, 0, 88, 12},   {"Fuchsia", 47, 91, 0, 8},
    {"Goldenrod", 0, 10, 84, 0},      {"Gray", 0, 0, 0, 50},
    {"Green", 100, 0, 100, 0},        {"GreenYellow", 15, 0, 69, 0},
    {"JungleGreen", 99, 0, 52, 0},    {"Lavender", 0, 48, 0, 0},
    {"LimeGreen", 50, 0, 100, 0},     {"Magenta", 0, 100, 0, 0},
    {"Mahogany", 0, 85, 87, 35},      {"Maroon", 0, 87, 68, 32},
    {"Melon", 0, 46, 50, 0},          {"MidnightBlue", 98, 13, 0, 43},
    {"Mulberry", 34, 90, 0, 2},       {"NavyBlue", 94, 54, 0, 0},
    {"OliveGreen", 64, 0, 95, 40},    {"Orange", 0, 61, 87, 0},
    {"OrangeRed", 0, 100, 50, 0},     {"Orchid", 32, 64, 0, 0},
    {"Peach", 0, 50, 70, 0},          {"Periwinkle", 57, 55, 0, 0},
    {"PineGreen", 92, 0, 59, 25},     {"Plum", 50, 100, 0, 0},
    {"ProcessBlue", 96, 0, 0, 0},     {"Purple", 45, 86, 0, 0},
    {"RawSienna", 0, 72, 100, 45},    {"Red", 0, 100, 100, 0},
    {"RedOrange", 0, 77, 87, 0},      {"RedViolet", 7, 90, 0, 34},
    {"Rhodamine", 0, 82, 0, 0},       {"RoyalBlue", 100, 50, 0, 0},
    {"RoyalPurple", 75, 90, 0, 0},    {"RubineRed", 0, 100, 13, 0},
    {"Salmon", 0, 53, 38, 0},         {"SeaGreen", 69, 0, 50, 0},
    {"Sepia", 0, 83, 100, 70},        {"SkyBlue", 62, 0, 12, 0},
    {"SpringGreen", 26, 0, 76, 0},    {"Tan", 14, 42, 56, 0},
    {"TealBlue", 86, 0, 34, 2},       {"Thistle", 12, 59, 0, 0},
    {"Turquoise", 85, 0, 20, 0},      {"Violet", 79, 88, 0, 0},
    {"VioletRed", 0, 81, 0, 0},       {"White", 0, 0, 0, 0},
    {"WildStrawberry", 0, 96, 39, 0}, {"Yellow", 0, 0, 100, 0},
    {"YellowGreen", 44, 0, 74, 0},    {"YellowOrange", 0, 42, 100, 0}};

/// Takes what comes before the next `separator` off the front of `text`, and that too.
std::string_view take_field(std::string_view& text, char separator) {
  const std::string_view field = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(field.size() + 1, text.size()));
  return field;
}

/// A number from 0 to `most`, as a share of that.
std::optional<double> share_in(std::string_view digits, double most) {
  double number = 0;
  const auto [end, failure] = std::from_chars(digits.begin(), digits.end(), number);
  if (end != digits.end() || failure != std::errc() || !(0 <= number && number <= most)) return {};
  return number / most;
}

Color converted(const Color& color, Model model) {
  if (color.model == model) return color;
  const auto [a, b, c, black] = color.parts;
  const auto light = [&, black = black](double ink) { return 1 - std::min(ink + black, 1.0); };
  const auto [red, green, blue] = color.model == Model::rgb ? std::array{a, b, c}
                                  : color.model == Model::grey
                                      ? std::array{a, a, a}
                                      : std::array{light(a), light(b), light(c)};
  const double most = std::max({red, green, blue});
  if (model == Model::cmyk) return {model, {most - red, most - green, most - blue, 1 - most}};
  return {Model::rgb, {red, green, blue}};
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
  Color color = color_named(take_field(rest, '!'), state);
  while (!rest.empty()) {
    const auto share = share_in(take_field(rest, '!'), 100);
    if (!share) throw_unsupported("the colour `" + recipe + '`');
    Color other = color_named(rest.empty() ? "white" : take_field(rest, '!'), state);
    if (color.model == Model::grey) color = converted(color, other.model);
    other = converted(other, color.model);
    for (std::size_t i = 0; i < color.parts.size(); ++i)
      color.parts.at(i) = *share * color.parts.at(i) + (1 - *share) * other.parts.at(i);
  }
  return color;
}

}  // namespace

std::optional<Color> dvips_color_named(std::string_view name) {
  const DvipsColor* row = row_named(dvips_colors, name);
  if (row == nullptr) return std::nullopt;
  return Color{Model::cmyk,
               {row->cyan / 100.0, row->magenta / 100.0, row->yellow / 100.0, row->black / 100.0}};
}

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
    const auto part = share_in(take_field(rest, ','), row->most);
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
