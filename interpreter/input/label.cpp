#include "input/label.hpp"

#include <algorithm>

#include "input/reader.hpp"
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

const Token* Reader::read_tex(TexKind kind, Position position) {
  const auto tex = lexer_.tex_text();
  if (!tex) {
    context_.report({position, "this TeX text has no `etex` to end it"});
    return nullptr;
  }
  if (kind == TexKind::verbatim) return nullptr;

  const std::string_view whole = file_ != nullptr ? file_->text : string_.string();
  if (!batch_) batch_ = std::make_shared<TexBatch>(find_tex_blocks(whole, ++context_.tex_batches));
  const auto& offsets = batch_->offsets;
  const std::size_t offset = tex->data() - whole.data();
  const auto found = std::lower_bound(offsets.begin(), offsets.end(), offset);
  if (found != offsets.end() && *found == offset) {
    return deliver(Token::Kind::label, new Label(batch_, found - offsets.begin()), position);
  }
  // The search knew `btex` only by that name. This label goes alone, after the preamble so far.
  TexBatch alone{++context_.tex_batches, {}, {}};
  std::copy_if(batch_->blocks.begin(), batch_->blocks.begin() + (found - offsets.begin()),
               std::back_inserter(alone.blocks), [](const TexBlock& b) { return b.verbatim; });
  const std::size_t index = alone.blocks.size();
  alone.blocks.push_back({false, std::string(*tex)});
  return deliver(Token::Kind::label, new Label(std::make_shared<TexBatch>(std::move(alone)), index),
                 position);
}

}  // namespace bezpost
