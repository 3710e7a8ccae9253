#include "input/label.hpp"

#include "syntax/lexer.hpp"

namespace bezpost {

TexBatch find_tex_blocks(std::string_view text, std::size_t id) {
  TexBatch batch{id, {}, {}};
  Lexer lexer(text);
  for (Lexeme word = lexer.next(); word.kind != Lexeme::Kind::end; word = lexer.next()) {
    const bool verbatim = word.text == "verbatimtex";
    if (word.kind != Lexeme::Kind::symbol || (!verbatim && word.text != "btex")) continue;
    const auto tex = lexer.tex_text();
    if (!tex) break;
    batch.blocks.push_back({verbatim, std::string(*tex)});
    batch.offsets.push_back(tex->data() - text.data());
  }
  return batch;
}

}  // namespace bezpost
