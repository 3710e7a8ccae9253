#include "output/pdf_inks.hpp"

#include <algorithm>

#include "base/decimals.hpp"
#include "base/scanning.hpp"

namespace bezpost {

namespace {

using Model = Color::Model;

constexpr double full = 65535;

long level_of(double part) { return std::lround(part * full); }

std::string numbers_of(const Color& color) {
  std::string text;
  for (const double part : color.components()) text += six_decimals(part) + ' ';
  return text;
}

std::string operator_for(Model model, bool strokes) {
  if (model == Model::rgb) return strokes ? "RG" : "rg";
  if (model == Model::cmyk) return strokes ? "K" : "k";
  return strokes ? "G" : "g";
}

const char* space_of(Model model) {
  return model == Model::rgb ? "/DeviceRGB" : model == Model::cmyk ? "/DeviceCMYK" : "/DeviceGray";
}

/// The next word of a stream of content. A string of text is passed over, whatever it seems to say.
std::string_view take_token(std::string_view& content) {
  skip(content);
  if (!content.starts_with('(')) return take_until(content, " \r\n(");
  std::size_t end = 1;
  while (end < content.size() && content[end] != ')') end += content[end] == '\\' ? 2 : 1;
  const std::string_view text = content.substr(0, end + 1);
  content.remove_prefix(text.size());
  return text;
}

}  // namespace

bool PdfInks::are_needed_by(const ShippedFigure& figure) {
  return std::ranges::any_of(figure.picture->value.graphics, [&](const Graphic& graphic) {
    const Paint& paint = graphic.paint;
    if (paint.image) return paint.image->value.image->channels != 3;
    const Model model =
        (paint.gradient ? paint.gradient->value.stops.front().color : paint.color).model;
    return graphic.paints() &&
           (model == Model::unset ? figure.default_color_model : model) != Model::rgb;
  });
}

Color PdfInks::stand_in_for(const Color& color) {
  const auto [known, is_new] = stand_ins_.try_emplace(color);
  Rgb& stand_in = known->second;
  if (is_new) {
    Rgb likeness{};
    const Color rgb = in_rgb(color);
    std::ranges::transform(rgb.components(), likeness.begin(), level_of);
    // The bits of a count are dealt out to the three parts, so that each changes least.
    for (stand_in = likeness; !colors_.emplace(stand_in, color).second;) {
      stand_in = likeness;
      for (std::uint64_t bits = ++clashes_, place = 0; bits != 0; bits >>= 1, ++place)
        stand_in.at(place % 3) ^= (bits & 1) << place / 3;
    }
  }
  return {Model::rgb, {stand_in[0] / full, stand_in[1] / full, stand_in[2] / full}};
}

const Color* PdfInks::color_meant_by(std::string_view numbers) const {
  const std::vector<double> parts = numbers_in(numbers);
  Rgb stand_in{};
  if (parts.size() != stand_in.size()) return nullptr;
  std::ranges::transform(parts, stand_in.begin(), level_of);
  const auto found = colors_.find(stand_in);
  return found != colors_.end() ? &found->second : nullptr;
}

std::string PdfInks::with_inks(std::string_view content) const {
  std::string result;
  const char* copied = content.data();
  std::array<const char*, 3> operands{copied, copied, copied};  // Where the last three words start.
  for (std::string_view rest = content; !rest.empty();) {
    const std::string_view word = take_token(rest);
    const bool sets_color = word == "rg" || word == "RG";
    if (const Color* color = sets_color ? color_meant_by({operands[0], word.data()}) : nullptr) {
      result.append(copied, operands[0])
          .append(numbers_of(*color) + operator_for(color->model, word == "RG"));
      copied = rest.data();
    }
    operands = {operands[1], operands[2], word.data()};
  }
  return result.append(copied, content.data() + content.size());
}

// A function mixes the two colours `C0` and `C1`, or joins functions that do. Gradients share them,
// so each is restored once, and `models` remembers with what result.
Model PdfInks::restore_function(PdfObjects& pdf, PdfObjects::Number function,
                                Models& models) const {
  const auto [known, is_new] = models.try_emplace(function, Model::rgb);
  Model& model = known->second;
  if (!is_new) return model;
  if (pdf.has(function, "/Functions")) {
    for (const auto part : pdf.references(function, "/Functions"))
      model = restore_function(pdf, part, models);
    return model;
  }
  for (const std::string key : {"/C0 [ ", "/C1 [ "}) {
    const std::string_view numbers = pdf.value(function, key, "]");
    if (const Color* color = color_meant_by(numbers)) {
      model = color->model;
      pdf.edit(function, key + std::string(numbers), key + numbers_of(*color));
    }
  }
  return model;
}

void PdfInks::restore(PdfObjects& pdf, std::span<const PdfObjects::Number> pages,
                      const RenderOptions& options) const {
  const auto restore_content = [&](PdfObjects::Number stream) {
    options.check();
    pdf.rewrite(stream, [&](std::string_view content) { return with_inks(content); });
  };
  for (const auto page : pages) restore_content(pdf.reference(page, "/Contents"));
  Models models;
  for (PdfObjects::Number object = 1; object < pdf.size(); ++object) {
    if (pdf.has(object, "/Subtype /Form")) {
      restore_content(object);
      // Without a space of its own, a group is mixed in the inks of the page.
      pdf.edit(object, "/CS /DeviceRGB", "");
    } else if (pdf.has(object, "/ShadingType") && pdf.has(object, "/DeviceRGB")) {
      pdf.edit(object, "/DeviceRGB",
               space_of(restore_function(pdf, pdf.reference(object, "/Function"), models)));
    } else if (pdf.has(object, "/DCTDecode") && pdf.has(object, "/DeviceCMYK") &&
               !pdf.has(object, "/Decode")) {
      // A JPEG has its inks inverted, and Cairo does not say so.
      pdf.add_entries(object, "/Decode [ 1 0 1 0 1 0 1 0 ]");
    }
  }
}

}  // namespace bezpost
