#include "text/builtin/builtin_text.hpp"

#include "base/scanning.hpp"
#include "text/builtin/fonts/opentype_font.hpp"
#include "text/builtin/label_parts.hpp"
#include "text/builtin/label_picture.hpp"
#include "text/builtin/layout/layout.hpp"
#include "text/builtin/preamble.hpp"

namespace bezpost {

BuiltinText::BuiltinText() : faces_(std::make_shared<builtin::Faces>()) {}

std::shared_ptr<const Font> BuiltinText::stand_in(std::string_view tex_name, double size) const {
  if (auto font = builtin::stand_in_font(faces_, tex_name, size)) return font;
  return builtin::one_glyph_font(faces_, tex_name);
}

std::shared_ptr<const Font> BuiltinText::system_font(std::string_view name) const {
  return builtin::installed_font(faces_, name);
}

Picture BuiltinText::label(std::span<const TexBlock> blocks, std::size_t index,
                           std::vector<std::string>& warnings) const {
  using namespace builtin;
  std::string preamble;
  for (const TexBlock& block : blocks.first(index)) {
    if (block.verbatim) preamble.append(trimmed(block.text)) += '\n';
  }
  Job job{*faces_, warnings};
  Macros macros(is_known_command);
  const TexState state = read_preamble(preamble, macros, job);
  TexBox box = lay_out_text(macros.expand(parse_tex(trimmed(blocks[index].text))), state);
  std::erase_if(box.marks, [&](const Mark& mark) {
    const bool is_missing = mark.glyph && mark.glyph->id == 0;
    if (is_missing) job.warn("no font has the character `" + mark.glyph->text + '`');
    return is_missing;
  });
  return boxed_label(label_parts(box, faces_), {box.width, box.height, box.depth});
}

}  // namespace bezpost
