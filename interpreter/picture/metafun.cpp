// MetaFun for mpost paints an effect in a colour that stands for it, and describes it in a special:
//
//   %%MetaPostSpecials: 2.0 SIGNAL DIVISOR
//   %%MetaPostSpecial: COUNT DATA... ID TYPE
//
// The colour is (SIGNAL, g, n) / DIVISOR. For a CMYK or a spot colour, g is the TYPE, and n is the
// first of the DATA. For all else, n is the ID. Coordinates are those of the finished figure.
#include <algorithm>
#include <map>

#include "base/scanning.hpp"
#include "picture/dvips_color.hpp"
#include "picture/effects.hpp"
#include "picture/gradient.hpp"

namespace bezpost {

namespace {

using Words = std::span<const std::string_view>;

/// A transparency or a shade has one type for RGB, then one for CMYK, then one for spot colours.
enum SpecialType : std::uint8_t {
  cmyk_color = 1,
  spot_color = 2,
  first_transparency = 3,
  last_transparency = 5,
  external_figure = 10,
  link = 20,
  first_shade = 30,  ///< The even ones are linear, and the odd ones circular.
  last_shade = 35,
};

/// From the start of the first to the end of the last, with the spaces between them.
std::string_view text_of(Words words) {
  return words.empty() ? "" : std::string_view(words.front().begin(), words.back().end());
}

class MetaFunSpecials {
 public:
  MetaFunSpecials(const Warn& warn, const ImageReader& read_image)
      : warn_(warn), read_image_(read_image) {}

  /// False if the special is not MetaFun's. It must outlive this.
  bool read(std::string_view special) {
    const std::string_view first = take_word(special);
    if (first == "%%MetaPostSpecials:") {
      const std::vector<double> numbers = numbers_in(special);
      if (numbers.size() > 1) signal_ = numbers[1];
      if (numbers.size() > 2) divisor_ = numbers[2];
      return true;
    }
    const std::vector<std::string_view> words = words_of(special);
    if (first != "%%MetaPostSpecial:" || words.size() < 4) return false;
    const int type = parse_number<int>(words.back()).value_or(0);
    const bool is_color = type == cmyk_color || type == spot_color;
    const double number = parse_number(is_color ? words[1] : words.end()[-2]).value_or(0);
    effects_[{is_color ? type : 0, number}] = {
        type, {words.begin() + (is_color ? 2 : 1), words.end() - 2}};
    return true;
  }

  /// False if the graphic was only a marker, and is to be left out.
  bool apply_to(Graphic& graphic) const {
    const auto [red, green, blue, unused] = graphic.paint.color.parts;
    if (graphic.paint.color.model != Color::Model::rgb || std::abs(red * divisor_ - signal_) > 0.1)
      return true;
    const auto kind = static_cast<int>(std::lround(green * divisor_));
    const auto found = effects_.find({kind <= spot_color ? kind : 0, std::round(blue * divisor_)});
    if (found == effects_.end()) {
      warn_({"a colour of MetaFun's stands for an effect that this figure does not describe",
             "MetaFun forgets an effect at the end of the figure in which it was made, and counts "
             "only to 1000"});
      return true;
    }
    const auto& [type, data] = found->second;
    if (type == cmyk_color || type == spot_color) {
      graphic.paint.color = color_in(data);
    } else if (first_transparency <= type && type <= last_transparency) {
      const std::vector<double> numbers = leading_numbers(data, 2);
      graphic.paint.blend = blend_mode_numbered(numbers[0]);
      graphic.paint.opacity = std::clamp(numbers[1], 0.0, 1.0);
      graphic.paint.color = color_in(Words(data).subspan(2));
    } else if (first_shade <= type && type <= last_shade) {
      graphic.paint.gradient = share(shade_in(data, type % 2 == 1));
    } else if (type == external_figure) {
      const std::vector<double> n = leading_numbers(data, 6);
      graphic = graphic_of(
          {read_image_(text_of(Words(data).subspan(6))), {n[4], n[5], n[0], n[2], n[1], n[3]}});
    } else {
      if (type == link) warn_({"MetaFun's hyperlinks are left out"});
      return false;
    }
    return true;
  }

 private:
  struct Effect {
    int type = 0;
    std::vector<std::string_view> data;
  };

  [[noreturn]] static void refuse(Words data) {
    throw Error("cannot read MetaFun's special `" + std::string(text_of(data)) + '`');
  }

  static std::vector<double> leading_numbers(Words data, std::size_t count) {
    std::vector<double> numbers = numbers_in(text_of(data.first(std::min(count, data.size()))));
    if (numbers.size() != count) refuse(data);
    return numbers;
  }

  /// A spot colour is `NAME PARTS NAMES TINT`. Only the document knows its inks, unless dvips does.
  Color color_in(Words words) const {
    if (const auto color = color_of(numbers_in(text_of(words)))) return *color;
    if (words.size() < 4) refuse(words);
    const std::string name(text_of(words.first(words.size() / 2 - 1)));
    const auto inks = dvips_color_named(name);
    warn_({"the spot colour `" + name + "` is painted in " +
           (inks ? "CMYK" : "black ink, since its own are not known")});
    const std::vector<double> tints = numbers_in(words.back(), ",");
    Color color = inks.value_or(Color{Color::Model::cmyk, {0, 0, 0, 1}});
    for (double& part : color.parts)
      part *= tints.empty() ? 1 : std::clamp(tints.front(), 0.0, 1.0);
    return color;
  }

  /// The domain and the exponent, and then for each end a colour, a point and perhaps a radius.
  Gradient shade_in(Words data, bool is_circular) const {
    const std::vector<double> function = leading_numbers(data, 3);
    const std::size_t place_size = is_circular ? 3 : 2, end_size = (data.size() - 3) / 2;
    if (end_size <= place_size || function[2] <= 0) refuse(data);
    const Words start = data.subspan(3, end_size), end = data.last(end_size);
    const auto a = leading_numbers(start.last(place_size), place_size);
    const auto b = leading_numbers(end.last(place_size), place_size);
    return {.shape = is_circular ? Gradient::Shape::circular : Gradient::Shape::linear,
            .from = {a[0], a[1]},
            .to = {b[0], b[1]},
            .from_radius = is_circular ? std::abs(a[2]) : 0,
            .to_radius = is_circular ? std::abs(b[2]) : 0,
            .stops = stops_between(color_in(start.first(end_size - place_size)),
                                   color_in(end.first(end_size - place_size)), function[0],
                                   function[1], function[2])};
  }

  const Warn& warn_;
  const ImageReader& read_image_;
  double signal_ = 123, divisor_ = 1000;
  std::map<std::pair<int, double>, Effect> effects_;  ///< By a colour's type, or else 0, and by n.
};

}  // namespace

void apply_metafun_effects(ShippedFigure& figure, const Warn& warn, const ImageReader& read_image) {
  MetaFunSpecials specials(warn, read_image);
  std::vector<std::string> others;
  for (const std::string& special : figure.specials) {
    if (!specials.read(special)) others.push_back(special);
  }
  if (others.size() == figure.specials.size()) return;
  Picture picture;
  for (Graphic graphic : figure.picture->value.graphics) {
    if (specials.apply_to(graphic)) picture.graphics.push_back(std::move(graphic));
  }
  figure.picture = share(std::move(picture));
  figure.specials = std::move(others);
}

}  // namespace bezpost
