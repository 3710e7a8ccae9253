#include "text/typesetting.hpp"

#include "base/scanning.hpp"
#include "bezpost/geometry/area.hpp"
#include "text/font_library.hpp"
#include "text/label_setter.hpp"

namespace bezpost {

namespace {

using geometry::Transform;

/// As in mpost: the inked contours in black and last first, and then the holes in white.
Picture glyph_picture(std::vector<geometry::Path> contours) {
  constexpr double units_per_em = 1000;
  double area = 0;
  for (const geometry::Path& contour : contours) area += signed_area(contour);
  Picture picture;
  for (geometry::Path& contour : contours) {
    if (area < 0) contour = reversed(contour);  // TrueType runs the other way round.
    const bool is_hole = signed_area(contour) < 0;
    contour = transformed(std::move(contour), Transform::scale(units_per_em, units_per_em));
    picture.graphics.insert(is_hole ? picture.graphics.end() : picture.graphics.begin(),
                            {.kind = Graphic::Kind::fill,
                             .path = make<SharedPath>(std::move(contour)),
                             .paint = {{Color::Model::grey, {is_hole ? 1.0 : 0.0}}}});
  }
  return picture;
}

class SystemTypesetter final : public Typesetter {
 public:
  explicit SystemTypesetter(TextOptions options) : options_(std::move(options)) {}

  std::shared_ptr<const Font> font(std::string_view name) override {
    return fonts_.font(std::string(name));
  }

  Picture label(std::size_t file_id, std::span<const TexBlock> blocks, std::size_t index) override {
    return labels_.label(file_id, blocks, index);
  }

  Picture glyph(std::string_view font_name, const GlyphKey& which) override {
    const auto found = font(font_name);
    auto contours = found->outline_of(which);
    const auto* name = std::get_if<std::string>(&which);
    if (!contours) {
      warnings_.push_back(
          "the font `" + found->name() + "` has no glyph " +
          (name != nullptr ? '`' + *name + '`' : std::to_string(std::get<int>(which))));
      return {};
    }
    return glyph_picture(std::move(*contours));
  }

  void font_map_file(std::string_view argument) override {
    if (!fonts_.change_map(argument, true))
      warnings_.push_back("cannot find the font map `" + std::string(trimmed(argument, "+=- ")) +
                          '`');
  }
  void font_map_line(std::string_view argument) override { fonts_.change_map(argument, false); }
  std::vector<std::string> take_warnings() override { return std::exchange(warnings_, {}); }

 private:
  TextOptions options_;
  BuiltinText builtin_;
  FontLibrary fonts_{options_, builtin_};
  std::vector<std::string> warnings_;
  LabelSetter labels_{options_, builtin_, fonts_, warnings_};
};

}  // namespace

std::unique_ptr<Typesetter> make_typesetter(TextOptions options) {
  return std::make_unique<SystemTypesetter>(std::move(options));
}

}  // namespace bezpost
