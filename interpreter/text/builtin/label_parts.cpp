#include "text/builtin/label_parts.hpp"

#include <cmath>

#include "base/utf8.hpp"
#include "text/builtin/fonts/opentype_font.hpp"
#include "text/builtin/fonts/tex_encodings.hpp"
#include "text/builtin/label_picture.hpp"

namespace bezpost::builtin {

namespace {

class PartWriter {
 public:
  explicit PartWriter(const std::shared_ptr<Faces>& faces) : faces_(faces) {}

  void add(const Mark& mark) {
    if (!mark.glyph) {
      end_text();
      graphics_.push_back(rule_graphic(mark.at, mark.size));
      graphics_.back().paint.color = mark.color;
    } else if (const auto character = tex_character_of(*faces_, *mark.glyph, mark.size.y)) {
      add_character(mark, *character);
    } else {
      const std::u32string codes = from_utf8(mark.glyph->text);
      start_text(one_glyph_font(faces_, *mark.glyph), mark, mark.at);
      characters_ = codes.empty() ? "?" : to_utf8(codes.substr(0, 1));
      end_text();
    }
  }

  std::vector<Graphic> finish() {
    end_text();
    return std::move(graphics_);
  }

 private:
  void add_character(const Mark& mark, const TexCharacter& character) {
    const geometry::Point offset = character.glyph.offset;
    const geometry::Point at =
        mark.at - geometry::Point{offset.x * mark.size.x, offset.y * mark.size.y};
    const bool continues = font_ && font_->name() == character.font && mark.size == size_ &&
                           mark.color == color_ && length(at - end_) < 1e-6;
    if (!continues) start_text(stand_in_font(faces_, character.font, 0), mark, at);
    characters_ += character.code;
    end_ = at + geometry::Point{character.glyph.advance * mark.size.x, 0};
  }

  void start_text(std::shared_ptr<const Font> font, const Mark& mark, geometry::Point at) {
    end_text();
    font_ = std::move(font);
    start_ = at;
    size_ = mark.size;
    color_ = mark.color;
  }

  void end_text() {
    if (!font_) return;
    const geometry::Point scale = size_ / font_->design_size();
    const TextExtent extent = font_->measure(characters_);
    graphics_.push_back({.kind = Graphic::Kind::text,
                         .text = share(Text{std::exchange(characters_, {}),
                                            std::exchange(font_, nullptr),
                                            extent,
                                            {start_.x, start_.y, scale.x, 0, 0, scale.y}}),
                         .paint = {color_}});
  }

  const std::shared_ptr<Faces>& faces_;
  std::vector<Graphic> graphics_;

  // The text graphic that is being gathered, if there is a font.
  std::shared_ptr<const Font> font_;
  std::string characters_;
  geometry::Point start_{}, end_{}, size_{};
  Color color_;
};

}  // namespace

std::vector<Graphic> label_parts(const TexBox& box, const std::shared_ptr<Faces>& faces) {
  PartWriter writer(faces);
  for (const Mark& mark : box.marks) writer.add(mark);
  return writer.finish();
}

}  // namespace bezpost::builtin
