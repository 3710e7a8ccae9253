#include "text/builtin/builtin_text.hpp"

#include <algorithm>

#include "base/utf8.hpp"
#include "text/builtin/label_picture.hpp"
#include "text/builtin/layout.hpp"
#include "text/builtin/opentype_font.hpp"
#include "text/builtin/preamble.hpp"

namespace bezpost {

namespace {

std::shared_ptr<const Font> shaping_font(std::string_view name, double size, const Face& face,
                                         const std::shared_ptr<Faces>& faces) {
  const auto shaper = [&face, &all = *faces](std::string_view text) {
    return all.shape(face, from_utf8(text));
  };
  return std::make_shared<OpenTypeFont>(std::string(name), size, shaper, faces);
}

/// One text object for glyphs of one size that follow each other on a baseline.
Graphic text_graphic(std::span<const TexBox::SetGlyph> run, const std::shared_ptr<Faces>& faces) {
  const double size = run.front().size;
  std::vector<Glyph> glyphs;
  std::string characters;
  for (std::size_t i = 0; i < run.size(); ++i) {
    glyphs.push_back(run[i].glyph);
    glyphs.back().offset = {};
    if (i + 1 < run.size()) glyphs.back().advance = (run[i + 1].at.x - run[i].at.x) / size;
    characters += run[i].glyph.text;
  }
  const auto font = std::make_shared<OpenTypeFont>(
      "cmr10", ten_points, [glyphs](std::string_view /*text*/) { return glyphs; }, faces);
  const double scale = size / ten_points;
  return {.kind = Graphic::Kind::text,
          .text = share(Text{characters,
                             font,
                             font->measure(characters),
                             {run.front().at.x, run.front().at.y, scale, 0, 0, scale}})};
}

}  // namespace

BuiltinText::BuiltinText() : faces_(std::make_shared<Faces>()) {}

std::shared_ptr<const Font> BuiltinText::stand_in(std::string_view tex_name, double size) const {
  auto style = style_of_tex_font(tex_name);
  if (!style) return nullptr;
  if (size > 0) style->size = size;
  return shaping_font(tex_name, style->size, faces_->text(*style), faces_);
}

std::shared_ptr<const Font> BuiltinText::system_font(std::string_view name) const {
  const Face* face = faces_->installed(std::string(name));
  return face != nullptr ? shaping_font(name, ten_points, *face, faces_) : nullptr;
}

Picture BuiltinText::label(std::span<const TexBlock> blocks, std::size_t index,
                           std::vector<std::string>& warnings) const {
  Preamble preamble;
  std::string ignored;
  for (const TexBlock& block : blocks.first(index)) {
    if (!block.verbatim) continue;
    const std::string left_out = preamble.read(block.text);
    if (ignored.empty()) ignored = left_out;
  }
  if (!ignored.empty()) {
    warnings.push_back(
        "the built-in typesetter ignores part of the `verbatimtex` preamble, from `" + ignored +
        "` on");
  }

  const double size = ten_points * preamble.points() / 10;
  TexBox box = lay_out_text(preamble.expand(parse_tex(blocks[index].trimmed())), {.size = size},
                            {*faces_, size, preamble.is_latex()});
  std::erase_if(box.glyphs, [&](const TexBox::SetGlyph& set) {
    if (set.glyph.id == 0) warnings.push_back("no font has the character `" + set.glyph.text + '`');
    return set.glyph.id == 0;
  });

  std::vector<Graphic> graphics;
  for (auto first = box.glyphs.begin(); first != box.glyphs.end();) {
    const auto last = std::find_if(first, box.glyphs.end(), [&](const TexBox::SetGlyph& set) {
      return set.size != first->size || set.at.y != first->at.y;
    });
    graphics.push_back(text_graphic({std::exchange(first, last), last}, faces_));
  }
  for (const auto& [corner, extent] : box.rules) graphics.push_back(rule_graphic(corner, extent));
  return boxed_label(std::move(graphics), {box.width, box.height, box.depth});
}

}  // namespace bezpost
