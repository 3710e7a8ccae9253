#include "picture/dvips_color.hpp"

#include <algorithm>

#include "base/name_table.hpp"

namespace bezpost {

namespace {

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

}  // namespace

std::optional<Color> dvips_color_named(std::string_view name) {
  const DvipsColor* row = row_named(dvips_colors, name);
  if (row == nullptr) return std::nullopt;
  return Color{Color::Model::cmyk,
               {row->cyan / 100.0, row->magenta / 100.0, row->yellow / 100.0, row->black / 100.0}};
}

Color read_dvips_color(std::istream& words, std::string_view model) {
  using enum Color::Model;
  if (const auto named = dvips_color_named(model)) return *named;
  Color color{model == "gray" ? grey : model == "rgb" ? rgb : model == "cmyk" ? cmyk : unset};
  if (color.model == unset) return color;
  for (double& part : color.parts) part = words >> part ? std::clamp(part, 0.0, 1.0) : 0;
  return color;
}

}  // namespace bezpost
